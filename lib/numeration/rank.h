/* From a number to its spelling and back, by counting the spellings that come before it. */
#ifndef UPC_NUMERATION_RANK_H
#define UPC_NUMERATION_RANK_H

#include "numeration/numeration.h"

/* Both take time quadratic in the number of digits, and far less memory. */
bool rank_spell(Context *ctx, Numeration numeration, mpz_srcptr value, Digits *digits);
bool rank_value(Context *ctx, Numeration numeration, const uint8_t *digits, size_t count,
                mpz_ptr value);

/* How many numbers have at most `length` digits: in a greedy numeration, that place's value. */
bool rank_count(Context *ctx, const System *system, size_t length, mpz_ptr count);

#endif
