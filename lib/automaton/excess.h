/* Whether a reduced NFA accepts more than a guess at its automaton does. */
#ifndef UPC_AUTOMATON_EXCESS_H
#define UPC_AUTOMATON_EXCESS_H

#include "automaton/classes.h"

/* Appends words, each after its length, that lead the guess to a class and the NFA to a state
 * which is barred from it. If there are none, the guess accepts all that the NFA does. The guess's
 * states are the classes. */
bool find_excess(Context *ctx, const Classes *classes, const Dfa *guess, uint32_t initial,
                 Indices *words);

#endif
