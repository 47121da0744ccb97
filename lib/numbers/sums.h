/* The tuples for which a weighted sum is in a set of ranges. */
#ifndef UPC_NUMBERS_SUMS_H
#define UPC_NUMBERS_SUMS_H

#include "numbers/set.h"

/* It has a track for each coefficient, of which none is 0. The set has cuts. */
Dfa *sum_dfa(Context *ctx, Notation notation, const Big *coefficients, uint32_t count,
             const Ranges *ranges);

#endif
