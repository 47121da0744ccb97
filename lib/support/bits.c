#include "support/bits.h"

uint64_t *bits_new(Context *ctx, uint64_t length) {
    return charge(ctx, length / 128) ? mem_zeroed(ctx, length / 64 + 2, sizeof(uint64_t)) : NULL;
}

void bits_fill(uint64_t *bits, uint64_t low, uint64_t end) {
    for (uint64_t count = 0; low < end; low += count) {
        count = MIN(64 - low % 64, end - low);
        bits[low / 64] |= UINT64_MAX >> (64 - count) << low % 64;
    }
}

void bits_merge(uint64_t *bits, uint64_t at, const uint64_t *source, uint64_t from,
                uint64_t count) {
    const uint64_t head = MIN(64 - at % 64, count);
    if (head > 0)
        bits[at / 64] |= bits_at(source, from, head) << at % 64;
    uint64_t *word = bits + (at + head) / 64;
    for (from += head, count -= head; count >= 64; from += 64, count -= 64)
        *word++ |= bits_at(source, from, 64);
    if (count > 0)
        *word |= bits_at(source, from, count);
}

/* Once the step is a word or more, one pass sees the bits that it has itself set. */
void bits_repeat(uint64_t *bits, uint64_t low, uint64_t end, uint64_t step) {
    for (bool done = false; !done && low + step < end; step *= 2) {
        bits_merge(bits, low + step, bits, low, end - low - step);
        done = step >= 64;
    }
}

uint64_t bits_find(const uint64_t *bits, uint64_t low, uint64_t end, bool value) {
    for (; low < end; low += 64 - low % 64) {
        const uint64_t word = (value ? bits[low / 64] : ~bits[low / 64]) >> low % 64;
        if (word)
            return MIN(low + (uint64_t)__builtin_ctzll(word), end);
    }
    return end;
}

uint64_t bits_count(const uint64_t *bits, uint64_t length) {
    uint64_t count = 0;
    for (uint64_t word = 0; word <= length / 64; word++)
        count += bits[word] ? (uint64_t)__builtin_popcountll(bits[word]) : 0;
    return count;
}
