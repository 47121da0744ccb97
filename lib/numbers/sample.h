/* The membership of many consecutive numbers, at little more than a step for each. */
#ifndef UPC_NUMBERS_SAMPLE_H
#define UPC_NUMBERS_SAMPLE_H

#include "numbers/set.h"

/* Fills `member` for `count` numbers from `start` on, in a numeration that has a System and no
 * sign. False, with no failure, if their spellings differ in more than their last few digits. */
bool sample_members(Context *ctx, Set set, mpz_srcptr start, size_t count, uint8_t *member);

#endif
