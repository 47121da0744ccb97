/* The writer of C. */
#ifndef UPC_CODEGEN_WRITE_H
#define UPC_CODEGEN_WRITE_H

#include "formats/write.h"

/* `format` is UPC_FORMAT_H, UPC_FORMAT_C or UPC_FORMAT_C_DECLARATIONS. */
void write_c(Output *out, const Subject *subject, upc_format format,
             const upc_write_options *options);

#endif
