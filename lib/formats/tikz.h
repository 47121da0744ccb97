/* A picture for TikZ's automata library. */
#ifndef UPC_FORMATS_TIKZ_H
#define UPC_FORMATS_TIKZ_H

#include "formats/write.h"

/* Of any kind of result. */
void write_tikz(Output *out, const Subject *subject);

#endif
