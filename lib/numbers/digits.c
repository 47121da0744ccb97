#include "numbers/digits.h"

#include <string.h>

#include "automaton/determinize.h"
#include "automaton/explore.h"
#include "automaton/minimize.h"

enum { MOST_PARTS = 8 }; /* 256 is 2^8 */

static uint64_t pack(uint64_t high, uint32_t state) {
    return high << 32 | state;
}

/* A chain of `count` digits goes before the automaton in lsd and after it in msd. A word that
 * ends within the chain, or starts there, has the quotient 0. */
Dfa *high_digits(Context *ctx, Set set, size_t count) {
    Nfa nfa = {0};
    if (!set.dfa || !nfa_from_dfa(ctx, set.dfa, &nfa)) {
        nfa_free(ctx, &nfa);
        return NULL;
    }
    const bool lsd = set.order == UPC_ORDER_LSD;
    const bool has_zero = dfa_final(set.dfa, 0);
    const uint32_t chain = set.dfa->states;
    for (size_t i = 0; i <= count && nfa_add_state(ctx, &nfa) != NONE; i++) {
        const uint32_t link = chain + (uint32_t)i;
        nfa.label.at[link] = lsd ? has_zero : i == count;
        if (i > 0)
            nfa_add_move(ctx, &nfa, link - 1, 0, nfa.letters - 1, link);
        if (!lsd && has_zero)
            (void)VEC_PUSH(ctx, nfa.initial, link);
    }
    if (lsd) {
        nfa.initial.at[0] = chain;
        nfa_add_empty_move(ctx, &nfa, chain + (uint32_t)count, 0);
    }
    for (uint32_t q = 0; q < chain && !lsd; q++) {
        if (nfa.label.at[q])
            nfa_add_empty_move(ctx, &nfa, q, chain);
        nfa.label.at[q] = 0;
    }
    Dfa *dfa = dfa_into_minimal(ctx, nfa_determinize(ctx, &nfa));
    nfa_free(ctx, &nfa);
    return dfa;
}

/* Moves marks along all moves at once, or against them. */
static void spread(const Dfa *dfa, bool forwards, const uint8_t *marks, uint8_t *moved) {
    memset(moved, 0, dfa->states);
    for (uint32_t q = 0; q < dfa->states; q++)
        for (const uint32_t *to = dfa_row(dfa, q); to < dfa_row(dfa, q) + dfa->letters; to++)
            moved[forwards ? *to : q] |= marks[forwards ? q : *to];
}

/* Any `count` digits lead from the initial state in lsd, and to the final ones in msd. */
Dfa *without_low_digits(Context *ctx, Set set, size_t count) {
    const bool lsd = set.order == UPC_ORDER_LSD;
    const size_t states = set.dfa->states;
    uint8_t *marks = mem_new(ctx, 2, states);
    Nfa nfa = {0};
    if (marks && nfa_from_dfa(ctx, set.dfa, &nfa)) {
        for (uint32_t q = 0; q < states; q++)
            marks[q] = lsd ? q == 0 : dfa_final(set.dfa, q);
        for (size_t i = 0; i < count && charge(ctx, states * set.dfa->letters); i++)
            spread(set.dfa, lsd, marks + i % 2 * states, marks + (i + 1) % 2 * states);
        const uint8_t *last = marks + count % 2 * states;
        if (lsd)
            nfa.initial.count = 0;
        else
            memcpy(nfa.label.at, last, states);
        for (uint32_t q = 0; q < states && lsd; q++)
            if (last[q])
                (void)VEC_PUSH(ctx, nfa.initial, q);
    }
    Dfa *dfa = ok(ctx) ? dfa_into_minimal(ctx, nfa_determinize(ctx, &nfa)) : NULL;
    nfa_free(ctx, &nfa);
    mem_free(ctx, marks);
    return dfa;
}

/* The e with root^e = base, or 0. */
static uint32_t logarithm(uint32_t root, uint32_t base) {
    uint32_t exponent = 0;
    for (; base % root == 0; base /= root)
        exponent++;
    return base == 1 ? exponent : 0;
}

uint32_t base_root(uint32_t base) {
    uint32_t root = 2;
    while (logarithm(root, base) == 0)
        root++;
    return root;
}

/* Each digit is read as `parts` digits of the root. A word of a key is a state and the part of a
 * digit read so far. */
typedef struct Splitting {
    const Dfa *dfa;
    uint32_t root, parts;
} Splitting;

/* The part holds a value and, above it, the weight of the next small digit. */
static uint8_t expand_split_lsd(void *data, const uint64_t *key, size_t length, Words *successors) {
    (void)length;
    const Splitting *s = data;
    const uint32_t *row = dfa_row(s->dfa, (uint32_t)*key);
    const uint64_t value = *key >> 32 & 0xffff;
    const uint64_t weight = *key >> 48;
    for (uint64_t a = 0; a < s->root; a++)
        successors->at[successors->count++] =
            weight * s->root == s->dfa->letters
                ? pack((uint64_t)1 << 16, row[value + a * weight])
                : pack(weight * s->root << 16 | (value + a * weight), (uint32_t)*key);
    return s->dfa->label[row[value]];
}

/* In msd the digits' boundaries are known only at the end, so word i follows the guess that i
 * parts of a digit have been read. */
static uint8_t expand_split_msd(void *data, const uint64_t *key, size_t length, Words *successors) {
    const Splitting *s = data;
    for (uint32_t a = 0; a < s->root; a++, successors->count += length) {
        uint64_t *next = successors->at + successors->count;
        for (size_t i = 0; i < length; i++) {
            const uint64_t value = (key[i] >> 32) * s->root + a;
            if (i + 1 < length)
                next[i + 1] = pack(value, (uint32_t)key[i]);
            else
                next[0] = dfa_row(s->dfa, (uint32_t)key[i])[value];
        }
    }
    return s->dfa->label[key[0]];
}

static Dfa *split_digits(Context *ctx, Set set, uint32_t root) {
    const bool lsd = set.order == UPC_ORDER_LSD;
    Splitting splitting = {set.dfa, root, logarithm(root, set.dfa->letters)};
    const uint64_t start[MOST_PARTS] = {lsd ? pack((uint64_t)1 << 16, 0) : 0};
    const Exploration plan = {.letters = root,
                              .layers = 1,
                              .width = lsd ? 1 : splitting.parts,
                              .start = start,
                              .expand = lsd ? expand_split_lsd : expand_split_msd,
                              .data = &splitting};
    return dfa_into_minimal(ctx, dfa_explore(ctx, &plan));
}

typedef struct Grouping {
    Set set;
    uint32_t base;
} Grouping;

/* The states that all words of one small digit more lead to are found from the last, in place. */
static uint8_t expand_grouped(void *data, const uint64_t *key, size_t length, Words *successors) {
    (void)length;
    const Grouping *g = data;
    const Dfa *dfa = g->set.dfa;
    const bool lsd = g->set.order == UPC_ORDER_LSD;
    uint64_t *reached = successors->at + successors->count;
    successors->count += g->base;
    reached[0] = *key;
    for (uint32_t words = 1; words < g->base; words *= dfa->letters)
        for (uint32_t word = words; word-- > 0;)
            for (uint32_t a = dfa->letters, from = (uint32_t)reached[word]; a-- > 0;)
                reached[lsd ? word + a * words : word * dfa->letters + a] = dfa_row(dfa, from)[a];
    return dfa->label[*key];
}

/* Different states of a minimal automaton may differ only part of the way through a group. */
static Dfa *group_digits(Context *ctx, Set set, uint32_t base) {
    Grouping grouping = {set, base};
    const uint64_t start = 0;
    const Exploration plan = {.letters = base,
                              .layers = 1,
                              .width = 1,
                              .start = &start,
                              .expand = expand_grouped,
                              .data = &grouping};
    return set.dfa ? dfa_into_minimal(ctx, dfa_explore(ctx, &plan)) : NULL;
}

/* Goes through the largest base of which both are powers. */
Dfa *regroup_digits(Context *ctx, Set set, uint32_t base) {
    uint32_t common = MIN(base, set.dfa->letters);
    while (!logarithm(common, base) || !logarithm(common, set.dfa->letters))
        common--;
    Dfa *dfa = common == set.dfa->letters ? dfa_share(set.dfa) : split_digits(ctx, set, common);
    dfa_replace(ctx, &dfa, group_digits(ctx, with_dfa(set, dfa), base));
    return dfa;
}
