/* The walk of walk.h in an integer base. */
#ifndef UPC_NUMBERS_DIGIT_WALK_H
#define UPC_NUMBERS_DIGIT_WALK_H

#include "numbers/set.h"

typedef struct DigitWalk DigitWalk;

DigitWalk *digit_walk_open(Context *ctx, Set set, mpz_srcptr bound);
void digit_walk_close(DigitWalk *walk);
bool digit_walk_find(DigitWalk *walk, bool member, mpz_ptr found);
/* Goes on from `number`, which is beyond all that has been found or passed over. */
void digit_walk_skip(DigitWalk *walk, mpz_srcptr number);

#endif
