/* A numeration in words, outside a specification: in an option, or in a file's stamp. */
#ifndef UPC_FORMATS_NUMERATION_TEXT_H
#define UPC_FORMATS_NUMERATION_TEXT_H

#include "numeration/numeration.h"
#include "support/output.h"

/* A whole text as numeration_name() gives it. A failure is placed at `ctx->where`. */
bool read_numeration(Context *ctx, const char *text, Numeration *result);
/* The complaint about a name that is none. */
bool fail_unknown_numeration(Context *ctx, const char *name, size_t length);
/* As `base` takes it in a file that may lie anywhere. */
void put_numeration(Output *out, Numeration numeration);

/* A stamp is "upc: base NAME". A path in it is absolute, and safe in any comment. */
void put_stamp(Output *out, Numeration numeration);
/* Reads the first "base NAME" in a text, which is part of `holder`. Returns what follows, or null.
 * A custom base that is no longer at its path is looked for by its name. */
const char *read_stamp(Context *ctx, const char *holder, const char *text, Numeration *result);

#endif
