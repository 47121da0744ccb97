/* Sorting of 32-bit numbers. */
#ifndef UPC_SUPPORT_SORT_H
#define UPC_SUPPORT_SORT_H

#include "support/context.h"

/* Ascending, in linear time. */
bool sort_indices(Context *ctx, uint32_t *items, size_t count);

#endif
