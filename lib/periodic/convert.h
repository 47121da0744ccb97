/* The same set in another order or numeration. */
#ifndef UPC_PERIODIC_CONVERT_H
#define UPC_PERIODIC_CONVERT_H

#include "numbers/set.h"

/* For numerations that have no sign: whether sets that are not periodic can be converted too. */
bool always_convertible(Numeration from, Numeration to);

/* Fails with UPC_ERROR_INPUT if the set cannot be converted. */
Dfa *convert(Context *ctx, Set set, Notation target);
/* The same in whichever order is cheaper, which is stored. */
Dfa *convert_base(Context *ctx, Set set, Numeration target, upc_order *order);

#endif
