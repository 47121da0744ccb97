/* Hopcroft's partition refinement, O(letters * n * log n). */
#ifndef UPC_AUTOMATON_HOPCROFT_H
#define UPC_AUTOMATON_HOPCROFT_H

#include "automaton/dfa.h"

/* Refines a partition, whose classes are numbered from 0 and none empty, into the coarsest
 * congruence within it. Labels are not looked at. */
bool hopcroft_refine(Context *ctx, const Dfa *dfa, uint32_t *class_of, uint32_t *classes);

#endif
