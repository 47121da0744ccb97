#include "automaton/chunks.h"

#include "support/sort.h"

enum { SCAN_FACTOR = 4 };

void subset_spread(Subset subset, uint32_t *bits) {
    for (size_t i = 0; i < subset.length; i++)
        bits[chunk_index(subset.at[i])] = (uint32_t)subset.at[i];
}

void subset_unspread(Subset subset, uint32_t *bits) {
    for (size_t i = 0; i < subset.length; i++)
        bits[chunk_index(subset.at[i])] = 0;
}

/* Written out, as the built-in count is a call unless the processor is named. */
uint32_t subset_size(Subset subset) {
    uint32_t size = 0;
    for (size_t i = 0; i < subset.length; i++) {
        uint32_t bits = (uint32_t)subset.at[i];
        bits -= bits >> 1 & 0x55555555U;
        bits = (bits & 0x33333333U) + (bits >> 2 & 0x33333333U);
        size += ((bits + (bits >> 4)) & 0x0f0f0f0fU) * 0x01010101U >> 24;
    }
    return size;
}

bool union_open(Arena *arena, size_t indices, Union *u) {
    if (indices > UINT32_MAX)
        return allow_states(arena->ctx, UINT64_MAX);
    const size_t words = (indices + 63) / 64;
    *u = (Union){.ctx = arena->ctx,
                 .words = words,
                 .bits = NEW_ZEROED(arena, uint32_t, indices),
                 .summary = NEW_ZEROED(arena, uint64_t, words),
                 .touched = NEW(arena, uint32_t, words + 1)};
    return ok(arena->ctx);
}

static void sort_touched(Union *u) {
    if (u->touched_count * SCAN_FACTOR < u->words) {
        sort_indices(u->ctx, u->touched, u->touched_count);
        return;
    }
    u->touched_count = 0;
    for (uint32_t word = 0; word < u->words; word++) {
        u->touched[u->touched_count] = word;
        u->touched_count += u->summary[word] != 0;
    }
}

bool union_drain(Union *u, Words *out) {
    sort_touched(u);
    if (!VEC_RESERVE(u->ctx, *out, 64 * u->touched_count + 1))
        return false;
    uint64_t *next = out->at + out->count;
    for (size_t i = 0; i < u->touched_count; i++) {
        const uint32_t word = u->touched[i];
        for (uint64_t left = u->summary[word]; left; left &= left - 1) {
            const uint32_t index = word * 64 + (uint32_t)__builtin_ctzll(left);
            *next++ = (uint64_t)index << CHUNK_BITS | u->bits[index];
            u->bits[index] = 0;
        }
        u->summary[word] = 0;
    }
    out->count = (size_t)(next - out->at);
    u->touched_count = 0;
    return true;
}

bool union_drain_dense(Union *u, size_t used, size_t stride, size_t strides, Words *out) {
    if (!VEC_RESERVE(u->ctx, *out, used * strides + 1))
        return false;
    uint64_t *next = out->at + out->count;
    uint32_t *bits = u->bits;
    for (size_t first = 0; first < stride * strides; first += stride) {
        for (size_t index = first; index < first + used; index++) {
            *next = index << CHUNK_BITS | bits[index];
            next += bits[index] != 0;
            bits[index] = 0;
        }
    }
    out->count = (size_t)(next - out->at);
    return true;
}
