/* Counting members. */
#ifndef UPC_NUMBERS_COUNT_H
#define UPC_NUMBERS_COUNT_H

#include "numbers/set.h"

/* How many members are below `bound`. */
bool count_below(Context *ctx, Set set, mpz_srcptr bound, mpz_ptr count);

#endif
