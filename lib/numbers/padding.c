#include "numbers/padding.h"

#include "automaton/determinize.h"
#include "automaton/explore.h"
#include "automaton/minimize.h"
#include "numbers/walk.h"

/* Where a zero on every track leads. */
static uint32_t after_zeros(const Dfa *words, uint32_t state) {
    for (uint32_t layer = 0; layer < words->layers; layer++)
        state = dfa_row(words, state)[0];
    return state;
}

static bool accepts_zero(const Dfa *words) {
    return dfa_final(words, after_zeros(words, 0));
}

/* UP-0 in lsd, and its twin in msd: padding changes nothing, so the readings agree. */
static bool is_stable(const Dfa *words, upc_order order) {
    if (order == UPC_ORDER_MSD)
        return after_zeros(words, 0) == 0;
    for (uint32_t q = 0; q < words->states; q++)
        if (words->label[q] != words->label[after_zeros(words, q)])
            return false;
    return true;
}

/* ---- lsd: a number's verdict is given at its last digit that is not 0 ---- */

/* A key is a state and the verdict so far, which is pending within a tuple that is not all 0. */
enum { PENDING = 2 };

typedef struct LastDigit {
    const Dfa *words;
    const uint8_t *verdict;
} LastDigit;

static uint8_t expand_last_digit(void *data, const uint64_t *key, size_t length,
                                 Words *successors) {
    (void)length;
    const LastDigit *last = data;
    const uint32_t state = (uint32_t)(*key >> 2);
    const uint32_t *row = dfa_row(last->words, state);
    const uint32_t layer = dfa_layer(last->words, state);
    for (uint32_t a = 0; a < last->words->letters; a++) {
        uint64_t known = a ? PENDING : *key & 3;
        if (known == PENDING && layer + 1 == last->words->layers)
            known = last->verdict[row[a]];
        successors->at[successors->count++] = (uint64_t)row[a] << 2 | known;
    }
    return make_label(layer, *key & 1);
}

static Dfa *judge_at_last_digit(Context *ctx, const Dfa *words, const uint8_t *verdict, bool zero) {
    LastDigit last = {words, verdict};
    const uint64_t start = zero;
    const Exploration plan = {.letters = words->letters,
                              .layers = words->layers,
                              .width = 1,
                              .start = &start,
                              .expand = expand_last_digit,
                              .data = &last};
    return dfa_into_minimal(ctx, dfa_explore(ctx, &plan));
}

/* For each state, whether some number of zeros leads to a final one. Each path is walked twice:
 * to find what it runs into, and to write that down. */
static uint8_t *final_after_zeros(Arena *arena, const Dfa *words) {
    enum { UNKNOWN = 2, ON_PATH = 3 };
    uint8_t *verdict = NEW(arena, uint8_t, words->states);
    for (uint32_t q = 0; verdict && q < words->states; q++)
        verdict[q] = dfa_final(words, q) ? 1 : UNKNOWN;
    for (uint32_t q = 0; verdict && q < words->states; q++) {
        uint32_t end = q;
        for (; verdict[end] == UNKNOWN; end = dfa_row(words, end)[0])
            verdict[end] = ON_PATH;
        const bool reaches = verdict[end] == 1;
        for (uint32_t p = q; verdict[p] == ON_PATH; p = dfa_row(words, p)[0])
            verdict[p] = reaches;
    }
    return verdict;
}

static bool differ_lsd(Context *ctx, const Dfa *words, mpz_ptr least) {
    Arena scratch = arena_open(ctx);
    uint8_t *verdict = final_after_zeros(&scratch, words);
    Dfa *difference = NULL;
    if (verdict) {
        const bool zero = verdict[0] && !accepts_zero(words);
        for (uint32_t q = 0; q < words->states; q++)
            verdict[q] ^= words->label[q];
        difference = judge_at_last_digit(ctx, words, verdict, zero);
    }
    arena_close(&scratch);
    const bool differ =
        difference &&
        least_member(ctx, set_in(difference, notation_of_base(words->letters, UPC_ORDER_LSD)),
                     least);
    dfa_free(ctx, difference);
    return differ;
}

/* ---- msd: a new initial state skips the leading zeros ---- */

/* State i has read zeros only, i of them in the present tuple. */
static Dfa *skip_leading_zeros(Context *ctx, const Dfa *words, bool zero) {
    const uint32_t layers = words ? words->layers : 0;
    Dfa *dfa = words ? dfa_new(ctx, (uint64_t)words->states + layers, words->letters) : NULL;
    if (!dfa)
        return NULL;
    dfa->layers = layers;
    for (size_t cell = 0; cell < dfa_cells(words); cell++)
        dfa_row(dfa, layers)[cell] = words->next[cell] + layers;
    for (uint32_t q = 0; q < words->states; q++)
        dfa->label[q + layers] = words->label[q];
    for (uint32_t layer = 0, q = 0; layer < layers; layer++, q = dfa_row(words, q)[0]) {
        for (uint32_t a = 0; a < words->letters; a++)
            dfa_row(dfa, layer)[a] = a ? dfa_row(words, q)[a] + layers : (layer + 1) % layers;
        dfa->label[layer] = make_label(layer, zero);
    }
    return dfa_into_minimal(ctx, dfa);
}

/* Lists the states that leading zeros reach, and says whether one is final. */
static bool states_after_zeros(Context *ctx, const Dfa *words, Indices *states) {
    bool *seen = mem_zeroed(ctx, words->states, sizeof *seen);
    bool final = false;
    for (uint32_t q = 0; seen && !seen[q] && VEC_PUSH(ctx, *states, q); q = after_zeros(words, q)) {
        seen[q] = true;
        final |= dfa_final(words, q);
    }
    mem_free(ctx, seen);
    return final;
}

static Dfa *padded_msd(Context *ctx, const Dfa *words) {
    Nfa nfa = {0};
    nfa_from_dfa(ctx, words, &nfa);
    nfa.initial.count = 0;
    const bool zero = states_after_zeros(ctx, words, &nfa.initial);
    Dfa *dfa = nfa_determinize(ctx, &nfa);
    nfa_free(ctx, &nfa);
    dfa_replace(ctx, &dfa, skip_leading_zeros(ctx, dfa, zero));
    return dfa;
}

/* A search in numerical order over pairs: where a number leads without leading zeros, and where
 * with some. The pairs that one number is the first to reach form a group. */
typedef struct Group {
    uint32_t end, parent;
    uint8_t digit;
} Group;

typedef struct PairSearch {
    Interner pairs;
    VEC(Group) groups;
} PairSearch;

/* Adds the group of a number with one more digit, and says if the readings differ on it. */
static bool extend_group(Context *ctx, PairSearch *s, const Dfa *words, const Indices *orbit,
                         uint32_t parent, uint32_t digit) {
    const uint32_t before = s->pairs.count;
    const uint32_t begin = parent ? s->groups.at[parent - 1].end : 0;
    const uint32_t end = parent ? s->groups.at[parent].end : (uint32_t)orbit->count;
    bool differ = false;
    for (uint32_t i = begin; i < end && !differ && charge(ctx, 8); i++) {
        const uint64_t pair = parent ? s->pairs.words.at[i] : orbit->at[i];
        const uint32_t bare = dfa_row(words, (uint32_t)(pair >> 32))[digit];
        const uint32_t padded = dfa_row(words, (uint32_t)pair)[digit];
        const uint64_t next = (uint64_t)bare << 32 | padded;
        if (bare != padded)
            intern(&s->pairs, &next, 1);
        differ = words->label[padded] > words->label[bare];
    }
    const Group group = {s->pairs.count, parent, (uint8_t)digit};
    return s->pairs.count > before && VEC_PUSH(ctx, s->groups, group) && differ;
}

static bool search_pairs(Context *ctx, const Dfa *words, const Indices *orbit, mpz_ptr least) {
    PairSearch s = {.pairs = interner_open(ctx, 1)};
    bool differ = false;
    (void)VEC_PUSH(ctx, s.groups, (Group){0});
    for (uint32_t group = 0; group < s.groups.count && !differ && ok(ctx); group++)
        for (uint32_t digit = group == 0; digit < words->letters && !differ; digit++)
            differ = extend_group(ctx, &s, words, orbit, group, digit);
    uint8_t *digits = differ ? mem_new(ctx, s.groups.count, 1) : NULL;
    if (digits) {
        size_t first = s.groups.count;
        for (size_t group = first - 1; group > 0; group = s.groups.at[group].parent)
            digits[--first] = s.groups.at[group].digit;
        big_from_digits(least, digits + first, s.groups.count - first, words->letters);
    }
    mem_free(ctx, digits);
    interner_close(&s.pairs);
    VEC_FREE(ctx, s.groups);
    return differ && ok(ctx);
}

static bool differ_msd(Context *ctx, const Dfa *words, mpz_ptr least) {
    Indices orbit = {0};
    mpz_set_ui(least, 0);
    const bool differ = states_after_zeros(ctx, words, &orbit) != accepts_zero(words) ||
                        search_pairs(ctx, words, &orbit, least);
    VEC_FREE(ctx, orbit);
    return differ && ok(ctx);
}

Dfa *read_as_written(Context *ctx, const Dfa *words, upc_order order) {
    if (!words || is_stable(words, order))
        return dfa_minimize(ctx, words);
    return order == UPC_ORDER_LSD
               ? judge_at_last_digit(ctx, words, words->label, accepts_zero(words))
               : skip_leading_zeros(ctx, words, accepts_zero(words));
}

Dfa *read_padded(Context *ctx, const Dfa *words, upc_order order) {
    if (!words || is_stable(words, order))
        return dfa_minimize(ctx, words);
    if (order == UPC_ORDER_MSD)
        return padded_msd(ctx, words);
    Arena scratch = arena_open(ctx);
    const uint8_t *verdict = final_after_zeros(&scratch, words);
    Dfa *dfa = verdict ? judge_at_last_digit(ctx, words, verdict, verdict[0]) : NULL;
    arena_close(&scratch);
    return dfa;
}

bool readings_differ(Context *ctx, const Dfa *words, upc_order order, mpz_ptr least) {
    if (!words || is_stable(words, order))
        return false;
    return order == UPC_ORDER_LSD ? differ_lsd(ctx, words, least) : differ_msd(ctx, words, least);
}
