/* A relation cut along one track, and its sections sorted into classes of equal ones. A section is
 * what is left of a relation when that component is fixed. */
#ifndef UPC_DEFINABLE_CUTTING_H
#define UPC_DEFINABLE_CUTTING_H

#include "numbers/relation.h"

typedef struct Cutting {
    Context *ctx;
    Relation whole;
    uint32_t track;
    Tracks line, rest; /* that track, and the others */
    Numeration numerations[MAX_LAYERS];
    uint32_t track_of[MAX_LAYERS]; /* each of the others, in the whole */
    Dfa *left;                     /* the values on the track whose sections are still to come */

    /* Where the values are few: their classes, found in advance. */
    Arena arena;
    VEC(Cuts) classes;
    size_t taken;
} Cutting;

/* Close it even after a failure. */
void cutting_open(Context *ctx, Relation relation, uint32_t track, Cutting *cutting);
void cutting_close(Cutting *cutting);
/* The next section that is not empty, and the values that have it. False if there is none. */
bool cutting_next(Cutting *cutting, Dfa **section, Dfa **values);

#endif
