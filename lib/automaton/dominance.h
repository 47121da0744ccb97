/* The simulation order of a reduced NFA, applied to its subsets, which are lists of chunks. */
#ifndef UPC_AUTOMATON_DOMINANCE_H
#define UPC_AUTOMATON_DOMINANCE_H

#include "automaton/chunks.h"

/* The states strictly above q are the chunks above[start[q]] up to above[start[q + 1]]. */
typedef struct Dominance {
    size_t *start;
    Words above;
    uint32_t *dominated; /* a bit for each state that has another above it */
} Dominance;

/* All take a subset that has been spread out as `bits`. */

/* Drops the members that lie below others, which changes no language, and returns the new length.
 * It leaves `bits` all zero. */
size_t dominance_prune(const Dominance *order, uint64_t *subset, size_t length, uint32_t *bits,
                       uint64_t *effort);
/* Whether a state is a member, or below one. */
bool dominance_reaches(const Dominance *order, uint32_t state, const uint32_t *bits,
                       uint64_t *effort);
/* Whether that holds of each member of `lower`: then the subset accepts all that `lower` does. */
bool dominance_covers(const Dominance *order, Subset lower, const uint32_t *bits, uint64_t *effort);

#endif
