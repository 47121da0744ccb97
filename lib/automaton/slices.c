/* The subsets are transposed, so that each member has a slice with a bit for each subset. A move is
 * then one `or` for all of them, whatever their size, and the results are transposed back. */
#include "automaton/slices.h"

#include <string.h>

enum { BLOCK = 64, WORDS = SLICED_SUBSETS / BLOCK, WORK_PER_BLOCK = 320 };

struct Slice {
    uint64_t bits __attribute__((vector_size(WORDS * sizeof(uint64_t))));
};

static size_t blocks_of(const Slices *s) {
    return (s->successors->chunks + (size_t)1) / 2;
}

/* Odd, so that the rows do not all compete for one set of the cache. */
static size_t row_length(const Slices *s) {
    return blocks_of(s) * s->successors->nfa->letters | 1;
}

static inline void exchange(Slice *block, unsigned width, uint64_t mask) {
    for (unsigned first = 0; first < BLOCK; first += 2 * width) {
        for (unsigned i = first; i < first + width; i++) {
            const Slice swapped = {(block[i].bits >> width ^ block[i + width].bits) & mask};
            block[i].bits ^= swapped.bits << width;
            block[i + width].bits ^= swapped.bits;
        }
    }
}

/* Of each of the squares of 64 words that lie side by side. */
static void transpose(Slice *block) {
    exchange(block, 32, 0x00000000ffffffffU);
    exchange(block, 16, 0x0000ffff0000ffffU);
    exchange(block, 8, 0x00ff00ff00ff00ffU);
    exchange(block, 4, 0x0f0f0f0f0f0f0f0fU);
    exchange(block, 2, 0x3333333333333333U);
    exchange(block, 1, 0x5555555555555555U);
}

static Subset list_of(const Successors *all, uint32_t member) {
    const Stretch list = all->of_member[member];
    return (Subset){all->lists.at + list.begin, list.end - list.begin};
}

uint64_t slices_step_cost(Slices *s) {
    const Successors *all = s->successors;
    if (s->moves == 0)
        for (uint32_t m = 0; m < all->state_of.count; m++)
            s->moves += subset_size(list_of(all, m));
    return s->moves + (all->nfa->letters + (uint64_t)1) * blocks_of(s) * WORK_PER_BLOCK;
}

uint64_t slices_fetch_cost(const Slices *s) {
    return row_length(s);
}

/* The first pass counts the moves of each letter, and the second puts them in place. */
static void sort_moves(Slices *s, bool placing) {
    const Successors *all = s->successors;
    for (uint32_t m = 0; m < all->state_of.count; m++) {
        const Subset list = list_of(all, m);
        for (size_t i = 0; i < list.length; i++) {
            const uint32_t letter = chunk_index(list.at[i]) >> all->letter_shift;
            const uint32_t first =
                (chunk_index(list.at[i]) - (letter << all->letter_shift)) * CHUNK_BITS;
            if (!placing)
                s->start[letter + 2] += subset_size((Subset){list.at + i, 1});
            for (uint32_t bits = placing ? (uint32_t)list.at[i] : 0; bits; bits &= bits - 1) {
                uint32_t *pair = s->pairs + 2 * s->start[letter + 1]++;
                pair[0] = m;
                pair[1] = first + lowest_bit(bits);
            }
        }
    }
}

static bool prepare(Slices *s) {
    Successors *all = s->successors;
    s->start = NEW_ZEROED(&all->arena, size_t, all->nfa->letters + 2);
    s->pairs = NEW(&all->arena, uint32_t, 2 * s->moves);
    s->before = NEW(&all->arena, Slice, blocks_of(s) * BLOCK);
    s->after = NEW(&all->arena, Slice, blocks_of(s) * BLOCK);
    s->rows = NEW(&all->arena, uint64_t, row_length(s) * SLICED_SUBSETS);
    if (!charge(all->ctx, 4 * s->moves))
        return false;
    sort_moves(s, false);
    for (uint32_t a = 2; a < all->nfa->letters + 2; a++)
        s->start[a] += s->start[a - 1];
    sort_moves(s, true);
    return true;
}

static void slice(const Slices *s, const Subset *subsets, uint32_t count) {
    memset(s->before, 0, blocks_of(s) * BLOCK * sizeof(Slice));
    for (uint32_t i = 0; i < count; i++) {
        for (const uint64_t *chunk = subsets[i].at; chunk < subsets[i].at + subsets[i].length;
             chunk++) {
            const uint32_t index = chunk_index(*chunk);
            s->before[(size_t)index / 2 * BLOCK + i % BLOCK].bits[i / BLOCK] |=
                (uint64_t)(uint32_t)*chunk << index % 2 * CHUNK_BITS;
        }
    }
    for (size_t block = 0; block < blocks_of(s); block++)
        transpose(s->before + block * BLOCK);
}

static void follow_letter(const Slices *s, uint32_t letter) {
    const size_t blocks = blocks_of(s);
    const size_t stride = row_length(s);
    const Slice *before = s->before;
    Slice *after = memset(s->after, 0, blocks * BLOCK * sizeof(Slice));
    const uint32_t *end = s->pairs + 2 * s->start[letter + 1];
    for (const uint32_t *pair = s->pairs + 2 * s->start[letter]; pair < end; pair += 2)
        after[pair[1]].bits |= before[pair[0]].bits;
    for (size_t block = 0; block < blocks; block++)
        transpose(after + block * BLOCK);
    for (size_t i = 0; i < BLOCK; i++) {
        uint64_t *row = s->rows + i * stride + letter * blocks;
        for (size_t block = 0; block < blocks; block++)
            for (size_t word = 0; word < WORDS; word++)
                row[word * BLOCK * stride + block] = after[block * BLOCK + i].bits[word];
    }
}

bool slices_step(Slices *s, const Subset *subsets, uint32_t count) {
    Context *ctx = s->successors->ctx;
    if (!charge(ctx, slices_step_cost(s)) || (!s->rows && !prepare(s)))
        return false;
    slice(s, subsets, count);
    for (uint32_t a = 0; a < s->successors->nfa->letters; a++)
        follow_letter(s, a);
    return true;
}

const uint64_t *slices_fetch(Slices *s, uint32_t index, size_t *length) {
    Successors *all = s->successors;
    const size_t blocks = blocks_of(s);
    all->result.count = 0;
    if (!charge(all->ctx, slices_fetch_cost(s)) ||
        !VEC_RESERVE(all->ctx, all->result, 2 * row_length(s) + 1))
        return NULL;
    const uint64_t *word = s->rows + index * row_length(s);
    uint64_t *next = all->result.at;
    for (uint64_t a = 0; a < all->nfa->letters; a++) {
        uint64_t top = a << all->letter_shift << CHUNK_BITS;
        for (const uint64_t *end = word + blocks; word < end; word++, top += 2ULL << CHUNK_BITS) {
            *next = top | (uint32_t)*word;
            next += (uint32_t)*word != 0;
            *next = (top + (1ULL << CHUNK_BITS)) | *word >> CHUNK_BITS;
            next += *word >> CHUNK_BITS != 0;
        }
    }
    *length = (size_t)(next - all->result.at);
    return all->result.at;
}
