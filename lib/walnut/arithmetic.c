/* Arithmetic in one numeration is gathered into the engine's terms. A result gets a variable only
 * where it passes to an automaton or to another numeration. */
#include "logic/connectives.h"
#include "walnut/meaning.h"

Variable next_depth(Prover *p) {
    return new_variable(&p->formulas, 0);
}

/* An operand, as an operator in some numeration sees it. */
typedef struct Side {
    Meaning meaning;
    const Term *term;
    Claim scope; /* a node */
} Side;

static bool has_definition(const Side *side) {
    return side->meaning.kind == MEANS_VARIABLE && side->meaning.first < side->meaning.end;
}

static Side side_of(Prover *p, const Meaning *meaning, const Tape *tape) {
    Side side = {*meaning, meaning->term, {{0}, NULL, REF_TRUE}};
    if (meaning->kind == MEANS_SUM && meaning->tape != tape)
        side.meaning = as_variable(p, meaning);
    if (side.meaning.kind == MEANS_SUM) {
        side.scope = meaning->claim;
    } else if (side.meaning.kind == MEANS_VARIABLE) {
        side.scope = claim_variable(p, side.meaning.depth, tape);
        side.term = term_variable(&p->formulas, variable_at(p, side.meaning.depth, tape));
    } else if (mpz_sgn(&meaning->term->constant) < 0 &&
               !numeration_signed(tape->notation.numeration)) {
        fail(p->s->ctx, UPC_ERROR_INPUT, "this needs a negative constant, and %s_%s has none",
             order_name(tape->notation.order), tape->system);
    }
    return side;
}

static Claim with_condition(Prover *p, Claim node, Ref condition) {
    return with_formula(node, both(&p->formulas, node.formula, condition));
}

Meaning as_variable(Prover *p, const Meaning *meaning) {
    Formulas *f = &p->formulas;
    const Side side = side_of(p, meaning, meaning->tape);
    const Variable depth = next_depth(p);
    const Term *variable = term_variable(f, variable_at(p, depth, meaning->tape));
    if (!ok(f->ctx))
        return (Meaning){0};
    const Claim scope = claim_and(p, side.scope, claim_variable(p, depth, meaning->tape));
    return (Meaning){.kind = MEANS_VARIABLE,
                     .claim =
                         with_condition(p, scope, atom_compare(f, side.term, IS_EQUAL, variable)),
                     .first = depth,
                     .end = f->depth,
                     .depth = depth};
}

Claim bind_term(Prover *p, Claim claim, const Meaning *term) {
    return claim_exists(p, claim_and(p, claim, term->claim), term->first, term->end);
}

static Claim bind_sides(Prover *p, Claim claim, const Side *left, const Side *right) {
    if (has_definition(left))
        claim = bind_term(p, claim, &left->meaning);
    return has_definition(right) ? bind_term(p, claim, &right->meaning) : claim;
}

/* Division rounds down, whatever the signs. */
static const Term *quotient_of(Formulas *f, const Term *left, const Term *right) {
    if (mpz_sgn(&right->constant) == 0) {
        fail(f->ctx, UPC_ERROR_INPUT, "this is a division by zero");
        return NULL;
    }
    if (mpz_sgn(&right->constant) < 0) {
        left = term_subtract(f, term_of_int(f, 0), left);
        right = term_subtract(f, term_of_int(f, 0), right);
    }
    return right ? term_quotient(f, left, &right->constant) : NULL;
}

static const Term *result_of(Formulas *f, const Term *left, PhraseKind operation,
                             const Term *right) {
    switch (operation) {
    case PHRASE_PLUS:
        return term_add(f, left, right);
    case PHRASE_MINUS:
        return term_subtract(f, left, right);
    case PHRASE_TIMES:
        return left->count == 0 ? term_scale(f, right, &left->constant)
                                : term_scale(f, left, &right->constant);
    default:
        return quotient_of(f, left, right);
    }
}

static bool is_zero(const Meaning *meaning) {
    return is_constant(meaning) && mpz_sgn(&meaning->term->constant) == 0;
}

static bool is_linear(Context *ctx, const Meaning *left, PhraseKind operation,
                      const Meaning *right) {
    if (operation == PHRASE_OVER && !is_constant(right))
        return fail(ctx, UPC_ERROR_INPUT, "a divisor must be a constant");
    return operation != PHRASE_TIMES || is_constant(left) || is_constant(right) ||
           fail(ctx, UPC_ERROR_INPUT, "one factor of a product must be a constant");
}

Meaning calculate(Prover *p, const Meaning *left, PhraseKind operation, const Meaning *right,
                  const Tape *tape) {
    Formulas *f = &p->formulas;
    if (left->kind == MEANS_WORD || right->kind == MEANS_WORD)
        return calculate_with_word(p, left, operation, right, tape);
    Meaning result = {.kind = MEANS_NUMBER, .tape = tape};
    if (is_constant(left) && is_constant(right)) {
        result.term = result_of(f, left->term, operation, right->term);
        return result;
    }
    if (operation == PHRASE_TIMES && (is_zero(left) || is_zero(right))) {
        result.term = term_of_int(f, 0);
        return result;
    }
    const Side a = side_of(p, left, tape);
    const Side b = side_of(p, right, tape);
    if (!ok(f->ctx) || !is_linear(f->ctx, left, operation, right) ||
        !(result.term = result_of(f, a.term, operation, b.term)))
        return (Meaning){0};
    result.kind = MEANS_SUM;
    result.claim = claim_and(p, a.scope, b.scope);
    if (operation == PHRASE_MINUS && !numeration_signed(tape->notation.numeration))
        result.claim = with_condition(p, result.claim, atom_natural(f, result.term));
    if (has_definition(&a) || has_definition(&b)) {
        result = as_variable(p, &result);
        result.claim = bind_sides(p, result.claim, &a, &b);
    }
    return result;
}

Claim compare_terms(Prover *p, const Meaning *left, Comparison comparison, const Meaning *right,
                    const Tape *tape) {
    Formulas *f = &p->formulas;
    if (left->kind == MEANS_WORD || right->kind == MEANS_WORD)
        return compare_with_word(p, left, comparison, right, tape);
    if (is_constant(left) && is_constant(right))
        return claim_constant(atom_compare(f, left->term, comparison, right->term) == REF_TRUE);
    const Side a = side_of(p, left, tape);
    const Side b = side_of(p, right, tape);
    if (!ok(f->ctx))
        return (Claim){0};
    const Ref atom = atom_compare(f, a.term, comparison, b.term);
    return bind_sides(p, with_condition(p, claim_and(p, a.scope, b.scope), atom), &a, &b);
}
