#include "numbers/threshold.h"

#include "automaton/minimize.h"
#include "automaton/product.h"

/* An interval up to this wide is cheaper as points in a trie than as two thresholds. */
enum { NARROW = 32 };

/* State 2i has read i digits, which are at least the threshold's; state 2i + 1 has read less. */
static void fill_lsd(Dfa *dfa, const Digits *least) {
    const uint32_t length = (uint32_t)least->count;
    for (uint32_t q = 0; q < dfa->states; q++) {
        const uint32_t place = q / 2;
        dfa->label[q] = q == 2 * length;
        for (uint32_t a = 0; a < dfa->letters; a++) {
            if (place == length)
                dfa_row(dfa, q)[a] = a == 0 ? q : 2 * length;
            else
                dfa_row(dfa, q)[a] =
                    a == least->at[place] ? q + 2 : 2 * place + 2 + (a < least->at[place]);
        }
    }
}

/* State i < length has read the threshold's first i digits. State length + r needs r more. */
static void fill_msd(Dfa *dfa, const Digits *least) {
    const uint32_t length = (uint32_t)least->count;
    for (uint32_t q = 0; q < dfa->states; q++) {
        dfa->label[q] = q == length;
        for (uint32_t a = 0; a < dfa->letters; a++) {
            if (q >= length) {
                dfa_row(dfa, q)[a] = MAX(q - 1, length);
                continue;
            }
            const uint32_t rest = length - 1 - q;
            dfa_row(dfa, q)[a] =
                a == least->at[rest] ? q + 1 : length + rest + (a < least->at[rest]);
        }
    }
    dfa->next[0] = 0;
}

Dfa *threshold_dfa(Context *ctx, Numeration numeration, mpz_srcptr least) {
    if (mpz_sgn(least) <= 0)
        return dfa_constant(ctx, numeration.base, true);
    Digits digits = {0};
    big_to_digits(ctx, least, numeration.base, &digits);
    Dfa *dfa = dfa_new(ctx, 2 * digits.count + 2, numeration.base);
    if (dfa && numeration.order == UPC_ORDER_LSD)
        fill_lsd(dfa, &digits);
    else if (dfa)
        fill_msd(dfa, &digits);
    VEC_FREE(ctx, digits);
    return dfa_into_minimal(ctx, dfa);
}

enum { ROOT, DEAD, ONLY_ZEROS, FIRST_BRANCH };

typedef struct Trie {
    Dfa *dfa; /* with room for more states than are used */
    uint32_t used;
    Digits digits;
} Trie;

static uint32_t trie_add_state(Context *ctx, Trie *trie) {
    Dfa *dfa = trie->dfa;
    if (!dfa_reserve(ctx, dfa, (uint64_t)trie->used + 1))
        return DEAD;
    dfa->label[trie->used] = 0;
    for (uint32_t a = 0; a < dfa->letters; a++)
        dfa_row(dfa, trie->used)[a] = DEAD;
    return trie->used++;
}

static void trie_insert(Context *ctx, Trie *trie, upc_order order, mpz_srcptr number) {
    Digits *digits = &trie->digits;
    if (!big_to_digits(ctx, number, trie->dfa->letters, digits) || !charge(ctx, 8 * digits->count))
        return;
    uint32_t state = ROOT;
    for (size_t i = 0; i < digits->count; i++) {
        const uint8_t digit = digits->at[order == UPC_ORDER_LSD ? i : digits->count - 1 - i];
        if (dfa_row(trie->dfa, state)[digit] == DEAD) {
            const uint32_t added = trie_add_state(ctx, trie);
            dfa_row(trie->dfa, state)[digit] = added;
        }
        state = dfa_row(trie->dfa, state)[digit];
    }
    trie->dfa->label[state] = 1;
}

/* Lets each word be padded. A child comes after its parent, so one pass does for lsd. */
static Dfa *trie_finish(Context *ctx, Trie *trie, upc_order order) {
    Dfa *dfa = trie->dfa;
    VEC_FREE(ctx, trie->digits);
    if (!dfa_resize(ctx, dfa, trie->used))
        return dfa_checked(ctx, dfa);
    if (order == UPC_ORDER_MSD)
        dfa->next[0] = ROOT;
    for (uint32_t q = 0; q < dfa->states && order == UPC_ORDER_LSD; q++) {
        uint32_t *zero = dfa_row(dfa, q);
        if (!dfa_final(dfa, q))
            continue;
        if (*zero == DEAD)
            *zero = ONLY_ZEROS;
        dfa->label[*zero] = 1;
    }
    dfa_row(dfa, ONLY_ZEROS)[0] = ONLY_ZEROS;
    return dfa_into_minimal(ctx, dfa);
}

/* The set is the exclusive or of a threshold at each cut, and two close cuts are a few points. */
Dfa *intervals_dfa(Context *ctx, Numeration numeration, const Ranges *ranges) {
    const Ranges natural = ranges_on_naturals(*ranges);
    Trie trie = {.dfa = dfa_new(ctx, 1, numeration.base)};
    if (!trie.dfa)
        return NULL;
    for (int i = 0; i < FIRST_BRANCH; i++)
        trie_add_state(ctx, &trie);
    Fold fold = {.connective = CONNECTIVE_XOR};
    bool has_points = false;
    mpz_t x;
    mpz_init(x);
    for (size_t i = 0; i < natural.count && ok(ctx); i++) {
        const Big *cut = &natural.cuts[i];
        mpz_add_ui(x, cut, NARROW);
        if (i + 1 == natural.count || mpz_cmp(cut + 1, x) > 0) {
            fold_add(ctx, &fold, threshold_dfa(ctx, numeration, cut));
            continue;
        }
        for (mpz_set(x, cut); mpz_cmp(x, cut + 1) < 0; mpz_add_ui(x, x, 1))
            trie_insert(ctx, &trie, numeration.order, x);
        has_points = true;
        i++;
    }
    mpz_clear(x);
    if (has_points || natural.count == 0)
        fold_add(ctx, &fold, trie_finish(ctx, &trie, numeration.order));
    else
        dfa_free(ctx, trie.dfa);
    Dfa *dfa = fold_finish(ctx, &fold);
    if (natural.below)
        dfa_replace(ctx, &dfa, dfa_complement(ctx, dfa));
    return dfa;
}

Dfa *point_dfa(Context *ctx, Numeration numeration, mpz_srcptr number) {
    Arena arena = arena_open(ctx);
    const Ranges point = ranges_point(&arena, number);
    Dfa *dfa = intervals_dfa(ctx, numeration, &point);
    arena_close(&arena);
    return dfa;
}
