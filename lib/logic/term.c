#include "logic/term.h"

#include "logic/load.h"

bool arithmetic_open(Context *ctx, Arithmetic *a) {
    *a = (Arithmetic){.factor_keys = interner_open(ctx, 0)};
    return formulas_open(ctx, &a->formulas);
}

void arithmetic_close(Arithmetic *a) {
    VEC_FREE(a->formulas.ctx, a->factors);
    interner_close(&a->factor_keys);
    formulas_close(&a->formulas);
}

bool allow_bits(const Arithmetic *a, double bits) {
    Context *ctx = a->formulas.ctx;
    if (bits > MAX_CONSTANT_BITS)
        fail_at(ctx, UPC_ERROR_LIMIT, a->formulas.span,
                "this number is too large: a constant may have at most %d bits", MAX_CONSTANT_BITS);
    return ok(ctx);
}

static const Term *make_term(Arithmetic *a, mpz_srcptr constant, const Summand *summands,
                             size_t count) {
    const Term term = {big_copy(&a->formulas.arena, constant), count, summands};
    return arena_copy(&a->formulas.arena, &term, 1, sizeof term);
}

const Term *term_constant(Arithmetic *a, mpz_srcptr value) {
    return make_term(a, value, NULL, 0);
}

const Term *term_of_int(Arithmetic *a, int64_t value) {
    const Big number = big_of(&a->formulas.arena, value);
    return term_constant(a, &number);
}

const Term *term_of_factor(Arithmetic *a, const Factor *factor) {
    const Big zero = big_view(NULL, 0);
    const Summand summand = {factor, big_of(&a->formulas.arena, 1)};
    return make_term(a, &zero, arena_copy(&a->formulas.arena, &summand, 1, sizeof summand), 1);
}

static const Term *intern_factor(Arithmetic *a, Factor draft) {
    Formulas *f = &a->formulas;
    f->key.count = 0;
    key_add(f, (uint64_t)draft.kind << 32 | draft.variable);
    key_add(f, (uintptr_t)draft.sequence);
    if (draft.inner) {
        key_add_big(f, &draft.divisor);
        key_add_big(f, &draft.inner->constant);
    }
    for (size_t i = 0; draft.inner && i < draft.inner->count; i++) {
        const Summand *summand = &draft.inner->summands[i];
        key_add(f, summand->factor->rank);
        key_add_big(f, &summand->coefficient);
        draft.height = MAX(draft.height, summand->factor->height + 1);
    }
    if (draft.height > MAX_NESTING)
        fail_at(f->ctx, UPC_ERROR_LIMIT, f->span, "this term is nested more than %d levels deep",
                MAX_NESTING);
    const uint32_t id = ok(f->ctx) ? intern(&a->factor_keys, f->key.at, f->key.count) : NONE;
    if (id == a->factors.count) {
        draft.rank = draft.inner ? ((uint64_t)1 << 32) + id : draft.variable;
        const Factor *factor = arena_copy(&f->arena, &draft, 1, sizeof draft);
        (void)VEC_PUSH(f->ctx, a->factors, factor);
    }
    return ok(f->ctx) ? term_of_factor(a, a->factors.at[id]) : NULL;
}

const Term *term_variable(Arithmetic *a, Variable variable) {
    return intern_factor(a,
                         (Factor){.kind = FACTOR_VARIABLE, .variable = variable, .natural = true});
}

static bool add_product(const Arithmetic *a, mpz_ptr sum, mpz_srcptr left, mpz_srcptr right) {
    if (!allow_bits(a, (double)(mpz_sizeinbase(left, 2) + mpz_sizeinbase(right, 2) - 1)))
        return false;
    mpz_addmul(sum, left, right);
    return charge(a->formulas.ctx, 8 + mpz_size(sum));
}

const Term *term_add_scaled(Arithmetic *a, const Term *left, mpz_srcptr scale, const Term *right) {
    Arena *arena = &a->formulas.arena;
    Summand *merged = left && right ? NEW(arena, Summand, left->count + right->count) : NULL;
    if (!merged)
        return NULL;
    mpz_t sum;
    mpz_init(sum);
    size_t count = 0;
    for (size_t l = 0, r = 0; l < left->count || r < right->count;) {
        const uint64_t left_rank = l < left->count ? left->summands[l].factor->rank : UINT64_MAX;
        const uint64_t right_rank = r < right->count ? right->summands[r].factor->rank : UINT64_MAX;
        if (left_rank < right_rank) {
            merged[count++] = left->summands[l++];
            continue;
        }
        mpz_set_ui(sum, 0);
        if (left_rank == right_rank)
            mpz_set(sum, &left->summands[l++].coefficient);
        const Summand *added = &right->summands[r++];
        if (add_product(a, sum, scale, &added->coefficient) && mpz_sgn(sum) != 0)
            merged[count++] = (Summand){added->factor, big_copy(arena, sum)};
    }
    mpz_set(sum, &left->constant);
    add_product(a, sum, scale, &right->constant);
    const Term *term = make_term(a, sum, merged, count);
    mpz_clear(sum);
    return term;
}

static const Term *add_times(Arithmetic *a, const Term *left, int64_t scale, const Term *right) {
    const Big number = big_of(&a->formulas.arena, scale);
    return term_add_scaled(a, left, &number, right);
}

const Term *term_add(Arithmetic *a, const Term *left, const Term *right) {
    return add_times(a, left, 1, right);
}

const Term *term_subtract(Arithmetic *a, const Term *left, const Term *right) {
    return add_times(a, left, -1, right);
}

const Term *term_scale(Arithmetic *a, const Term *term, mpz_srcptr scale) {
    const Term zero = {big_view(NULL, 0), 0, NULL};
    return term_add_scaled(a, &zero, scale, term);
}

/* How each number of a term is changed. */
typedef void Change(mpz_ptr result, mpz_srcptr number, mpz_srcptr divisor);

static const Term *map_term(Arithmetic *a, const Term *term, Change *coefficient, Change *constant,
                            mpz_srcptr divisor) {
    Summand *summands = term ? NEW(&a->formulas.arena, Summand, term->count) : NULL;
    if (!summands)
        return NULL;
    mpz_t changed;
    mpz_init(changed);
    size_t count = 0;
    for (size_t i = 0; i < term->count; i++) {
        coefficient(changed, &term->summands[i].coefficient, divisor);
        if (mpz_sgn(changed) != 0)
            summands[count++] =
                (Summand){term->summands[i].factor, big_copy(&a->formulas.arena, changed)};
    }
    constant(changed, &term->constant, divisor);
    const Term *result = make_term(a, changed, summands, count);
    mpz_clear(changed);
    return result;
}

static void divide_if_exact(mpz_ptr result, mpz_srcptr number, mpz_srcptr divisor) {
    mpz_set_ui(result, 0);
    if (mpz_divisible_p(number, divisor))
        mpz_divexact(result, number, divisor);
}

static void nearest_remainder(mpz_ptr result, mpz_srcptr number, mpz_srcptr divisor) {
    mpz_mod(result, number, divisor);
    mpz_mul_2exp(result, result, 1);
    const bool past_half = mpz_cmp(result, divisor) > 0;
    mpz_tdiv_q_2exp(result, result, 1);
    if (past_half)
        mpz_sub(result, result, divisor);
}

const Term *term_reduce(Arithmetic *a, const Term *term, mpz_srcptr modulus) {
    return map_term(a, term, nearest_remainder, mpz_mod, modulus);
}

static const Term *divided(Arithmetic *a, FactorKind kind, const Term *term, mpz_srcptr divisor) {
    return intern_factor(a, (Factor){.kind = kind,
                                     .inner = term,
                                     .divisor = big_copy(&a->formulas.arena, divisor),
                                     .natural = kind == FACTOR_REMAINDER || term_natural(term)});
}

static bool is_one_factor(const Term *term) {
    return term->count == 1 && mpz_sgn(&term->constant) == 0 &&
           mpz_cmp_ui(&term->summands[0].coefficient, 1) == 0;
}

/* Quotients of quotients are merged, and a digit field is put in the form (t / d) % m. */
static const Term *quotient_of_rest(Arithmetic *a, const Term *rest, mpz_srcptr divisor) {
    const Factor *factor = rest->summands[0].factor;
    const FactorKind kind = is_one_factor(rest) ? factor->kind : FACTOR_VARIABLE;
    const Term *result = NULL;
    mpz_t combined;
    mpz_init(combined);
    if (kind == FACTOR_QUOTIENT) {
        if (add_product(a, combined, &factor->divisor, divisor))
            result = divided(a, FACTOR_QUOTIENT, factor->inner, combined);
    } else if (kind == FACTOR_REMAINDER && mpz_divisible_p(&factor->divisor, divisor)) {
        mpz_divexact(combined, &factor->divisor, divisor);
        result = term_remainder(a, term_quotient(a, factor->inner, divisor), combined);
    } else {
        result = divided(a, FACTOR_QUOTIENT, rest, divisor);
    }
    mpz_clear(combined);
    return result;
}

/* The multiples of the divisor come out: (d * u + t) / d is u + t / d. */
const Term *term_quotient(Arithmetic *a, const Term *term, mpz_srcptr divisor) {
    const Term *whole = map_term(a, term, divide_if_exact, divide_if_exact, divisor);
    const Term *rest = term_subtract(a, term, term_scale(a, whole, divisor));
    if (!rest)
        return NULL;
    if (rest->count == 0)
        return term_add(a, whole, map_term(a, rest, mpz_fdiv_q, mpz_fdiv_q, divisor));
    return term_add(a, whole, quotient_of_rest(a, rest, divisor));
}

const Term *term_remainder(Arithmetic *a, const Term *term, mpz_srcptr divisor) {
    term = term_reduce(a, term, divisor);
    return !term || term->count == 0 ? term : divided(a, FACTOR_REMAINDER, term, divisor);
}

const Term *term_sequence(Arithmetic *a, Loaded *sequence, const Term *index) {
    if (!index)
        return NULL;
    return intern_factor(a, (Factor){.kind = FACTOR_SEQUENCE,
                                     .inner = index,
                                     .divisor = big_view(NULL, 0),
                                     .sequence = sequence,
                                     .natural = sequence->values.at[0] >= 0});
}

bool term_natural(const Term *term) {
    for (size_t i = 0; i < term->count; i++)
        if (mpz_sgn(&term->summands[i].coefficient) < 0 || !term->summands[i].factor->natural)
            return false;
    return mpz_sgn(&term->constant) >= 0;
}

const Factor *term_as_factor(const Term *term) {
    return is_one_factor(term) ? term->summands[0].factor : NULL;
}
