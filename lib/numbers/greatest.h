/* The top of a finite set, in linear time. */
#ifndef UPC_NUMBERS_GREATEST_H
#define UPC_NUMBERS_GREATEST_H

#include "numbers/set.h"

/* The greatest member of a finite set that is not empty, in a numeration that has no sign. The
 * automaton need not be minimal. */
bool greatest_member(Context *ctx, Set set, mpz_ptr greatest);

#endif
