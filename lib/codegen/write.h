/* The writer of C. */
#ifndef UPC_CODEGEN_WRITE_H
#define UPC_CODEGEN_WRITE_H

#include "formats/write.h"

/* For UPC_FORMAT_H, UPC_FORMAT_C and UPC_FORMAT_C_DECLARATIONS. */
void write_c(Output *out, const Subject *subject);

#endif
