/* Comparing sets, whatever their bases and orders. */
#ifndef UPC_PERIODIC_COMPARE_H
#define UPC_PERIODIC_COMPARE_H

#include "numbers/set.h"

/* The least number in just one of two sets; false if they are equal. */
bool least_difference(Context *ctx, Set left, Set right, mpz_ptr least);

#endif
