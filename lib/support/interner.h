/* A hash table that numbers its keys, which are strings of 64-bit words, in order of arrival. */
#ifndef UPC_SUPPORT_INTERNER_H
#define UPC_SUPPORT_INTERNER_H

#include "support/memory.h"

typedef struct Interner {
    Context *ctx;
    size_t width; /* of every key, or 0 if they vary */
    uint32_t count;
    unsigned bits;    /* there are 2^bits slots */
    uint64_t *slots;  /* the top half of a key's hash, then its number plus 1; 0 is free */
    Words words;      /* the keys, end to end */
    VEC(size_t) ends; /* where they vary */
} Interner;

static inline Interner interner_open(Context *ctx, size_t width) {
    return (Interner){.ctx = ctx, .width = width};
}
/* Frees the table and leaves it empty and usable. */
void interner_close(Interner *table);

static inline uint64_t hash_mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
    return hash ^ hash >> 29;
}

/* The words are scrambled side by side, and only a rotation and a sum join them. */
static inline uint64_t hash_words(const uint64_t *key, size_t length) {
    uint64_t hash = length;
    for (size_t i = 0; i < length; i++)
        hash = (hash << 23 | hash >> 41) + hash_mix(0x243f6a8885a308d3U, key[i] ^ key[i] >> 32);
    return hash * 0xd6e8feb86659fd93U;
}

/* Valid until the next key is added. */
static inline const uint64_t *interner_key(const Interner *table, uint32_t id, size_t *length) {
    if (table->width) {
        *length = table->width;
        return table->words.at + id * table->width;
    }
    const size_t begin = id ? table->ends.at[id - 1] : 0;
    *length = table->ends.at[id] - begin;
    return table->words.at + begin;
}

static inline void interner_prefetch(const Interner *table, uint64_t hash) {
    if (table->slots)
        __builtin_prefetch(table->slots + (hash >> (64 - table->bits)));
}

/* Once the slot has arrived: fetches the key that is probably there. */
static inline void interner_prefetch_key(const Interner *table, uint64_t hash) {
    const uint64_t slot = table->slots ? table->slots[hash >> (64 - table->bits)] : 0;
    size_t length = 0;
    if (slot != 0 && (slot ^ hash) >> 32 == 0)
        __builtin_prefetch(interner_key(table, (uint32_t)slot - 1, &length));
}

/* The number of a key, which is added if it is new; NONE on failure. */
uint32_t intern_hashed(Interner *table, const uint64_t *key, size_t length, uint64_t hash);

static inline uint32_t intern(Interner *table, const uint64_t *key, size_t length) {
    return intern_hashed(table, key, length, hash_words(key, length));
}

/* The number of a key that is there, or NONE. */
uint32_t interner_find(const Interner *table, const uint64_t *key, size_t length);

/* Like intern(), for text, in a table whose keys vary. */
uint32_t intern_text(Interner *table, const char *text, size_t length);

#endif
