#include "logic/atom.h"

#include "logic/connectives.h"

static Ranges naturals(Arithmetic *a) {
    const Big zero = big_view(NULL, 0);
    return ranges_interval(&a->formulas.arena, &zero, NULL);
}

Ref atom_natural(Arithmetic *a, const Term *term) {
    return !term || term_natural(term) ? REF_TRUE : atom_test(a, term, naturals(a));
}

Ref atom_compare(Arithmetic *a, const Term *left, Comparison comparison, const Term *right) {
    if (comparison == IS_EQUAL || comparison == IS_UNEQUAL) {
        const Big zero = big_view(NULL, 0);
        return atom_test(a, term_subtract(a, left, right),
                         ranges_point(&a->formulas.arena, &zero)) ^
               (comparison == IS_UNEQUAL);
    }
    const bool rising = comparison == IS_AT_LEAST || comparison == IS_LESS;
    return atom_natural(a, rising ? term_subtract(a, left, right) : term_subtract(a, right, left)) ^
           (comparison == IS_LESS || comparison == IS_GREATER);
}

/* ---- Several variables ---- */

/* A sum of variables is equal to `bound`, or is less. The atom is divided by the coefficients'
 * gcd and made to start with a positive one, so that equal atoms are one node. */
static Ref linear_atom(Arithmetic *a, const Term *sum, bool equality, mpz_srcptr bound) {
    Formulas *f = &a->formulas;
    Big *coefficients = NEW(&f->arena, Big, sum->count);
    Variable *variables = NEW(&f->arena, Variable, sum->count);
    if (!ok(f->ctx))
        return REF_TRUE;
    mpz_t divisor;
    mpz_t number;
    mpz_inits(divisor, number, NULL);
    for (size_t i = 0; i < sum->count; i++)
        mpz_gcd(divisor, divisor, &sum->summands[i].coefficient);
    const bool flips = mpz_sgn(&sum->summands[0].coefficient) < 0;
    mpz_mul_si(divisor, divisor, flips ? -1 : 1);
    for (size_t i = 0; i < sum->count; i++) {
        mpz_divexact(number, &sum->summands[i].coefficient, divisor);
        coefficients[i] = big_copy(&f->arena, number);
        variables[i] = sum->summands[i].factor->variable;
    }
    /* With a negative divisor d, d * s < k is the negation of s <= k / d. */
    mpz_sub(number, bound, &sum->constant);
    const bool solvable = !equality || mpz_divisible_p(number, divisor);
    mpz_sub_ui(number, number, !equality && !flips);
    mpz_fdiv_q(number, number, divisor);
    const Node draft = {
        .kind = NODE_LINEAR,
        .variable_count = (uint32_t)sum->count,
        .variables = variables,
        .linear = {sum->count, coefficients, equality, big_copy(&f->arena, number)}};
    mpz_clears(divisor, number, NULL);
    return solvable ? formula_intern(f, draft) ^ (!equality && flips) : REF_FALSE;
}

/* For ranges with one cut or two. */
static Ref test_sum(Arithmetic *a, const Term *sum, Ranges ranges) {
    if (ranges.count == 1)
        return linear_atom(a, sum, false, ranges.cuts) ^ !ranges.below;
    mpz_t width;
    mpz_init(width);
    mpz_sub(width, ranges.cuts + 1, ranges.cuts);
    const bool is_point = mpz_cmp_ui(width, 1) == 0;
    mpz_clear(width);
    if (is_point)
        return linear_atom(a, sum, true, ranges.cuts) ^ ranges.below;
    const Ref above = negate(linear_atom(a, sum, false, ranges.cuts));
    return both(&a->formulas, above, linear_atom(a, sum, false, ranges.cuts + 1)) ^ ranges.below;
}

/* Gives a quotient or remainder new variables, and adds what defines them to `conditions`. */
static const Term *name_factor(Arithmetic *a, const Factor *factor, Refs *conditions) {
    Formulas *f = &a->formulas;
    const Big zero = big_view(NULL, 0);
    const Ranges below_divisor = ranges_interval(&f->arena, &zero, &factor->divisor);
    const Term *value = term_variable(a, a->depth++);
    Ref defining[2] = {REF_TRUE, REF_TRUE};
    if (factor->kind == FACTOR_REMAINDER) {
        defining[0] = atom_test(a, value, below_divisor);
        defining[1] = atom_test(a, term_subtract(a, factor->inner, value),
                                ranges_multiples(&f->arena, &factor->divisor));
    } else {
        if (!factor->natural) {
            const Term *deficit = term_variable(a, a->depth++);
            const Ranges none = ranges_point(&f->arena, &zero);
            const Ref positive = atom_test(a, deficit, none);
            defining[0] = either(f, positive, atom_test(a, value, none));
            value = term_subtract(a, value, deficit);
        }
        defining[1] =
            atom_test(a, term_subtract(a, factor->inner, term_scale(a, value, &factor->divisor)),
                      below_divisor);
    }
    (void)(VEC_PUSH(f->ctx, *conditions, defining[0]) &&
           VEC_PUSH(f->ctx, *conditions, defining[1]));
    return value;
}

static Ref test_linear(Arithmetic *a, const Term *term, Ranges ranges) {
    const Variable first = a->depth;
    Refs conditions = {0};
    const Term *sum = term_constant(a, &term->constant);
    for (size_t i = 0; i < term->count; i++) {
        const Factor *factor = term->summands[i].factor;
        const Term *value = factor->kind == FACTOR_VARIABLE ? term_of_factor(a, factor)
                                                            : name_factor(a, factor, &conditions);
        sum = term_add_scaled(a, sum, &term->summands[i].coefficient, value);
    }
    const Ref test = sum ? test_sum(a, sum, ranges) : REF_TRUE;
    (void)VEC_PUSH(a->formulas.ctx, conditions, test);
    a->depth = first;
    return exists_from(&a->formulas, first, conjoin(&a->formulas, &conditions));
}

/* The ranges become two sets of naturals, one for each sign of the term. */
static Ref test_by_sign(Arithmetic *a, const Term *term, Ranges ranges) {
    Formulas *f = &a->formulas;
    const Ref natural = atom_member_by_equation(a, term, formula_ranges(f, 0, ranges));
    if (term_natural(term))
        return natural;
    const Ref mirror = formula_ranges(f, 0, ranges_of_mirror(&f->arena, &ranges));
    return either(f, natural,
                  atom_member_by_equation(a, term_subtract(a, term_of_int(a, -1), term), mirror));
}

/* ---- One factor ---- */

static bool test_factor(Arithmetic *a, const Factor *factor, Ranges ranges, Ref *result) {
    Formulas *f = &a->formulas;
    Ranges inner = ranges;
    switch (factor->kind) {
    case FACTOR_VARIABLE:
        *result = formula_ranges(f, factor->variable, ranges);
        return true;
    case FACTOR_SEQUENCE:
        *result = atom_member(
            a, factor->inner,
            formula_set(
                f, (Node){.kind = NODE_LOADED, .loaded = factor->sequence, .ranges = ranges}, 0));
        return true;
    case FACTOR_QUOTIENT:
        if (!allow_bits(a, (double)(mpz_sizeinbase(&factor->divisor, 2) + ranges_bits(&ranges))))
            return true;
        inner = ranges_of_quotient(&f->arena, &ranges, &factor->divisor);
        break;
    case FACTOR_REMAINDER:
        if (!ranges_of_remainder(&f->arena, &ranges, &factor->divisor, &inner))
            return false;
        break;
    }
    *result = atom_test(a, factor->inner, ranges_reduce(&f->arena, inner));
    return true;
}

Ref atom_test(Arithmetic *a, const Term *term, Ranges ranges) {
    if (ranges_periodic(&ranges))
        term = term_reduce(a, term, &ranges.modulus);
    if (!term || !ok(a->formulas.ctx))
        return REF_TRUE;
    if (term->count == 0 || ranges.count == 0)
        return ranges_contain(&ranges, &term->constant) ? REF_TRUE : REF_FALSE;
    Ref result = REF_TRUE;
    if (term->count == 1) {
        Ranges inner = ranges;
        if ((term_as_factor(term) ||
             ranges_of_affine(&a->formulas.arena, &ranges, &term->summands[0].coefficient,
                              &term->constant, &inner)) &&
            test_factor(a, term->summands[0].factor, inner, &result))
            return result;
    } else if (atom_by_cases(a, term, ranges, &result)) {
        return result;
    }
    return ranges_periodic(&ranges) || ranges.count > 2 ? test_by_sign(a, term, ranges)
                                                        : test_linear(a, term, ranges);
}
