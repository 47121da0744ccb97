/* Steps of the subset construction for many dense subsets at once. */
#ifndef UPC_AUTOMATON_SLICES_H
#define UPC_AUTOMATON_SLICES_H

#include "automaton/successors.h"

enum { SLICED_SUBSETS = 128 };

typedef struct Slice Slice;

/* Start with the first field. Its memory is in the arena of the successors. */
typedef struct Slices {
    Successors *successors;
    size_t moves;    /* on single letters between members; 0 until counted */
    uint32_t *pairs; /* the two ends of each */
    size_t *start;   /* of each letter's moves */
    Slice *before, *after;
    uint64_t *rows; /* each subset's successors, spread out letter after letter */
} Slices;

/* The work of one call of slices_step(), and of fetching one result. The successors are listed. */
uint64_t slices_step_cost(Slices *s);
uint64_t slices_fetch_cost(const Slices *s);

bool slices_step(Slices *s, const Subset *subsets, uint32_t count);
/* What successors_of() gives for one of the subsets of the last step. */
const uint64_t *slices_fetch(Slices *s, uint32_t index, size_t *length);

#endif
