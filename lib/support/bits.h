/* Strings of bits in words. Each has a spare word at its end. */
#ifndef UPC_SUPPORT_BITS_H
#define UPC_SUPPORT_BITS_H

#include "support/memory.h"

/* All zero. */
uint64_t *bits_new(Context *ctx, uint64_t length);

static inline bool bit_at(const uint64_t *bits, uint64_t place) {
    return bits[place / 64] >> place % 64 & 1;
}

/* The `count` bits from a place on, for a count from 1 to 64. */
static inline uint64_t bits_at(const uint64_t *bits, uint64_t place, uint64_t count) {
    const uint64_t *word = bits + place / 64;
    return (word[0] >> place % 64 | word[1] << 1 << (63 - place % 64)) & UINT64_MAX >> (64 - count);
}

void bits_fill(uint64_t *bits, uint64_t low, uint64_t end);
/* Ors `count` bits of `source`, from `from` on, into `bits` from `at` on. */
void bits_merge(uint64_t *bits, uint64_t at, const uint64_t *source, uint64_t from, uint64_t count);
/* Sets each bit below `end` that lies a multiple of `step` after one that is set from `low` on. */
void bits_repeat(uint64_t *bits, uint64_t low, uint64_t end, uint64_t step);
/* The first place from `low` on whose bit is `value`, or `end`. */
uint64_t bits_find(const uint64_t *bits, uint64_t low, uint64_t end, bool value);
/* How many are set, in the words that hold the first `length`. */
uint64_t bits_count(const uint64_t *bits, uint64_t length);

#endif
