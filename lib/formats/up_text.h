/* Periodic sets as formulas of the language, in the variable n. */
#ifndef UPC_FORMATS_UP_TEXT_H
#define UPC_FORMATS_UP_TEXT_H

#include "periodic/description.h"
#include "support/output.h"

/* A number, as in 3 * 2^40 - 1 where that is shorter than its digits. It binds like a sum. */
void put_constant(Output *out, mpz_srcptr value, uint32_t base);
/* With `wrap`, long lists are broken into indented lines. */
void put_formula(Output *out, const Description *description, uint32_t base, bool wrap);

#endif
