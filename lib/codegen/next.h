/* The generated `next`. */
#ifndef UPC_CODEGEN_NEXT_H
#define UPC_CODEGEN_NEXT_H

#include "codegen/contains.h"

/* Whether `next` calls `walk`. */
bool c_next_walks(const Stretches *plan);
void c_put_next(const Code *code, const Stretches *plan);

#endif
