#include "automaton/subsets.h"

#include "automaton/explore.h"

/* A chunk is gathered, copied, hashed, and compared or stored. */
enum { WORK_PER_CHUNK = 2 };

/* Shortens a subset to one of the same words, and returns its new length. */
static size_t simplify(const Subsets *s, uint64_t *subset, size_t length, uint64_t *effort) {
    if (s->order) {
        subset_spread((Subset){subset, length}, s->spread);
        return dominance_prune(s->order, subset, length, s->spread, effort);
    }
    for (size_t i = 0; i < length; i++) {
        const uint32_t bits = (uint32_t)subset[i] & s->universal[chunk_index(subset[i])];
        if (bits) {
            *subset = subset[i] - (uint32_t)subset[i] + bits;
            return 1;
        }
    }
    return length;
}

/* Cuts a list into a key for each letter, each after its length. */
static void write_keys(const Subsets *s, const uint64_t *list, size_t length, uint32_t letters,
                       uint32_t layer, Words *out) {
    Context *ctx = s->successors.ctx;
    if (!list || !VEC_RESERVE(ctx, *out, length + 2 * (size_t)letters))
        return;
    const unsigned shift = CHUNK_BITS + s->successors.letter_shift;
    const bool simplifies = s->order || s->universal;
    uint64_t *next = out->at + out->count;
    uint64_t effort = 0;
    for (size_t a = 0, i = 0; a < letters; a++) {
        uint64_t *header = next++;
        if (s->layers > 1)
            *next++ = layer;
        uint64_t *first = next;
        for (; i < length && list[i] >> shift == a; i++)
            *next++ = list[i] - (a << shift);
        if (simplifies)
            next = first + simplify(s, first, (size_t)(next - first), &effort);
        *header = (uint64_t)(next - header - 1);
    }
    out->count = (size_t)(next - out->at);
    charge(ctx, effort + WORK_PER_CHUNK * length);
}

uint8_t subsets_expand(Subsets *s, const uint64_t *key, size_t length, Words *successors) {
    const uint32_t layer = layer_of_key(s, key);
    Subset subset = subset_of_key(s, key, length);
    const bool final = subset_meets(subset, s->final);
    const uint64_t *list = successors_of(&s->successors, subset.at, &subset.length);
    write_keys(s, list, subset.length, s->successors.nfa->letters,
               layer + 1 < s->layers ? layer + 1 : 0, successors);
    return make_label(layer, final);
}

static bool flag_members(Subsets *s) {
    Successors *all = &s->successors;
    s->final = NEW_ZEROED(&all->arena, uint32_t, all->chunks);
    s->spread = NEW_ZEROED(&all->arena, uint32_t, all->chunks);
    uint32_t *universal = NEW_ZEROED(&all->arena, uint32_t, all->chunks);
    for (uint32_t m = 0; ok(all->ctx) && m < all->state_of.count; m++) {
        const uint8_t flags = all->nfa->label.at[all->state_of.at[m]];
        if (flags & NFA_FINAL)
            bits_add(s->final, m);
        if (flags & NFA_UNIVERSAL)
            bits_add(s->universal = universal, m);
    }
    return ok(all->ctx);
}

bool subsets_open(Context *ctx, const Nfa *nfa, const Dominance *order, Subsets *s) {
    *s = (Subsets){.order = order && order->above.count > 0 ? order : NULL,
                   .layers = MAX(nfa->layers, 1)};
    if (successors_open(ctx, nfa, &s->successors) && flag_members(s)) {
        size_t length = 0;
        const uint64_t *initial = successors_initial(&s->successors, &length);
        write_keys(s, initial, length, 1, 0, &s->start);
    }
    return s->start.at && ok(ctx);
}

void subsets_close(Subsets *s) {
    VEC_FREE(s->successors.ctx, s->start);
    successors_close(&s->successors);
}

static uint8_t expand(void *data, const uint64_t *key, size_t length, Words *successors) {
    return subsets_expand(data, key, length, successors);
}

Dfa *determinize_by_subsets(Context *ctx, const Nfa *nfa, const Dominance *order) {
    Subsets s;
    Dfa *dfa = NULL;
    if (subsets_open(ctx, nfa, order, &s)) {
        const Exploration plan = {.letters = nfa->letters,
                                  .layers = s.layers,
                                  .start = s.start.at + 1,
                                  .start_length = s.start.at[0],
                                  .expand = expand,
                                  .data = &s};
        dfa = dfa_explore(ctx, &plan);
    }
    subsets_close(&s);
    return dfa;
}
