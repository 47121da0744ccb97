/* Tuples of terms, lists of them, and arithmetic on sets of tuples. */
#include "lang/checker.h"
#include "logic/connectives.h"

const Term **member_terms(Checker *c, Shape member) {
    const Term **terms = NEW(&c->formulas.arena, const Term *, member.arity);
    for (size_t i = 0; terms && i < member.arity; i++)
        terms[i] = term_variable(&c->formulas, member.components[i].variable);
    return terms;
}

const Term **check_terms(Checker *c, Syntax *node) {
    const size_t arity = arity_of(node);
    const Term **terms = NEW(&c->formulas.arena, const Term *, arity);
    Syntax *component = first_component(node);
    for (size_t i = 0; terms && i < arity; i++, component = component->next)
        terms[i] = check_term(c, component);
    return terms;
}

Ref member_call(Formulas *f, Ref set, Shape member, const Term *const *terms) {
    return terms && member.arity > 0
               ? atom_call(f, set, member.components->variable, terms, member.arity)
               : set;
}

static Ref is_multiple(Checker *c, Shape member, mpz_srcptr scale, const Term *const *terms) {
    Formulas *f = &c->formulas;
    Refs equations = {0};
    for (size_t i = 0; i < member.arity && terms && ok(c->ctx); i++) {
        const Term *value = term_scale(f, terms[i], scale);
        refs_add(f, &equations,
                 atom_compare(f, term_variable(f, member.components[i].variable), IS_EQUAL, value));
    }
    return conjoin(f, &equations);
}

Ref check_tuple_list(Checker *c, Syntax *node, Shape member) {
    const Big one = big_of(&c->formulas.arena, 1);
    Refs cases = {0};
    EACH_CHILD(element, node) {
        const size_t guards = c->guards.count;
        if (!has_arity(c, element, arity_of(element), member))
            break;
        const Term **terms = check_terms(c, element);
        formulas_at(c, element);
        refs_add(&c->formulas, &cases, guarded(c, guards, is_multiple(c, member, &one, terms)));
    }
    return disjoin(formulas_at(c, node), &cases);
}

/* ---- Arithmetic on sets of tuples ---- */

/* What a chain has come to: some terms, in variables that the conditions put in their sets. */
typedef struct Partial {
    const Term **terms;
    Big scale;
    Refs conditions;
} Partial;

static const Term **some_member(Checker *c, Syntax *set, Shape member, Partial *partial) {
    const Shape own = new_member(c, member);
    refs_add(&c->formulas, &partial->conditions, check_set(c, set, own));
    return member_terms(c, own);
}

static void add_operand(Checker *c, Syntax *operand, Shape member, Partial *partial) {
    const bool is_set = sort_of(c, operand) == SORT_SET;
    if (is_set && operand->sign == SIGN_MINUS)
        complain(c, sign_span(operand),
                 "`-` cannot take a set here; the difference of sets is written A \\ B");
    const Term **terms = is_set ? some_member(c, operand, member, partial)
                         : has_arity(c, operand, arity_of(operand), member)
                             ? check_terms(c, operand)
                             : NULL;
    for (size_t i = 0; terms && partial->terms && i < member.arity; i++)
        terms[i] = (operand->sign == SIGN_MINUS ? term_subtract : term_add)(
            &c->formulas, partial->terms[i], terms[i]);
    partial->terms = terms ? terms : partial->terms;
}

static void multiply_operand(Checker *c, Syntax *operand, Shape member, Partial *partial) {
    const bool is_set = sort_of(c, operand) == SORT_SET;
    const Term *factor = is_set ? NULL : check_term(c, operand);
    if (operand->sign != SIGN_NONE || (is_set && partial->terms) || (factor && factor->count > 0)) {
        complain(c, operand->span, "a set can only be multiplied by a constant");
    } else if (is_set) {
        partial->terms = some_member(c, operand, member, partial);
    } else if ((factor = term_scale(&c->formulas, factor, &partial->scale))) {
        partial->scale = factor->constant;
    }
}

Ref check_tuple_arithmetic(Checker *c, Syntax *node, Shape member) {
    const size_t guards = c->guards.count;
    const Variable first = c->formulas.depth;
    Partial partial = {.scale = big_of(&c->formulas.arena, 1)};
    EACH_CHILD(operand, node)
        (node->kind == SYNTAX_SUM ? add_operand : multiply_operand)(c, operand, member, &partial);
    Formulas *f = formulas_at(c, node);
    refs_add(f, &partial.conditions, is_multiple(c, member, &partial.scale, partial.terms));
    f->depth = first;
    return guarded(c, guards, exists_from(f, first, conjoin(f, &partial.conditions)));
}
