/* Walks up the natural numbers, skipping to the next member or non-member without scanning. */
#ifndef UPC_NUMBERS_WALK_H
#define UPC_NUMBERS_WALK_H

#include "numbers/set.h"
#include "numeration/ranges.h"

typedef struct Walk Walk;

/* Over the natural numbers below `bound`, or with a null bound over all. The set is borrowed, and
 * its automaton need not be minimal. */
Walk *walk_open(Context *ctx, Set set, mpz_srcptr bound);
void walk_close(Walk *walk);

/* Moves on to the next number whose membership is `member`; false if there is none below the
 * bound. Without a bound there must be one. */
bool walk_find(Walk *walk, bool member, mpz_ptr found);

/* In the order 0, -1, 1, -2, 2. False if the set is empty. */
bool least_member(Context *ctx, Set set, mpz_ptr least);

/* Leaves in `natural` the first in that order of a number from each half, if either was found. */
bool first_of_halves(const bool *found, mpz_ptr natural, mpz_srcptr negated);

/* The set below `bound` as ranges, with `bound` as their period if `periodic`. Declines if they
 * have more than `most` cuts. `members`, if not null, is how many lie below the bound, which saves
 * looking past the last. */
bool set_to_ranges(Arena *arena, Set set, mpz_srcptr bound, bool periodic, mpz_srcptr members,
                   size_t most, Ranges *result);

#endif
