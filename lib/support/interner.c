#include "support/interner.h"

#include <string.h>

enum { FIRST_BITS = 6, MOST_BITS = 32, SHORT_TEXT = 32 };

#define TAG_MASK (~(uint64_t)UINT32_MAX)

void interner_close(Interner *table) {
    mem_free(table->ctx, table->slots);
    VEC_FREE(table->ctx, table->words);
    VEC_FREE(table->ctx, table->ends);
    *table = interner_open(table->ctx, table->width);
}

/* A key's first slot is given by the top bits of its hash, so this pass runs through both the old
 * and the new slots in order, and reads no key. */
static bool grow(Interner *table) {
    if (table->bits == MOST_BITS)
        return allow_states(table->ctx, UINT64_MAX);
    const unsigned bits = table->slots ? table->bits + 1 : FIRST_BITS;
    const size_t mask = ((size_t)1 << bits) - 1;
    uint64_t *slots = mem_zeroed(table->ctx, mask + 1, sizeof *slots);
    if (!slots)
        return false;
    for (size_t i = 0; table->slots && i < (size_t)1 << table->bits; i++) {
        const uint64_t slot = table->slots[i];
        if (slot == 0)
            continue;
        size_t at = slot >> (64 - bits);
        while (slots[at] != 0)
            at = (at + 1) & mask;
        slots[at] = slot;
    }
    mem_free(table->ctx, table->slots);
    table->slots = slots;
    table->bits = bits;
    return true;
}

static bool has_key(const Interner *table, uint32_t id, const uint64_t *key, size_t length) {
    size_t stored_length = 0;
    const uint64_t *stored = interner_key(table, id, &stored_length);
    if (stored_length != length)
        return false;
    uint64_t difference = 0;
    for (size_t i = 0; i < length; i++)
        difference |= stored[i] ^ key[i];
    return difference == 0;
}

/* The key's slot, or the free one where it would go. */
static inline size_t slot_for(const Interner *table, const uint64_t *key, size_t length,
                              uint64_t hash) {
    const size_t mask = ((size_t)1 << table->bits) - 1;
    size_t at = hash >> (64 - table->bits);
    for (uint64_t slot = 0; (slot = table->slots[at]) != 0; at = (at + 1) & mask)
        if (((slot ^ hash) & TAG_MASK) == 0 && has_key(table, (uint32_t)slot - 1, key, length))
            break;
    return at;
}

uint32_t interner_find(const Interner *table, const uint64_t *key, size_t length) {
    return table->slots
               ? (uint32_t)table->slots[slot_for(table, key, length, hash_words(key, length))] - 1
               : NONE;
}

uint32_t intern_hashed(Interner *table, const uint64_t *key, size_t length, uint64_t hash) {
    if ((uint64_t)table->count * 2 >= ((uint64_t)1 << table->bits) - 1 && !grow(table))
        return NONE;
    const size_t at = slot_for(table, key, length, hash);
    if (table->slots[at] != 0)
        return (uint32_t)table->slots[at] - 1;

    Context *ctx = table->ctx;
    if (!VEC_RESERVE(ctx, table->words, length + 1) ||
        (!table->width && !VEC_PUSH(ctx, table->ends, table->words.count + length)))
        return NONE;
    uint64_t *stored = table->words.at + table->words.count;
    for (size_t i = 0; i < length; i++)
        stored[i] = key[i];
    table->words.count += length;
    table->slots[at] = (hash & TAG_MASK) | ++table->count;
    return table->count - 1;
}

uint32_t intern_text(Interner *table, const char *text, size_t length) {
    const size_t words = length / sizeof(uint64_t) + 1;
    uint64_t local[SHORT_TEXT];
    uint64_t *key = words <= SHORT_TEXT ? local : mem_new(table->ctx, words, sizeof *key);
    if (!key)
        return NONE;
    key[words - 1] = 0;
    memcpy(key, text, length);
    const uint32_t id = intern(table, key, words);
    if (key != local)
        mem_free(table->ctx, key);
    return id;
}
