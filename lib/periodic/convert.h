/* The same set in another order or base. */
#ifndef UPC_PERIODIC_CONVERT_H
#define UPC_PERIODIC_CONVERT_H

#include "numbers/set.h"

/* Fails with UPC_ERROR_INPUT if the set has no automaton in that base. */
Dfa *convert(Context *ctx, Set set, Notation target);
/* The same in whichever order is cheaper, which is stored. */
Dfa *convert_base(Context *ctx, Set set, uint32_t base, upc_order *order);

#endif
