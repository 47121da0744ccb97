/* What a family of numerations provides. Each has a file that fills in this table. */
#ifndef UPC_NUMERATION_FAMILY_H
#define UPC_NUMERATION_FAMILY_H

#include "numeration/numeration.h"

struct Family {
    bool (*spell)(Context *ctx, Numeration numeration, mpz_srcptr value, Digits *digits);
    bool (*value)(Context *ctx, Numeration numeration, const uint8_t *digits, size_t count,
                  mpz_ptr value);
    /* For ranges that have their least period, if any. */
    Dfa *(*ranges)(Context *ctx, Notation notation, const Ranges *ranges);
    /* One track for each variable. The coefficients fit a machine word, and the constant is not
     * much larger. */
    Dfa *(*linear)(Context *ctx, Notation notation, const Linear *atom);
};

#endif
