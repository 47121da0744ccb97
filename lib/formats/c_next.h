/* The generated `next`. */
#ifndef UPC_FORMATS_C_NEXT_H
#define UPC_FORMATS_C_NEXT_H

#include "formats/c_contains.h"

/* Whether `next` calls `walk`. */
bool c_next_walks(const Stretches *plan);
void c_put_next(const Code *code, const Stretches *plan);

#endif
