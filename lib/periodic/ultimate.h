/* Ultimate equivalence: two states are related if all long enough words send them to one state. */
#ifndef UPC_PERIODIC_ULTIMATE_H
#define UPC_PERIODIC_ULTIMATE_H

#include "automaton/dfa.h"

/* Returns a number for each state's class, in O(letters * n * log n). Every word of length
 * `*depth` merges all related states, and no smaller length does. */
uint32_t *ultimate_classes(Arena *arena, const Dfa *dfa, uint32_t *depth);

#endif
