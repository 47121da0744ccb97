#include "logic/connectives.h"

#include <stdlib.h>

enum { LONG_PERIOD = 16, FEW_CUTS = 1024 };

/* A node over `operands`, whose variables are theirs below `first_bound`. */
static Ref combine(Formulas *f, NodeKind kind, const Indices *operands, Variable first_bound) {
    Indices variables = {0};
    for (size_t i = 0; i < operands->count; i++) {
        const Node *node = node_of(f, operands->at[i]);
        for (uint32_t v = 0; v < node->variable_count && node->variables[v] < first_bound; v++)
            (void)VEC_PUSH(f->ctx, variables, node->variables[v]);
    }
    sort_unique(f->ctx, &variables);
    const Ref ref = formula_intern(f, (Node){.kind = kind,
                                             .variable_count = (uint32_t)variables.count,
                                             .variables = variables.at,
                                             .operand_count = (uint32_t)operands->count,
                                             .operands = operands->at});
    VEC_FREE(f->ctx, variables);
    return ref;
}

static bool is_open(const Formulas *f, Ref ref, NodeKind kind) {
    return !is_negated(ref) && node_of(f, ref)->kind == kind && !node_of(f, ref)->kept;
}

static void add_operands(Formulas *f, Indices *list, const Node *node) {
    for (uint32_t i = 0; i < node->operand_count; i++)
        (void)VEC_PUSH(f->ctx, *list, node->operands[i]);
}

static void add_conjuncts(Formulas *f, Indices *list, Ref ref) {
    if (is_open(f, ref, NODE_AND))
        add_operands(f, list, node_of(f, ref));
    else
        (void)VEC_PUSH(f->ctx, *list, ref);
}

/* ---- Conjunctions ---- */

typedef struct Restriction {
    Ranges ranges;
    Variable variable;
    Ref ref;
} Restriction;

static int compare_restrictions(const void *left, const void *right) {
    const Restriction *a = left;
    const Restriction *b = right;
    if (a->variable != b->variable)
        return a->variable < b->variable ? -1 : 1;
    return mpz_cmp(&a->ranges.modulus, &b->ranges.modulus);
}

/* A congruence within a short stretch is a few ranges, however long its period. */
static bool confine(Formulas *f, Ranges *stretch, const Ranges *congruence) {
    const Big zero = big_view(NULL, 0);
    Ranges both[] = {*stretch, *congruence};
    if (!ranges_bounded(stretch) || mpz_cmp_ui(&congruence->modulus, LONG_PERIOD) < 0 ||
        !ranges_unroll(&f->arena, congruence, stretch->below ? &zero : stretch->cuts,
                       &stretch->cuts[stretch->count - 1], FEW_CUTS, &both[1]))
        return false;
    *stretch = ranges_on_naturals(ranges_combine(&f->arena, both, 2, true));
    return true;
}

static void merge_ranges(Formulas *f, Indices *conjuncts) {
    Arena scratch = arena_open(f->ctx);
    Restriction *found = NEW(&scratch, Restriction, conjuncts->count);
    Ranges *group = NEW(&scratch, Ranges, conjuncts->count);
    size_t count = 0;
    size_t others = 0;
    for (size_t i = 0; i < conjuncts->count && ok(f->ctx); i++) {
        const Ref ref = conjuncts->at[i];
        if (ref > REF_FALSE && formula_as_ranges(f, ref, &found[count].ranges)) {
            found[count].variable = node_of(f, ref)->variables[0];
            found[count++].ref = ref;
        } else {
            conjuncts->at[others++] = ref;
        }
    }
    if (count > 1)
        qsort(found, count, sizeof *found, compare_restrictions);
    for (size_t first = 0, end = 0; first < count; first = end) {
        size_t size = 0;
        for (; end < count && compare_restrictions(&found[first], &found[end]) == 0; end++)
            group[size++] = found[end].ranges;
        Ranges merged = size == 1 ? group[0] : ranges_combine(&f->arena, group, size, true);
        while (end < count && found[end].variable == found[first].variable &&
               confine(f, &merged, &found[end].ranges))
            end++;
        conjuncts->at[others++] =
            end - first == 1 ? found[first].ref : formula_ranges(f, found[first].variable, merged);
    }
    conjuncts->count = others;
    arena_close(&scratch);
}

Ref all_of(Formulas *f, const Ref *operands, size_t count) {
    Indices conjuncts = {0};
    for (size_t i = 0; i < count; i++)
        add_conjuncts(f, &conjuncts, operands[i]);
    merge_ranges(f, &conjuncts);
    sort_unique(f->ctx, &conjuncts);
    size_t kept = 0;
    bool contradictory = false;
    for (size_t i = 0; i < conjuncts.count; i++) {
        const Ref ref = conjuncts.at[i];
        contradictory |= ref == REF_FALSE || (kept > 0 && conjuncts.at[kept - 1] == negate(ref));
        if (ref != REF_TRUE)
            conjuncts.at[kept++] = ref;
    }
    conjuncts.count = kept;
    const Ref result = contradictory ? REF_FALSE
                       : kept == 0   ? REF_TRUE
                       : kept == 1   ? conjuncts.at[0]
                                     : combine(f, NODE_AND, &conjuncts, NONE);
    VEC_FREE(f->ctx, conjuncts);
    return result;
}

Ref both(Formulas *f, Ref left, Ref right) {
    const Ref operands[] = {left, right};
    return all_of(f, operands, 2);
}

Ref either(Formulas *f, Ref left, Ref right) {
    return negate(both(f, negate(left), negate(right)));
}

Ref conjoin(Formulas *f, Refs *operands) {
    const Ref result = all_of(f, operands->at, operands->count);
    VEC_FREE(f->ctx, *operands);
    return result;
}

Ref disjoin(Formulas *f, Refs *operands) {
    for (size_t i = 0; i < operands->count; i++)
        operands->at[i] = negate(operands->at[i]);
    return negate(conjoin(f, operands));
}

Ref parity(Formulas *f, Refs *operands) {
    Indices terms = {0};
    bool odd = false;
    for (size_t i = 0; i < operands->count; i++) {
        const Ref ref = operands->at[i];
        odd ^= is_negated(ref) != (ref <= REF_FALSE);
        if (ref > REF_FALSE)
            (void)VEC_PUSH(f->ctx, terms, ref & ~1U);
    }
    const Ref result = terms.count == 0   ? REF_FALSE
                       : terms.count == 1 ? terms.at[0]
                                          : combine(f, NODE_XOR, &terms, NONE);
    VEC_FREE(f->ctx, terms);
    VEC_FREE(f->ctx, *operands);
    return result ^ odd;
}

Ref differ(Formulas *f, Ref left, Ref right) {
    Refs operands = {0};
    (void)(VEC_PUSH(f->ctx, operands, left) && VEC_PUSH(f->ctx, operands, right));
    return parity(f, &operands);
}

/* ---- Quantifiers ---- */

static bool mentions_from(const Formulas *f, Ref ref, Variable first) {
    const Node *node = node_of(f, ref);
    return node->variable_count > 0 && node->variables[node->variable_count - 1] >= first;
}

/* a * x + c * q == k has a solution q just when (k - a * x) / c is whole and not negative. */
static Ref solve_for_last(Formulas *f, const Node *equation) {
    const Big *a = &equation->linear.coefficients[0];
    const Big *c = &equation->linear.coefficients[1];
    mpz_t factor;
    mpz_t offset;
    mpz_t modulus;
    mpz_inits(factor, offset, modulus, NULL);
    mpz_mul_si(factor, a, -mpz_sgn(c));
    mpz_mul_si(offset, &equation->linear.constant, mpz_sgn(c));
    mpz_abs(modulus, c);
    const Big zero = big_view(NULL, 0);
    const Ranges natural = ranges_interval(&f->arena, &zero, NULL);
    const Ranges whole = ranges_multiples(&f->arena, modulus);
    Ranges conditions[2];
    ranges_of_affine(&f->arena, &natural, factor, offset, &conditions[0]);
    ranges_of_affine(&f->arena, &whole, factor, offset, &conditions[1]);
    mpz_clears(factor, offset, modulus, NULL);
    const Variable x = equation->variables[0];
    return both(f, formula_ranges(f, x, conditions[0]), formula_ranges(f, x, conditions[1]));
}

static Ref exists_in_one(Formulas *f, Variable first, const Indices *conjunct) {
    const Ref body = conjunct->at[0];
    const Node *node = node_of(f, body);
    if (is_open(f, body, NODE_LINEAR) && node->linear.equality && node->variable_count == 2)
        return exists_from(f, first, solve_for_last(f, node));
    if (!is_open(f, negate(body), NODE_AND))
        return combine(f, NODE_EXISTS, conjunct, first);
    Refs cases = {0};
    for (uint32_t i = 0; i < node->operand_count; i++) {
        const Ref one_case = exists_from(f, first, negate(node->operands[i]));
        (void)VEC_PUSH(f->ctx, cases, one_case);
    }
    return disjoin(f, &cases);
}

/* Whether none of the variables that `inner` binds is free in another conjunct. */
static bool can_lift(const Formulas *f, const Node *inner, const Indices *conjuncts,
                     Variable first) {
    for (uint32_t i = 0; i < inner->operand_count; i++) {
        const Node *operand = node_of(f, inner->operands[i]);
        for (uint32_t v = 0; v < operand->variable_count; v++) {
            const Variable variable = operand->variables[v];
            if (find_variable(inner->variables, inner->variable_count, variable) != NONE)
                continue;
            bool clashes = variable < first;
            for (size_t c = 0; c < conjuncts->count && !clashes; c++) {
                const Node *other = node_of(f, conjuncts->at[c]);
                clashes = find_variable(other->variables, other->variable_count, variable) != NONE;
            }
            if (clashes)
                return false;
        }
    }
    return true;
}

/* Makes one quantifier of two that are nested. It matters: a * x + b * y == n has few states with
 * both variables projected, and about a * b with one. */
static void lift_inner_quantifier(Formulas *f, Indices *conjuncts, Variable first) {
    size_t place = 0;
    size_t found = 0;
    for (size_t i = 0; i < conjuncts->count; i++) {
        if (is_open(f, conjuncts->at[i], NODE_EXISTS)) {
            place = i;
            found++;
        }
    }
    if (found != 1 || !can_lift(f, node_of(f, conjuncts->at[place]), conjuncts, first))
        return;
    const Node *inner = node_of(f, conjuncts->at[place]);
    conjuncts->at[place] = conjuncts->at[--conjuncts->count];
    add_operands(f, conjuncts, inner);
    sort_unique(f->ctx, conjuncts);
}

Ref exists_from(Formulas *f, Variable first, Ref body) {
    if (!mentions_from(f, body, first) || !ok(f->ctx))
        return body;
    Indices inside = {0};
    Refs outside = {0};
    add_conjuncts(f, &inside, body);
    size_t kept = 0;
    for (size_t i = 0; i < inside.count; i++) {
        if (mentions_from(f, inside.at[i], first))
            inside.at[kept++] = inside.at[i];
        else
            (void)VEC_PUSH(f->ctx, outside, inside.at[i]);
    }
    inside.count = kept;
    lift_inner_quantifier(f, &inside, first);
    const Ref quantified = inside.count == 1 ? exists_in_one(f, first, &inside)
                                             : combine(f, NODE_EXISTS, &inside, first);
    (void)VEC_PUSH(f->ctx, outside, quantified);
    VEC_FREE(f->ctx, inside);
    return conjoin(f, &outside);
}
