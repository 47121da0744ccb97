/* A linear atom is one automaton for each cut, or if it has many, an equation with a further track.
 * Quotients and remainders are first taken out, in a graph of the atom's own. */
#include "logic/atom.h"
#include "logic/build.h"
#include "logic/evaluate.h"
#include "logic/substitute.h"
#include "numbers/linear.h"
#include "numbers/tracks.h"

enum { FEW_CUTS = 2, MANY_CUTS = 1 << 21 };

typedef struct Sum {
    Context *ctx;
    Layout layout;
    Notation notation;
    uint32_t count;
    Variable variables[MAX_LAYERS];
    Big coefficients[MAX_LAYERS];
} Sum;

static Dfa *build_cuts(const Sum *sum, const Ranges *ranges) {
    Context *ctx = sum->ctx;
    Dfa *below[FEW_CUTS] = {NULL};
    Operand operands[FEW_CUTS];
    mpz_t last;
    mpz_init(last);
    const bool is_point = ranges_single(ranges);
    const size_t count = is_point ? 1 : ranges->count;
    for (size_t i = 0; i < count; i++) {
        mpz_sub_ui(last, &ranges->cuts[i], !is_point);
        const Linear atom = {sum->count, sum->coefficients, is_point, *last};
        below[i] = linear_dfa(ctx, sum->notation, &atom);
        operands[i] = (Operand){below[i], !is_point && i == 0, sum->count, sum->variables};
    }
    mpz_clear(last);
    Dfa *dfa = join(ctx, sum->layout, CONNECTIVE_AND, operands, count, sum->variables, sum->count);
    for (size_t i = 0; i < count; i++)
        dfa_free(ctx, below[i]);
    return dfa;
}

/* The sum is v or, with `mirrored`, -v - 1, for a number v in the ranges. */
static Dfa *build_equation(Sum *sum, const Ranges *ranges, bool mirrored) {
    Context *ctx = sum->ctx;
    Arena arena = arena_open(ctx);
    const Variable last = sum->variables[sum->count - 1];
    sum->variables[sum->count] = scope_after(last) + first_like(last);
    sum->coefficients[sum->count] = big_of(&arena, mirrored ? 1 : -1);
    const Linear atom = {sum->count + 1, sum->coefficients, true,
                         big_of(&arena, -(int64_t)mirrored)};
    const Ranges values = mirrored ? ranges_of_mirror(&arena, ranges) : *ranges;
    Dfa *parts[] = {ok(ctx) ? linear_dfa(ctx, sum->notation, &atom) : NULL, NULL};
    parts[1] = ranges_dfa(ctx, sum->notation, &values);
    Operand operands[] = {{parts[0], false, sum->count + 1, sum->variables},
                          {parts[1], false, 1, sum->variables + sum->count}};
    Dfa *dfa = join(ctx, sum->layout, CONNECTIVE_AND, operands, 2, sum->variables, sum->count);
    dfa_free(ctx, parts[0]);
    dfa_free(ctx, parts[1]);
    arena_close(&arena);
    return dfa;
}

static Dfa *build_linear(Context *ctx, Layout layout, const Node *atom) {
    if (!allow_tracks(ctx, atom->variable_count + 1))
        return NULL;
    Sum sum = {ctx, layout, notation_for(layout, atom->variables[0]), atom->variable_count,
               {0}, {{0}}};
    for (uint32_t i = 0; i < sum.count; i++) {
        sum.variables[i] = atom->variables[i];
        sum.coefficients[i] = atom->term->summands[i].coefficient;
    }
    if (!ranges_periodic(&atom->ranges) && atom->ranges.count <= FEW_CUTS)
        return build_cuts(&sum, &atom->ranges);
    Dfa *dfa = build_equation(&sum, &atom->ranges, false);
    if (!term_natural(atom->term) && !numeration_signed(sum.notation.numeration))
        dfa_combine(ctx, &dfa, CONNECTIVE_OR, build_equation(&sum, &atom->ranges, true));
    return dfa;
}

/* Many more cuts are now worth making, to turn the atom inside out. */
static Dfa *build_fields(Context *ctx, Layout layout, const Node *atom) {
    Formulas own;
    Dfa *dfa = NULL;
    if (formulas_open_like(ctx, layout.formulas, &own)) {
        own.most_cuts = MANY_CUTS;
        own.depth = first_bound(atom);
        layout.formulas = &own;
        Ref formula = atom_test(&own, term_copy(&own, atom->term), atom->ranges);
        const Node *node = node_of(&own, formula);
        const Ref sign = is_negated(formula);
        if (node->kind == NODE_ATOM && node->height > 0) {
            if (!atom_by_cases(&own, node->term, node->ranges, FACTOR_REMAINDER, &formula))
                formula = atom_by_names(&own, node->term, node->ranges);
            dfa = evaluate_instead(ctx, layout, true, formula ^ sign, atom);
        } else if (atom->height == 0 && (node->traits & HAS_FIELDS)) {
            dfa = build_linear(ctx, layout, atom);
        } else {
            dfa = evaluate_instead(ctx, layout, true, formula, atom);
        }
    }
    formulas_close(&own);
    return dfa;
}

Dfa *build_atom(Context *ctx, Layout layout, const Node *atom) {
    if (atom->traits & HAS_FIELDS)
        return build_fields(ctx, layout, atom);
    return atom->variable_count == 1
               ? ranges_dfa(ctx, notation_for(layout, atom->variables[0]), &atom->ranges)
               : build_linear(ctx, layout, atom);
}
