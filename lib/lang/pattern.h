/* Digit patterns. */
#ifndef UPC_LANG_PATTERN_H
#define UPC_LANG_PATTERN_H

#include "lang/syntax.h"
#include "numbers/set.h"

typedef struct DigitSet {
    bool has[MAX_LETTERS + 1];
} DigitSet;

/* What a class or a single item matches. */
DigitSet pattern_digits(const Syntax *node, uint32_t base);
/* Reports digits outside the base and backward ranges, and returns how many. Warns of parts that
 * are unlikely to mean what they say. */
unsigned pattern_check(Context *ctx, const Syntax *pattern, uint32_t base);
/* For a pattern that has passed the check. */
Recipe pattern_recipe(const Syntax *pattern);

#endif
