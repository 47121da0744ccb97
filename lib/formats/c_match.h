/* The generated `match`. */
#ifndef UPC_FORMATS_C_MATCH_H
#define UPC_FORMATS_C_MATCH_H

#include "formats/c_strides.h"

/* Whether long text is reduced modulo the period, so that `match` has no use for strides. */
bool c_match_reduces(const Code *code);
void c_put_match(const Code *code, const Strides *strides);

#endif
