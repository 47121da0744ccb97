/* GMP's integers, as the library keeps them.
 *
 * GMP aborts when it cannot allocate, and its allocator is global, so it is left to hold only a
 * few working values of bounded size. Numbers that come in quantity are read-only views of limbs
 * in an arena, where they are counted and need no clearing. */
#ifndef UPC_SUPPORT_BIGNUM_H
#define UPC_SUPPORT_BIGNUM_H

#include <stdio.h> /* before gmp.h, as its manual asks */

#include <gmp.h>

#include "support/memory.h"

_Static_assert(GMP_NUMB_BITS == 64 && sizeof(unsigned long) == 8, "a 64-bit platform is assumed");

/* A read-only integer: pass its address wherever GMP takes an input. */
typedef __mpz_struct Big;

/* On failure both give zero. */
Big big_copy(Arena *arena, mpz_srcptr value);
Big big_of(Arena *arena, int64_t value);
/* A view of limbs, which may end with zeros. */
Big big_view(const uint64_t *limbs, size_t count);
/* Writes a natural number as exactly `count` limbs. */
void big_export(mpz_srcptr value, uint64_t *limbs, size_t count);
/* Appends a number to a key: twice the count of its limbs, plus 1 if it is negative, and those. */
void big_append(Context *ctx, Words *key, mpz_srcptr value);
/* A view of such a number, past which `*key` moves. */
Big big_read(const uint64_t **key);
/* The number congruent to `value` that is nearest to 0; of two, the positive. */
void big_nearest_remainder(mpz_ptr result, mpz_srcptr value, mpz_srcptr modulus);
/* For qsort. */
int big_compare(const void *left, const void *right);
/* Good enough to refuse a size by; it saturates. */
double big_estimate(mpz_srcptr value);

/* The digits of a natural number, least significant first; zero has none. */
typedef VEC(uint8_t) Digits;
bool big_to_digits(Context *ctx, mpz_srcptr value, unsigned base, Digits *digits);
void digits_reverse(uint8_t *digits, size_t count);
/* Here the digits are most significant first. */
void big_from_digits(mpz_ptr value, const uint8_t *digits, size_t count, unsigned base);
char *big_to_decimal(Arena *arena, mpz_srcptr value);

#endif
