/* Fixed points of morphisms, as sequences. */
#ifndef UPC_NUMBERS_MORPHISM_H
#define UPC_NUMBERS_MORPHISM_H

#include "numbers/sequence.h"

/* Letters are numbered from 0. */
typedef struct Rule {
    int64_t value; /* of its letter */
    size_t length;
    const uint32_t *image;
} Rule;

/* The image of letter 0 starts with letter 0, and is longer. */
typedef struct Morphism {
    uint32_t count;
    const Rule *rules;
} Morphism;

/* The fixed point in msd; null, with no failure, if the morphism does not fit the numeration. An
 * integer base may be replaced by another power of its root. */
Dfa *fixed_point(Context *ctx, Morphism morphism, Numeration *numeration);
/* Its second method, for a numeration that has a System and no sign. */
Dfa *fixed_point_by_places(Context *ctx, Morphism morphism, Numeration numeration);
/* Looks for a numeration that it fits, among the bases and the recurrences. */
bool fitting_numeration(Context *ctx, Morphism morphism, Numeration *numeration);

#endif
