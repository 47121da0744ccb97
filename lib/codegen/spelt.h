/* The generated functions outside the integer bases, where a number has first to be spelt. */
#ifndef UPC_CODEGEN_SPELT_H
#define UPC_CODEGEN_SPELT_H

#include "codegen/code.h"

/* `contains`, `next` and `match`. */
void c_put_spelt(Code *code);

#endif
