/* Sets of integers that are a few intervals, or a few intervals repeated with a period.
 * Comparisons, enumerations and congruences are kept in this form until an automaton is needed,
 * because it is closed under the inverse of most arithmetic and its size does not depend on the
 * numbers.
 *
 * Results live in the arena. After a failure they are some valid set. */
#ifndef UPC_NUMERATION_RANGES_H
#define UPC_NUMERATION_RANGES_H

#include "support/bignum.h"

/* Membership is `below` before the first cut and flips at each. With a modulus, the cuts lie in
 * [0, modulus) and repeat. A set with no cuts has no modulus. */
typedef struct Ranges {
    Big modulus; /* 0 if there is none */
    bool below;
    size_t count;
    const Big *cuts; /* ascending */
} Ranges;

typedef VEC(Big) Cuts;

/* Appends a copy that lives in the arena. */
void cuts_add(Arena *arena, Cuts *cuts, mpz_srcptr cut);

static inline bool ranges_periodic(const Ranges *ranges) {
    return mpz_sgn(&ranges->modulus) != 0;
}

/* Whether the numbers from cut `index` up to the next are members. */
static inline bool ranges_rise_at(const Ranges *ranges, size_t index) {
    return ranges->below == (index % 2 == 1);
}

Ranges ranges_constant(bool all);
/* The x with low <= x < end; a null bound is no bound. */
Ranges ranges_interval(Arena *arena, mpz_srcptr low, mpz_srcptr end);
Ranges ranges_point(Arena *arena, mpz_srcptr x);
Ranges ranges_multiples(Arena *arena, mpz_srcptr modulus);
/* From cuts that live in the arena, in any order; equal ones cancel. `modulus` may be null. The
 * list is freed. */
Ranges ranges_from_cuts(Arena *arena, Cuts *cuts, bool below, mpz_srcptr modulus);

/* To and from a table that says, for each residue of one period, whether it is a member. */
Ranges ranges_from_table(Arena *arena, const uint8_t *member, uint64_t period);
void ranges_to_table(const Ranges *ranges, uint8_t *member, uint32_t period);

bool ranges_contain(const Ranges *ranges, mpz_srcptr x);
/* The least cut after x; false if there is none. */
bool ranges_next_cut(const Ranges *ranges, mpz_srcptr x, mpz_ptr cut);
/* Of the longest of its numbers. */
size_t ranges_bits(const Ranges *ranges);
/* How many residues a periodic set has. */
void ranges_size(const Ranges *ranges, mpz_ptr size);

Ranges ranges_complement(Ranges ranges);
/* The union, or with `all` the intersection, of sets that have one modulus or no cuts. */
Ranges ranges_combine(Arena *arena, const Ranges *operands, size_t count, bool all);
/* The intersection of two periodic sets. Declines if it might have more than `most` cuts. */
bool ranges_meet(Arena *arena, const Ranges *left, const Ranges *right, size_t most,
                 Ranges *result);
/* The same set with its least period. */
Ranges ranges_reduce(Arena *arena, Ranges ranges);
/* For a set with no period: one that agrees on the naturals and has only positive cuts. */
Ranges ranges_on_naturals(Ranges ranges);

/* A set with no period that agrees from `low` up to `end`; false if it has more than `most` cuts.
 */
bool ranges_unroll(Arena *arena, const Ranges *ranges, mpz_srcptr low, mpz_srcptr end, size_t most,
                   Ranges *result);

/* Whether it has no period and just one member. */
bool ranges_single(const Ranges *ranges);

/* Whether it has a greatest member. */
static inline bool ranges_bounded(const Ranges *ranges) {
    return !ranges_periodic(ranges) && ranges->count > 0 &&
           !ranges_rise_at(ranges, ranges->count - 1);
}

/* The x for which a term is in the set. Those that return false have declined, as the result
 * would have more than about `most` cuts. */
/* factor * x + offset, where the factor is positive and divides the modulus, if any. */
Ranges ranges_of_stride(Arena *arena, const Ranges *ranges, mpz_srcptr factor, mpz_srcptr offset);
/* -x - 1, which is natural just when x is not. */
Ranges ranges_of_mirror(Arena *arena, const Ranges *ranges);
bool ranges_of_affine(Arena *arena, const Ranges *ranges, mpz_srcptr factor, mpz_srcptr offset,
                      size_t most, Ranges *result);
Ranges ranges_of_quotient(Arena *arena, const Ranges *ranges, mpz_srcptr divisor);
bool ranges_of_remainder(Arena *arena, const Ranges *ranges, mpz_srcptr modulus, size_t most,
                         Ranges *result);

#endif
