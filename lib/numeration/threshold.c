#include "numeration/threshold.h"

#include "automaton/minimize.h"
#include "automaton/product.h"
#include "numeration/finite.h"

/* An interval up to this wide is cheaper as points than as two thresholds. */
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

/* The paper's D_m, with equal subtrees shared. The threshold is positive. */
static Dfa *at_least(Context *ctx, Notation notation, mpz_srcptr least) {
    Digits digits = {0};
    big_to_digits(ctx, least, notation.numeration.digits, &digits);
    Dfa *dfa = dfa_new(ctx, 2 * digits.count + 2, notation.numeration.digits);
    if (dfa && notation.order == UPC_ORDER_LSD)
        fill_lsd(dfa, &digits);
    else if (dfa)
        fill_msd(dfa, &digits);
    VEC_FREE(ctx, digits);
    return dfa_into_minimal(ctx, dfa);
}

/* The set is the exclusive or of a threshold at each cut, and two close cuts are a few points. */
Dfa *intervals_dfa(Context *ctx, Notation notation, const Ranges *ranges) {
    const Ranges natural = ranges_on_naturals(*ranges);
    Points points = {.notation = notation};
    Fold fold = {.connective = CONNECTIVE_XOR};

    mpz_t x;
    mpz_init(x);
    for (size_t i = 0; i < natural.count && ok(ctx); i++) {
        const Big *cut = &natural.cuts[i];
        mpz_add_ui(x, cut, NARROW);
        if (i + 1 == natural.count || mpz_cmp(cut + 1, x) > 0) {
            fold_add(ctx, &fold, at_least(ctx, notation, cut));
            continue;
        }
        for (mpz_set(x, cut); mpz_cmp(x, cut + 1) < 0; mpz_add_ui(x, x, 1))
            points_add(ctx, &points, x);
        i++;
    }
    mpz_clear(x);
    if (points.ends.count > 0 || natural.count == 0 || !ok(ctx))
        fold_add(ctx, &fold, points_finish(ctx, &points));
    Dfa *dfa = fold_finish(ctx, &fold);
    if (natural.below)
        dfa_replace(ctx, &dfa, dfa_complement(ctx, dfa));
    return dfa;
}

Dfa *threshold_dfa(Context *ctx, Notation notation, mpz_srcptr least) {
    Arena arena = arena_open(ctx);
    const Ranges above = ranges_interval(&arena, least, NULL);
    Dfa *dfa = ranges_dfa(ctx, notation, &above);
    arena_close(&arena);
    return dfa;
}

Dfa *point_dfa(Context *ctx, Notation notation, mpz_srcptr number) {
    Arena arena = arena_open(ctx);
    const Ranges point = ranges_point(&arena, number);
    Dfa *dfa = ranges_dfa(ctx, notation, &point);
    arena_close(&arena);
    return dfa;
}
