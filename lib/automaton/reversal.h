/* Determinisation by reversing twice (Brzozowski). */
#ifndef UPC_AUTOMATON_REVERSAL_H
#define UPC_AUTOMATON_REVERSAL_H

#include "automaton/nfa.h"

/* The minimal automaton of the words of `dfa` read backwards, letter by letter. */
Dfa *dfa_mirror(Context *ctx, const Dfa *dfa);
/* The same for an NFA, by plain subsets: its mirror image is the NFA's minimal automaton. */
Dfa *nfa_mirror(Context *ctx, const Nfa *nfa);

#endif
