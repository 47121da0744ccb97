/* One automaton for a whole linear atom; its states are carries. */
#ifndef UPC_NUMBERS_LINEAR_H
#define UPC_NUMBERS_LINEAR_H

#include "numbers/set.h"

/* The sum of coefficient[i] * x_i is equal to the constant, or at most it. */
typedef struct Linear {
    size_t count;
    const Big *coefficients;
    bool equality;
    Big constant;
} Linear;

/* It has a track for each variable. */
Dfa *linear_dfa(Context *ctx, Numeration numeration, const Linear *atom);

#endif
