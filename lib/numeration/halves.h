/* A signed numeration is two halves: its numbers from 0 up, and those from 0 down, negated. A small
 * transducer respells each half in a numeration that has no sign, where the usual methods apply. */
#ifndef UPC_NUMERATION_HALVES_H
#define UPC_NUMERATION_HALVES_H

#include "numeration/system.h"

enum { RESPELLER_STATES = 4 };

/* Reads a signed digit and writes an unsigned one. */
typedef struct Arc {
    uint8_t from, to;
    uint8_t digit[2]; /* signed, unsigned */
} Arc;

/* Its arcs go from the least significant digit up, from any initial state to any final one. */
typedef struct Half {
    Numeration numeration;
    const Arc *arcs;
    size_t arc_count;
    unsigned initial, final; /* a bit for each state */
} Half;

/* The tuples whose numbers all lie in a half, respelt in its numeration. */
Dfa *half_of(Context *ctx, const Half *half, upc_order order, const Dfa *dfa);
/* The way back. */
Dfa *half_restored(Context *ctx, const Half *half, upc_order order, const Dfa *dfa);

/* For the table of a signed family. */
bool signed_spell(Context *ctx, Numeration numeration, mpz_srcptr value, Digits *digits);
bool signed_value(Context *ctx, Numeration numeration, const uint8_t *digits, size_t count,
                  mpz_ptr value);
Dfa *signed_ranges(Context *ctx, Notation notation, const Ranges *ranges);

#endif
