/* The reader of the BA format, which RABIT and Walnut write. */
#ifndef UPC_FORMATS_BA_READ_H
#define UPC_FORMATS_BA_READ_H

#include "formats/read.h"

bool is_ba(const Source *source);
bool read_ba(Context *ctx, const Source *source, Machine *machine);

#endif
