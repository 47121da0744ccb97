/* Formulas of several variables in the language. */
#ifndef UPC_FORMATS_CONDITION_TEXT_H
#define UPC_FORMATS_CONDITION_TEXT_H

#include "definable/condition.h"
#include "numbers/signature.h"
#include "support/output.h"

/* As in 3*x - y. */
void put_sum(Output *out, Signature signature, const int64_t *coefficients);
/* With `wrap`, a long formula is broken into indented lines. */
void put_condition(Output *out, Signature signature, const Condition *condition, bool wrap);

#endif
