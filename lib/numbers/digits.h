/* Operations that only move digits: shifting and regrouping them. */
#ifndef UPC_NUMBERS_DIGITS_H
#define UPC_NUMBERS_DIGITS_H

#include "numbers/set.h"

/* The n with n / base^count in the set. */
Dfa *high_digits(Context *ctx, Set set, size_t count);
/* The n / base^count for the n in the set. */
Dfa *without_low_digits(Context *ctx, Set set, size_t count);

/* The least number of which `base` is a power. */
uint32_t base_root(uint32_t base);
/* The same set in a base that has the same root. */
Dfa *regroup_digits(Context *ctx, Set set, uint32_t base);

#endif
