#include "automaton/determinize.h"

#include "automaton/explore.h"
#include "automaton/layers.h"
#include "automaton/minimize.h"
#include "automaton/successors.h"

/* A subset's key is its layer, if there are several, and then its chunks. */
typedef struct Subsets {
    Successors successors;
    uint32_t layers;
    uint32_t *final, *universal; /* bit sets of members */
} Subsets;

/* Cuts a list into a key for each letter, each after its length. */
static void write_keys(const Subsets *s, const uint64_t *list, size_t length, uint32_t letters,
                       uint32_t layer, Words *out) {
    if (!list || !VEC_RESERVE(s->successors.ctx, *out, length + 2 * (size_t)letters))
        return;
    const unsigned shift = CHUNK_BITS + s->successors.letter_shift;
    uint64_t *next = out->at + out->count;
    for (size_t a = 0, i = 0; a < letters; a++) {
        uint64_t *header = next++;
        if (s->layers > 1)
            *next++ = layer;
        uint64_t *first = next;
        uint64_t universal = 0;
        for (; i < length && list[i] >> shift == a; i++) {
            const uint64_t chunk = *next++ = list[i] - (a << shift);
            const uint32_t bits = (uint32_t)chunk & s->universal[chunk >> CHUNK_BITS];
            if (bits)
                universal = chunk - (uint32_t)chunk + bits;
        }
        if (universal) {
            *first = universal;
            next = first + 1;
        }
        *header = (uint64_t)(next - header - 1);
    }
    out->count = (size_t)(next - out->at);
}

static uint8_t expand_subset(void *data, const uint64_t *key, size_t length, Words *successors) {
    Subsets *s = data;
    const uint32_t layer = s->layers > 1 ? (uint32_t)*key++ : 0;
    length -= s->layers > 1;
    uint32_t final = 0;
    for (size_t i = 0; i < length; i++)
        final |= (uint32_t)key[i] & s->final[chunk_index(key[i])];
    const uint64_t *list = successors_of(&s->successors, key, &length);
    write_keys(s, list, length, s->successors.nfa->letters, layer + 1 < s->layers ? layer + 1 : 0,
               successors);
    return make_label(layer, final != 0);
}

static uint32_t *members_flagged(Successors *s, uint8_t flag) {
    uint32_t *bits = NEW_ZEROED(&s->arena, uint32_t, s->chunks);
    for (uint32_t m = 0; bits && m < s->state_of.count; m++)
        if (s->nfa->label.at[s->state_of.at[m]] & flag)
            bits[m / CHUNK_BITS] |= 1U << m % CHUNK_BITS;
    return bits;
}

Dfa *nfa_determinize(Context *ctx, const Nfa *nfa) {
    Subsets s = {.layers = MAX(nfa->layers, 1)};
    Words start = {0};
    if (successors_open(ctx, nfa, &s.successors)) {
        s.final = members_flagged(&s.successors, NFA_FINAL);
        s.universal = members_flagged(&s.successors, NFA_UNIVERSAL);
        size_t length = 0;
        const uint64_t *initial = successors_initial(&s.successors, &length);
        write_keys(&s, initial, length, 1, 0, &start);
    }
    Dfa *dfa = NULL;
    if (start.at && ok(ctx)) {
        const Exploration plan = {.letters = nfa->letters,
                                  .layers = s.layers,
                                  .start = start.at + 1,
                                  .start_length = start.at[0],
                                  .expand = expand_subset,
                                  .data = &s};
        dfa = dfa_explore(ctx, &plan);
    }
    VEC_FREE(ctx, start);
    successors_close(&s.successors);
    return dfa;
}

Dfa *nfa_determinize_reversed(Context *ctx, const Nfa *nfa) {
    Nfa reversed = {0};
    Dfa *dfa = nfa_reverse(ctx, nfa, &reversed) ? nfa_determinize(ctx, &reversed) : NULL;
    nfa_free(ctx, &reversed);
    return dfa;
}

Dfa *dfa_reverse(Context *ctx, const Dfa *dfa) {
    Nfa nfa = {0};
    Dfa *reversed =
        dfa && nfa_from_dfa(ctx, dfa, &nfa) ? nfa_determinize_reversed(ctx, &nfa) : NULL;
    nfa_free(ctx, &nfa);
    reversed = dfa_into_minimal(ctx, reversed);
    /* The components of each tuple now come last first. */
    for (uint32_t end = reversed ? reversed->layers : 0; end > 1; end--)
        for (uint32_t layer = 0; layer + 1 < end; layer++)
            dfa_replace(ctx, &reversed, layers_swap(ctx, reversed, layer));
    return reversed;
}
