/* Strongly connected components, in linear time. */
#ifndef UPC_AUTOMATON_COMPONENTS_H
#define UPC_AUTOMATON_COMPONENTS_H

#include "automaton/dfa.h"

/* Numbers the components from the leaves up: no move leads to a higher number. Every state is
 * reachable. Returns the component of each state, or null. */
uint32_t *dfa_components(Arena *arena, const Dfa *dfa, uint32_t *count);

#endif
