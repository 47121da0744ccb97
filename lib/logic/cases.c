/* Sums that hold values of sequences or digit fields. A variable for such a factor would be costly:
 * the graph of (n / 2^40) % 2 must remember a digit for 40 places. So the sum is split by the
 * factors' values, one factor at a time, with one case for each partial sum. */
#include <stdlib.h>

#include "logic/atom.h"
#include "logic/connectives.h"
#include "logic/load.h"

enum { WIDEST_FIELD = 1 << 16 };

typedef struct Case {
    Big sum; /* first, so that big_compare() sorts cases */
    Ref condition;
} Case;

typedef VEC(Case) Cases;

static bool is_field(const Factor *factor) {
    if (mpz_cmp_ui(&factor->divisor, WIDEST_FIELD) > 0)
        return false;
    for (size_t i = 0; i < factor->inner->count; i++) {
        const Factor *inner = factor->inner->summands[i].factor;
        if (inner->kind == FACTOR_QUOTIENT && mpz_cmp(&inner->divisor, &factor->divisor) > 0)
            return true;
    }
    return false;
}

/* How many values a factor has, if it is to be split on; else 0. */
static size_t count_values(const Factor *factor, FactorKind kind) {
    return factor->kind != kind      ? 0
           : kind == FACTOR_SEQUENCE ? factor->sequence->values.count
           : is_field(factor)        ? mpz_get_ui(&factor->divisor)
                                     : 0;
}

static void merge_equal_sums(Formulas *f, Cases *cases) {
    if (cases->count > 1)
        qsort(cases->at, cases->count, sizeof *cases->at, big_compare);
    size_t kept = 0;
    for (size_t first = 0, end = 0; first < cases->count; first = end) {
        Refs conditions = {0};
        for (; end < cases->count && big_compare(&cases->at[first], &cases->at[end]) == 0; end++)
            (void)VEC_PUSH(f->ctx, conditions, cases->at[end].condition);
        cases->at[kept++] = (Case){cases->at[first].sum, disjoin(f, &conditions)};
    }
    cases->count = kept;
}

static void split_on(Formulas *f, const Summand *summand, Cases *cases) {
    const Factor *factor = summand->factor;
    Cases split = {0};
    mpz_t sum;
    mpz_init(sum);
    for (size_t i = 0; i < count_values(factor, factor->kind) && ok(f->ctx); i++) {
        const Big value =
            big_of(&f->arena, factor->sequence ? factor->sequence->values.at[i] : (int64_t)i);
        const Ref has_value =
            atom_test(f, term_of_factor(f, factor), ranges_point(&f->arena, &value));
        for (size_t c = 0; c < cases->count && ok(f->ctx); c++) {
            mpz_set(sum, &cases->at[c].sum);
            mpz_addmul(sum, &summand->coefficient, &value);
            const Case added = {big_copy(&f->arena, sum),
                                both(f, cases->at[c].condition, has_value)};
            (void)VEC_PUSH(f->ctx, split, added);
        }
    }
    mpz_clear(sum);
    merge_equal_sums(f, &split);
    VEC_FREE(f->ctx, *cases);
    *cases = split;
}

bool atom_by_cases(Formulas *f, const Term *term, Ranges ranges, FactorKind kind, Ref *result) {
    Cases cases = {0};
    (void)VEC_PUSH(f->ctx, cases, ((Case){term->constant, REF_TRUE}));
    const Term *rest = term_of_int(f, 0);
    bool splits = false;
    for (size_t i = 0; i < term->count && rest; i++) {
        const Summand *summand = &term->summands[i];
        /* A factor that would be left alone is tested as a whole. */
        const bool is_last = splits && i + 1 == term->count && rest->count == 0;
        if (count_values(summand->factor, kind) > 0 && !is_last) {
            split_on(f, summand, &cases);
            splits = true;
        } else {
            rest =
                term_add_scaled(f, rest, &summand->coefficient, term_of_factor(f, summand->factor));
        }
    }
    Refs outcomes = {0};
    for (size_t c = 0; splits && c < cases.count; c++) {
        const Ref test =
            atom_test(f, term_add(f, rest, term_constant(f, &cases.at[c].sum)), ranges);
        refs_add(f, &outcomes, both(f, cases.at[c].condition, test));
    }
    VEC_FREE(f->ctx, cases);
    *result = disjoin(f, &outcomes);
    return splits || !ok(f->ctx);
}
