/* A set that is back where it began after some digits, as a congruence is, differs there from its
 * start only in that a 0 may follow. Its expression then has the form X(0|X)*, where X is long. An
 * automaton that goes back to the start by an empty move gives (X0*)+ instead. */
#ifndef UPC_REGEX_RESTART_H
#define UPC_REGEX_RESTART_H

#include "automaton/nfa.h"

/* Fills an empty `result`, whose last state is the start without its move on 0. Returns the state
 * that goes back there; NONE, with no failure, if there is none. */
uint32_t restarting_nfa(Context *ctx, const Dfa *dfa, Nfa *result);

#endif
