/* The member at a given place in the order, without those before it. Places count from 0 here. */
#ifndef UPC_NUMBERS_NTH_H
#define UPC_NUMBERS_NTH_H

#include "numbers/relation.h"

/* The set has that many members and more. In a numeration with no sign. */
bool nth_number(Context *ctx, Set set, mpz_srcptr place, mpz_ptr number);
/* The same for the numbers of the second set negated and those of the first, in the order 0, -1, 1.
 * Both are read in one way. */
bool nth_of_halves(Context *ctx, const Set halves[2], mpz_srcptr place, mpz_ptr number);

/* In the order of visit_tuples(). Null, with no failure, if there are too few. */
const Big *nth_tuple(Arena *arena, Relation relation, mpz_srcptr place);

#endif
