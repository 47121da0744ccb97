/* NFAs to determinise. */
#ifndef UPC_TESTS_NFAS_H
#define UPC_TESTS_NFAS_H

#include "automaton/nfa.h"

/* With empty moves and ranges of letters. A few moves stray from their layer. */
Nfa random_nfa(uint32_t states, uint32_t letters, uint32_t layers);

/* The binary words with a 1 that has `distance` letters after it: 2^(distance + 1) states. */
Nfa nfa_of_late_one(uint32_t distance);
/* The binary words of more than `distance` letters. The result has distance + 2 states, but there
 * are 2^distance subsets both forwards and backwards. */
Nfa nfa_with_many_subsets(uint32_t distance);

#endif
