/* Ostrowski's numerations: the place values are the denominators of the convergents of a continued
 * fraction that repeats, q(n + 1) = term[n] * q(n) + q(n - 1), from q(-1) = 0 and q(0) = 1. */
#ifndef UPC_NUMERATION_OSTROWSKI_H
#define UPC_NUMERATION_OSTROWSKI_H

#include "numeration/system.h"

enum { MOST_FRACTION_TERMS = 64 };

/* The terms from `lead_in` on repeat. All are from 1 to 255. */
typedef struct Fraction {
    uint32_t count, lead_in;
    uint32_t term[MOST_FRACTION_TERMS + 2];
} Fraction;

/* The fraction with the same distinct denominators and a first term above 1, in fewest terms. */
Fraction fraction_reduce(Fraction fraction);
/* For a reduced fraction. It is left to be named. */
System *ostrowski_system(Context *ctx, const Fraction *fraction);

#endif
