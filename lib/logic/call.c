/* Sets and predicates applied to terms. In general a term is given a variable and an equation. */
#include "logic/atom.h"
#include "logic/connectives.h"
#include "numbers/congruence.h"

enum { LONGEST_LISTED_PERIOD = 1 << 24 };

/* A variable that has the term's value, and the condition for that. */
static Variable name_term(Arithmetic *a, const Term *term, Refs *conditions) {
    const Factor *factor = term_as_factor(term);
    if (factor && factor->kind == FACTOR_VARIABLE)
        return factor->variable;
    const Variable variable = a->depth++;
    const Ref equation = atom_compare(a, term, IS_EQUAL, term_variable(a, variable));
    (void)VEC_PUSH(a->formulas.ctx, *conditions, equation);
    return variable;
}

static Ref call_by_equations(Arithmetic *a, Ref body, Variable first, const Term *const *arguments,
                             size_t count) {
    Formulas *f = &a->formulas;
    const Node *node = node_of(f, body);
    const Variable depth = a->depth;
    Refs conditions = {0};
    Variable *renamed =
        arena_copy(&f->arena, node->variables, node->variable_count, sizeof *renamed);
    for (size_t i = 0; i < count && ok(f->ctx); i++) {
        const uint32_t place =
            find_variable(node->variables, node->variable_count, first + (Variable)i);
        if (!arguments[i])
            continue;
        if (place != NONE) {
            renamed[place] = name_term(a, arguments[i], &conditions);
        } else {
            const Ref natural = atom_natural(a, arguments[i]);
            (void)VEC_PUSH(f->ctx, conditions, natural);
        }
    }
    const Ref call = ok(f->ctx) ? formula_call(f, body, renamed) : REF_TRUE;
    (void)VEC_PUSH(f->ctx, conditions, call);
    a->depth = depth;
    return exists_from(f, depth, conjoin(f, &conditions));
}

Ref atom_member_by_equation(Arithmetic *a, const Term *term, Ref set) {
    const Node *node = node_of(&a->formulas, set);
    return call_by_equations(a, set, node->variable_count ? node->variables[0] : 0, &term, 1);
}

/* Dividing by a power of the base drops digits. As a relation it would have to remember them. */
static bool member_of_shifted(Arithmetic *a, const Factor *quotient, Ref set, Ref *result) {
    const uint64_t base = a->base;
    const Big divisor = big_view(&base, 1);
    mpz_t rest;
    mpz_init(rest);
    const size_t digits = mpz_remove(rest, &quotient->divisor, &divisor);
    if (digits > 0) {
        const Node draft = {
            .kind = NODE_SHIFTED, .operand_count = 1, .operands = &set, .digits = digits};
        const Ref shifted = formula_set(&a->formulas, draft, 0);
        *result = atom_member(a, term_quotient(a, quotient->inner, rest), shifted);
    }
    mpz_clear(rest);
    return digits > 0;
}

/* The graph of a remainder is small if the modulus divides a power of the base. For any other, it
 * is cheaper to list the set's members below the modulus, and build the congruence from those. */
static bool is_worth_listing(const Arithmetic *a, mpz_srcptr modulus) {
    mpz_t coprime;
    mpz_init(coprime);
    split_period(modulus, a->base, coprime);
    const bool worth =
        mpz_cmp_ui(coprime, 1) > 0 && mpz_cmp_ui(modulus, LONGEST_LISTED_PERIOD) <= 0;
    mpz_clear(coprime);
    return worth;
}

Ref atom_member(Arithmetic *a, const Term *term, Ref set) {
    Formulas *f = &a->formulas;
    if (!term)
        return REF_TRUE;
    Ranges ranges;
    if (formula_as_ranges(f, set, &ranges)) {
        const Ref natural = atom_natural(a, term);
        return both(f, natural, atom_test(a, term, ranges));
    }
    const Factor *factor = term_as_factor(term);
    Ref result = REF_TRUE;
    if (factor && factor->kind == FACTOR_QUOTIENT && member_of_shifted(a, factor, set, &result))
        return result;
    if (factor && factor->kind == FACTOR_REMAINDER && term_natural(factor->inner) &&
        is_worth_listing(a, &factor->divisor)) {
        const Node draft = {.kind = NODE_RESIDUES,
                            .operand_count = 1,
                            .operands = &set,
                            .modulus = factor->divisor};
        return atom_member(a, factor->inner, formula_set(f, draft, 0));
    }
    return atom_member_by_equation(a, term, set);
}

Ref atom_call(Arithmetic *a, Ref body, Variable first, const Term *const *arguments, size_t count) {
    const Node *node = node_of(&a->formulas, body);
    if (count == 1 && node->variable_count == 1 && node->variables[0] == first)
        return atom_member(a, arguments[0], body);
    return call_by_equations(a, body, first, arguments, count);
}
