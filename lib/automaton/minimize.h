/* Minimisation, O(letters * n * log n) in the worst case. */
#ifndef UPC_AUTOMATON_MINIMIZE_H
#define UPC_AUTOMATON_MINIMIZE_H

#include "automaton/dfa.h"

/* The minimal automaton, numbered breadth-first. States with different labels or outputs stay
 * apart. */
Dfa *dfa_minimize(Context *ctx, const Dfa *dfa);
/* The same, and frees `dfa`. */
Dfa *dfa_into_minimal(Context *ctx, Dfa *dfa);

#endif
