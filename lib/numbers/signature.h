/* The tracks of a result, and what they are called. */
#ifndef UPC_NUMBERS_SIGNATURE_H
#define UPC_NUMBERS_SIGNATURE_H

#include "numbers/relation.h"

typedef struct Signature {
    Tracks tracks;
    const char *const *names;
} Signature;

/* With its numerations and names in one block, which mem_free() frees. */
Signature *signature_copy(Context *ctx, Signature signature);

#endif
