/* Walnut's custom bases: msd_NAME_addition.txt, and beside it perhaps msd_NAME.txt, the spellings,
 * and msd_NAME_less_than.txt, their order. Any of them may be lsd instead. */
#ifndef UPC_FORMATS_CUSTOM_BASE_H
#define UPC_FORMATS_CUSTOM_BASE_H

#include "numeration/numeration.h"

/* The path is that of the spellings, which need not exist, or of the adder. The files are added to
 * the context's inputs. */
bool load_numeration(Context *ctx, const char *path, Numeration *result);
/* Looks for the name beside the file `holder`, and in ../Custom Bases. False, with no failure, if
 * it is not there. */
bool find_numeration(Context *ctx, const char *holder, const char *name, size_t length,
                     Numeration *result);
/* Whether there is an adder to go with a path. */
bool numeration_is_at(const char *path);

#endif
