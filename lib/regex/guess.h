/* A sparse automaton that guesses, for the words of a deterministic one. */
#ifndef UPC_REGEX_GUESS_H
#define UPC_REGEX_GUESS_H

#include "automaton/nfa.h"

enum { MOST_GUESSING_STATES = 64 };

/* Fills an empty `result`. The automaton is minimal, with at most 64 letters. Different seeds may
 * give different results. False, with no failure, if guessing has nothing to offer. */
bool guessing_nfa(Context *ctx, const Dfa *dfa, uint64_t seed, Nfa *result);

#endif
