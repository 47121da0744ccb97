/* Shorter ways to say a set of residues. */
#ifndef UPC_PERIODIC_SIMPLIFY_H
#define UPC_PERIODIC_SIMPLIFY_H

#include "numeration/ranges.h"

/* A set as a simpler one, less some numbers and plus some others. */
typedef struct Patched {
    Ranges coarse, removed, added;
} Patched;

/* Looks for a set with a shorter period that is right but for a few residues, as the multiples of 4
 * are for the leap years. False if there is none worth having. */
bool simplify_residues(Arena *arena, const Ranges *residues, Patched *patched);

#endif
