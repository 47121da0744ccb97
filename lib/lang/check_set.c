/* Sets. A set is checked as the formula that says a given variable is a member. */
#include "lang/checker.h"
#include "lang/pattern.h"
#include "logic/connectives.h"
#include "support/message.h"

/* ---- Enumerations ---- */

typedef struct Listing {
    VEC(Ranges) constant; /* the elements whose bounds are constants */
    Refs others;
} Listing;

static void list_element(Checker *c, Listing *listing, Syntax *element, Variable variable) {
    const size_t guards = c->guards.count;
    const bool is_range = element->kind == SYNTAX_RANGE;
    const bool endless = is_range && !element->first->next;
    const Term *low = check_term(c, is_range ? element->first : element);
    const Term *high = is_range && !endless ? check_term(c, element->first->next) : low;
    Arithmetic *a = arithmetic_at(c, element);
    if (!low || !high)
        return;
    if (low->count > 0 || high->count > 0 || c->guards.count > guards) {
        const Term *member = term_variable(a, variable);
        Ref test = atom_compare(a, member, is_range ? IS_AT_LEAST : IS_EQUAL, low);
        if (is_range && !endless)
            test = both(&a->formulas, test, atom_compare(a, member, IS_AT_MOST, high));
        test = guarded(c, guards, test);
        (void)VEC_PUSH(c->ctx, listing->others, test);
        return;
    }
    if (mpz_cmp(&low->constant, &high->constant) > 0 || (!endless && mpz_sgn(&high->constant) < 0))
        message_at(c->ctx, UPC_MESSAGE_WARNING, element->span,
                   "this adds no natural number to the set");
    mpz_t end;
    mpz_init(end);
    mpz_add_ui(end, &high->constant, 1);
    const Ranges interval =
        ranges_interval(&a->formulas.arena, &low->constant, endless ? NULL : end);
    mpz_clear(end);
    (void)VEC_PUSH(c->ctx, listing->constant, interval);
}

static Ref check_enumeration(Checker *c, Syntax *node, Variable variable) {
    Listing listing = {{0}, {0}};
    EACH_CHILD(element, node)
        list_element(c, &listing, element, variable);
    Formulas *f = formulas_at(c, node);
    const Ref listed = formula_ranges(
        f, variable, ranges_combine(&f->arena, listing.constant.at, listing.constant.count, false));
    VEC_FREE(c->ctx, listing.constant);
    (void)VEC_PUSH(c->ctx, listing.others, listed);
    return disjoin(f, &listing.others);
}

/* ---- Arithmetic on sets ---- */

/* The variable is in the set plus `shift`. */
static Ref shifted(Arithmetic *a, Ref set, Variable variable, const Term *shift) {
    const Term *before = term_subtract(a, term_variable(a, variable), shift);
    return atom_call(a, set, variable, &before, 1);
}

static Ref sumset(Arithmetic *a, Ref left, Ref right, Variable variable) {
    const Variable first = a->depth;
    const Term *parts[] = {term_variable(a, first), term_variable(a, first + 1)};
    a->depth += 2;
    Ref conditions[3];
    conditions[0] = atom_call(a, left, variable, &parts[0], 1);
    conditions[1] = atom_call(a, right, variable, &parts[1], 1);
    conditions[2] =
        atom_compare(a, term_variable(a, variable), IS_EQUAL, term_add(a, parts[0], parts[1]));
    a->depth = first;
    return exists_from(&a->formulas, first, all_of(&a->formulas, conditions, 3));
}

/* A finite list stays a list. A power of the base in the factor only appends zeros, so it stays out
 * of the equation. */
static Ref scaled(Arithmetic *a, Ref set, Variable variable, mpz_srcptr factor) {
    Formulas *f = &a->formulas;
    const Term *member = term_variable(a, variable);
    Ranges listed;
    if (mpz_sgn(factor) > 0 && formula_as_ranges(f, set, &listed) &&
        node_of(f, set)->variable_count == 1 && node_of(f, set)->variables[0] == variable &&
        ranges_bounded(&listed)) {
        const Ref within = atom_test(a, term_quotient(a, member, factor), listed);
        return both(f, within, atom_test(a, member, ranges_multiples(&f->arena, factor)));
    }
    const uint64_t base = a->base;
    const Big root = big_view(&base, 1);
    mpz_t rest;
    mpz_t power;
    mpz_inits(rest, power, NULL);
    mpz_ui_pow_ui(power, base, mpz_sgn(factor) ? mpz_remove(rest, factor, &root) : 0);
    const Variable part = a->depth++;
    const Term *original = term_variable(a, part);
    const Ref in_set = atom_call(a, set, variable, &original, 1);
    set = exists_from(
        f, part, both(f, in_set, atom_compare(a, member, IS_EQUAL, term_scale(a, original, rest))));
    a->depth = part;
    const Term *high = term_quotient(a, member, power);
    set = atom_call(a, set, variable, &high, 1);
    set = both(f, set, atom_test(a, member, ranges_multiples(&f->arena, power)));
    mpz_clears(rest, power, NULL);
    return set;
}

/* Applies the operator before `operand` to a set and a term, in either order. */
static Ref apply_term(Checker *c, const Syntax *chain, const Syntax *operand, Ref set,
                      const Term *term, Variable variable) {
    Arithmetic *a = arithmetic_at(c, chain);
    if (!term)
        return set;
    if (chain->kind == SYNTAX_SUM)
        return shifted(a, set, variable,
                       operand->sign == SIGN_MINUS ? term_subtract(a, term_of_int(a, 0), term)
                                                   : term);
    if (operand->sign == SIGN_NONE && term->count == 0)
        return scaled(a, set, variable, &term->constant);
    complain(c, sign_span(operand),
             "a set can only be multiplied by a constant; for more, write { n : ... in S }");
    return set;
}

/* Terms are combined as terms up to the first set. */
static Ref check_arithmetic(Checker *c, Syntax *node, Variable variable) {
    const size_t guards = c->guards.count;
    Syntax *operand = node->first;
    const Term *term = NULL;
    for (; sort_of(c, operand) != SORT_SET; operand = operand->next)
        term = operand == node->first ? check_term(c, operand)
                                      : check_operation(c, node, term, operand);
    Ref set = REF_TRUE;
    for (const Syntax *first_set = operand; operand; operand = operand->next) {
        if (sort_of(c, operand) == SORT_TERM) {
            set = apply_term(c, node, operand, set, check_term(c, operand), variable);
            continue;
        }
        const Ref right = check_set(c, operand, variable);
        if (operand != node->first &&
            (operand->sign != SIGN_NONE || (operand != first_set && node->kind == SYNTAX_PRODUCT)))
            complain(c, sign_span(operand), "`%.*s` cannot take a set here%s",
                     SPAN_TEXT(sign_span(operand)),
                     operand->sign == SIGN_MINUS ? "; the difference of sets is written A \\ B"
                                                 : "");
        else if (operand == first_set)
            set = apply_term(c, node, operand, right, term, variable);
        else
            set = sumset(arithmetic_at(c, node), set, right, variable);
    }
    return guarded(c, guards, set);
}

/* ---- Other sets ---- */

/* `(x > 3) & (y < 9)` is a valid set, but was probably meant as a formula in two variables. */
static void check_same_variable(Checker *c, const Syntax **first, const Syntax *name) {
    if (*first && name && (*first)->name != name->name)
        message_at(c->ctx, UPC_MESSAGE_WARNING, name->span,
                   "each of these formulas is taken as a set, so `%.*s` and `%.*s` stand for the "
                   "same number; "
                   "to relate two variables, use `and` and `or`",
                   SPAN_TEXT((*first)->span), SPAN_TEXT(name->span));
    *first = *first ? *first : name;
}

static Ref check_algebra(Checker *c, Syntax *node, Variable variable) {
    Refs operands = {0};
    const Syntax *first_name = NULL;
    EACH_CHILD(operand, node) {
        const Ref ref = check_set(c, operand, variable) ^ (operand->sign == SIGN_MINUS);
        if (sort_of(c, operand) == SORT_FORMULA && ok(c->ctx))
            check_same_variable(c, &first_name, c->latest_implicit);
        (void)VEC_PUSH(c->ctx, operands, ref);
    }
    Formulas *f = formulas_at(c, node);
    return node->kind == SYNTAX_UNION ? disjoin(f, &operands) : conjoin(f, &operands);
}

static Ref check_builder(Checker *c, Syntax *node, Variable variable) {
    const size_t scope = c->shadowed.count;
    bind_variable(c, node->first, variable);
    const Ref set = check_formula(c, node->first->next);
    unbind_to(c, scope);
    return set;
}

static Ref check_words(Checker *c, Syntax *node, Variable variable) {
    if ((node->flags & FLAG_LSD) && (node->flags & FLAG_MSD))
        complain(c, node->span, "this cannot be both `lsd` and `msd`");
    Node draft = {.kind = NODE_RECIPE, .recipe = pattern_recipe(node)};
    if (node->kind == SYNTAX_LOAD)
        draft = (Node){.kind = NODE_LOADED,
                       .ranges = ranges_constant(true),
                       .loaded = check_load(c, node, false)};
    else if (c->errors < MAX_ERRORS)
        c->errors += pattern_check(c->ctx, node, c->arithmetic.base);
    return formula_set(formulas_at(c, node), draft, variable);
}

/* Returns whether the formula has a free variable. */
static bool check_implicit(Checker *c, Syntax *node, Variable variable, Ref *set) {
    Implicit implicit = {variable, NULL};
    Implicit *outer = c->implicit;
    const unsigned errors = c->errors;
    c->implicit = &implicit;
    *set = check_formula(c, node);
    c->implicit = outer;
    c->latest_implicit = implicit.name;
    return implicit.name || c->errors > errors || !ok(c->ctx);
}

static Ref check_other(Checker *c, Syntax *node, Variable variable) {
    Ref set = REF_TRUE;
    const unsigned errors = c->errors;
    if (sort_of(c, node) == SORT_FORMULA) {
        if (!check_implicit(c, node, variable, &set))
            complain(
                c, node->span,
                "a set is needed here, and this formula has no free variable of its own; formulas "
                "are joined with `and`, `or` and `not`");
    } else if (node->kind == SYNTAX_NAME) {
        complain_of_name(c, node, SYMBOL_SET);
    } else {
        check_term(c, node);
        if (c->errors == errors)
            complain(c, node->span,
                     "a set is needed here, and this is a number; the set of just that number is "
                     "written {%.*s}",
                     SPAN_TEXT(node->span));
    }
    return set;
}

Ref check_set(Checker *c, Syntax *node, Variable variable) {
    if (!ok(c->ctx))
        return REF_TRUE;
    if (sort_of(c, node) != SORT_SET)
        return check_other(c, node, variable);
    switch (node->kind) {
    case SYNTAX_NAME:
        return formula_call(formulas_at(c, node), look_up(c, node)->formula, &variable);
    case SYNTAX_COMPLEMENT:
        return negate(check_set(c, node->first, variable));
    case SYNTAX_UNION:
    case SYNTAX_INTERSECTION:
        return check_algebra(c, node, variable);
    case SYNTAX_ENUMERATION:
        return check_enumeration(c, node, variable);
    case SYNTAX_BUILDER:
        return check_builder(c, node, variable);
    case SYNTAX_PATTERN:
    case SYNTAX_LOAD:
        return check_words(c, node, variable);
    default:
        return check_arithmetic(c, node, variable);
    }
}

Ref check_outer_set(Checker *c, Syntax *node, Variable variable) {
    Ref set = REF_TRUE;
    if (sort_of(c, node) == SORT_SET || node->kind == SYNTAX_NAME)
        return check_set(c, node, variable);
    if (sort_of(c, node) == SORT_TERM) {
        check_implicit(c, node, variable, &set);
    } else if (!check_implicit(c, node, variable, &set) && node->kind != SYNTAX_TRUE &&
               node->kind != SYNTAX_FALSE) {
        message_at(
            c->ctx, UPC_MESSAGE_WARNING, node->span,
            "this formula has no free variable, so its set is all numbers if it holds and none if "
            "not; to test it, use `assert`");
    }
    return set;
}
