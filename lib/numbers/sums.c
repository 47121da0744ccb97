#include "numbers/sums.h"

#include <string.h>

#include "automaton/minimize.h"
#include "automaton/product.h"
#include "numbers/linear.h"
#include "numbers/relation.h"
#include "numbers/tracks.h"
#include "support/modular.h"

enum { MOST_COUNTED = 1 << 14, MOST_CUTS = 6 };

typedef struct Sum {
    Notation notation;
    const Big *coefficients;
    uint32_t count;
} Sum;

/* Each cut flips the verdict of the sums that are below it. */
static Dfa *by_cuts(Context *ctx, Sum sum, const Ranges *ranges) {
    Arena arena = arena_open(ctx);
    Numeration numerations[MAX_LAYERS];
    for (uint32_t i = 0; i < sum.count; i++)
        numerations[i] = sum.notation.numeration;
    Fold fold = {.connective = CONNECTIVE_XOR};
    if (ranges->below != ranges->count % 2)
        fold_add(ctx, &fold,
                 relation_domain(ctx, (Tracks){sum.count, sum.notation.order, numerations}));
    mpz_t number;
    mpz_init(number);
    for (size_t i = 0; i < ranges->count; i++) {
        mpz_add_ui(number, &ranges->cuts[i], 1);
        const bool point = i + 1 < ranges->count && mpz_cmp(number, &ranges->cuts[i + 1]) == 0;
        mpz_sub_ui(number, &ranges->cuts[i], !point);
        const Linear atom = {sum.count, sum.coefficients, point, big_copy(&arena, number)};
        fold_add(ctx, &fold, linear_dfa(ctx, sum.notation, &atom));
        i += point;
    }
    mpz_clear(number);
    arena_close(&arena);
    return fold_finish(ctx, &fold);
}

/* In an integer base and msd, a state is the remainder of the sum so far. */
static Dfa *by_remainders(Context *ctx, Sum sum, const Ranges *ranges) {
    const uint32_t p = (uint32_t)mpz_get_ui(&ranges->modulus);
    const uint32_t base = sum.notation.numeration.digits;
    Dfa *dfa = dfa_new(ctx, (uint64_t)p * sum.count, base);
    if (!dfa)
        return NULL;
    dfa->layers = sum.count;
    ranges_to_table(ranges, dfa->label, p);
    for (uint32_t q = 0; q < dfa->states; q++) {
        const uint32_t layer = q / p;
        const uint32_t step = (uint32_t)mpz_fdiv_ui(&sum.coefficients[layer], p);
        uint32_t remainder = layer == 0 ? mul_mod(q, base, p) : q % p;
        for (uint32_t a = 0; a < base; a++, remainder = add_mod(remainder, step, p))
            dfa_row(dfa, q)[a] = (layer + 1) % sum.count * p + remainder;
        dfa->label[q] = make_label(layer, layer == 0 && dfa->label[q]);
    }
    dfa_replace(ctx, &dfa, dfa_renumber(ctx, dfa, 0, NULL, 0));
    return dfa_into_minimal(ctx, dfa);
}

/* The tuples whose sum is t, or with `negative` -t - 1, for some natural t in a set. */
static Dfa *by_extra_track(Context *ctx, Sum sum, const Ranges *ranges, bool negative) {
    Arena arena = arena_open(ctx);
    Big coefficients[MAX_LAYERS];
    memcpy(coefficients, sum.coefficients, sum.count * sizeof *coefficients);
    coefficients[sum.count] = big_of(&arena, negative ? 1 : -1);
    const Linear atom = {sum.count + 1, coefficients, true, big_of(&arena, -(int64_t)negative)};
    const Ranges values = negative ? ranges_of_mirror(&arena, ranges) : *ranges;
    Dfa *set = ranges_dfa(ctx, sum.notation, &values);
    Dfa *dfa = linear_dfa(ctx, sum.notation, &atom);
    dfa_replace(ctx, &dfa, tracks_restrict(ctx, dfa, sum.count, set));
    bool dropped[MAX_LAYERS] = {false};
    dropped[sum.count] = true;
    dfa_replace(ctx, &dfa, tracks_project(ctx, dfa, sum.notation.order, dropped));
    dfa_free(ctx, set);
    arena_close(&arena);
    return dfa;
}

Dfa *sum_dfa(Context *ctx, Notation notation, const Big *coefficients, uint32_t count,
             const Ranges *ranges) {
    const Sum sum = {notation, coefficients, count};
    if (!allow_tracks(ctx, count + 1))
        return NULL;
    if (count == 1 && mpz_cmp_ui(coefficients, 1) == 0)
        return ranges_dfa(ctx, notation, ranges);
    if (!ranges_periodic(ranges) && ranges->count <= MOST_CUTS)
        return by_cuts(ctx, sum, ranges);
    if (ranges_periodic(ranges) && mpz_cmp_ui(&ranges->modulus, MOST_COUNTED) <= 0 &&
        numeration_base(notation.numeration) && notation.order == UPC_ORDER_MSD)
        return by_remainders(ctx, sum, ranges);
    Dfa *dfa = by_extra_track(ctx, sum, ranges, false);
    bool may_be_negative = false;
    for (uint32_t i = 0; i < count; i++)
        may_be_negative |= mpz_sgn(&coefficients[i]) < 0;
    if (may_be_negative && !numeration_signed(notation.numeration))
        dfa_combine(ctx, &dfa, CONNECTIVE_OR, by_extra_track(ctx, sum, ranges, true));
    return dfa;
}
