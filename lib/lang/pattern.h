/* Digit patterns. */
#ifndef UPC_LANG_PATTERN_H
#define UPC_LANG_PATTERN_H

#include "lang/syntax.h"
#include "numbers/set.h"

/* Reports digits outside the base and backward ranges, and returns how many. Warns of a pattern
 * that no number matches as written. */
unsigned pattern_check(Context *ctx, const Syntax *pattern, uint32_t base);
/* For a pattern that has passed the check. */
Recipe pattern_recipe(const Syntax *pattern);

#endif
