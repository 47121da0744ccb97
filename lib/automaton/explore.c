#include "automaton/explore.h"

/* Successors are found a batch at a time, so that their slots in the hash table are on their way
 * from memory before any is needed. */
enum { BATCH_MOVES = 128, CACHED_KEYS = 1 << 13, WORK_PER_MOVE = 6 };

static void intern_batch(Interner *keys, const Words *batch, size_t moves, uint32_t *targets) {
    uint64_t hashes[BATCH_MOVES + MAX_LETTERS];
    const uint64_t *key = batch->at;
    for (size_t i = 0; i < moves; i++) {
        const size_t length = keys->width ? keys->width : *key++;
        hashes[i] = hash_words(key, length);
        interner_prefetch(keys, hashes[i]);
        key += length;
    }
    for (size_t i = 0; i < moves && keys->count > CACHED_KEYS; i++)
        interner_prefetch_key(keys, hashes[i]);
    key = batch->at;
    for (size_t i = 0; i < moves; i++) {
        const size_t length = keys->width ? keys->width : *key++;
        targets[i] = intern_hashed(keys, key, length, hashes[i]);
        key += length;
    }
}

static void search(Context *ctx, const Exploration *plan, Interner *keys, Dfa *dfa) {
    const uint32_t letters = plan->letters;
    const uint32_t batch_states = (BATCH_MOVES + letters - 1) / letters;
    Words batch = {0};
    for (uint32_t head = 0; head < keys->count && allow_states(ctx, keys->count);) {
        const uint32_t count = MIN(batch_states, keys->count - head);
        batch.count = 0;
        if (!dfa_reserve(ctx, dfa, (uint64_t)head + count) ||
            !VEC_RESERVE(ctx, batch, (size_t)count * letters * plan->width))
            break;
        for (uint32_t q = head; q < head + count && ok(ctx); q++) {
            size_t length = 0;
            const uint64_t *key = interner_key(keys, q, &length);
            dfa->label[q] = plan->expand(plan->data, key, length, &batch);
        }
        if (!charge(ctx, (uint64_t)count * letters * WORK_PER_MOVE + batch.count))
            break;
        intern_batch(keys, &batch, (size_t)count * letters, dfa_row(dfa, head));
        head += count;
    }
    VEC_FREE(ctx, batch);
}

Dfa *dfa_explore(Context *ctx, const Exploration *plan) {
    Interner own;
    Interner *keys = plan->keys ? plan->keys : &own;
    *keys = interner_open(ctx, plan->width);
    Dfa *dfa = dfa_new(ctx, 1, plan->letters);
    if (dfa) {
        dfa->layers = plan->layers;
        dfa->breadth_first = true;
        intern(keys, plan->start, plan->width ? plan->width : plan->start_length);
        search(ctx, plan, keys, dfa);
        dfa_resize(ctx, dfa, keys->count);
    }
    if (!plan->keys)
        interner_close(keys);
    return dfa_checked(ctx, dfa);
}
