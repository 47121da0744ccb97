/* Comparing sets, whatever their numerations and orders. */
#ifndef UPC_PERIODIC_COMPARE_H
#define UPC_PERIODIC_COMPARE_H

#include "numbers/set.h"

/* The first number in just one of two sets, in the order 0, -1, 1, -2, 2; false if they are equal.
 */
bool least_difference(Context *ctx, Set left, Set right, mpz_ptr least);

#endif
