#include "lang/assertion.h"

#include "logic/connectives.h"
#include "numbers/walk.h"
#include "support/message.h"
#include "support/output.h"

/* Keeps the automata of a formula's conjuncts, which the search for a counterexample needs again.
 */
static void keep_conjuncts(const Formulas *f, Ref formula) {
    const Node *node = node_of(f, formula);
    const bool is_conjunction = node->kind == NODE_AND && !is_negated(formula);
    for (uint32_t i = 0; i < (is_conjunction ? node->operand_count : 1); i++) {
        Node *conjunct = node_of(f, is_conjunction ? node->operands[i] : formula);
        conjunct->kept = true;
    }
}

/* The least value of `variable`, the first one still free, with which `formula` can hold. */
static bool least_value(Formulas *f, Solver *solver, Ref formula, Variable variable,
                        mpz_ptr value) {
    upc_order order = UPC_ORDER_ANY;
    Dfa *values = solve_set(solver, exists_from(f, variable + 1, formula),
                            (Wish){UPC_ORDER_ANY, false}, &order);
    const bool found = least_member(
        f->ctx, (Set){values, order, solver->evaluators[0].notation.numeration}, value);
    dfa_free(f->ctx, values);
    return found;
}

/* Gives a formula's first variable a value, and then moves it past the others and quantifies it. */
static Ref with_value(Formulas *f, Ref formula, Variable variable, Variable count,
                      mpz_srcptr value) {
    formula = both(f, formula, formula_ranges(f, variable, ranges_point(&f->arena, value)));
    const Node *node = node_of(f, formula);
    Variable *moved = arena_copy(&f->arena, node->variables, node->variable_count, sizeof *moved);
    if (!moved || node->variable_count == 0)
        return formula;
    moved[0] = count;
    formula = exists_from(f, count, formula_call(f, formula, moved));
    node_of(f, formula)->kept = true;
    return formula;
}

/* Each variable in turn takes its least value. */
static void put_counterexample(Output *out, Formulas *f, Solver *solver,
                               const Assertion *assertion) {
    const Variable count = (Variable)assertion->count;
    Ref formula = assertion->refutation;
    Ref in_left = assertion->in_left;
    mpz_t value;
    mpz_init(value);
    for (Variable v = 0; v < count && least_value(f, solver, formula, v, value); v++) {
        const bool is_member = assertion->compares_sets && v + 1 == count;
        put(out, is_member ? ": " : v == 0 ? " for " : ", ");
        if (!is_member)
            put_format(out, "%.*s = ", SPAN_TEXT(assertion->names[v]));
        put_big(out, value);
        formula = with_value(f, formula, v, count, value);
        if (assertion->compares_sets)
            in_left = with_value(f, in_left, v, count, value);
        if (is_member)
            put(out, solve_fact(solver, in_left) ? " is in the left set but not in the right"
                                                 : " is in the right set but not in the left");
    }
    mpz_clear(value);
}

bool run_assertion(Formulas *f, Solver *solver, const Assertion *assertion) {
    Context *ctx = f->ctx;
    ctx->where = f->span = assertion->span;
    const Ref refuted = exists_from(f, 0, assertion->refutation);
    if (assertion->count > 0)
        keep_conjuncts(f, assertion->refutation);
    if (!solve_fact(solver, refuted))
        return ok(ctx);
    Output text = output_open(ctx, NULL, NULL);
    put(&text, "");
    put_counterexample(&text, f, solver, assertion);
    const bool too_large = context_recover(ctx);
    if (ok(ctx))
        message_at(ctx, UPC_MESSAGE_ERROR, assertion->span, "this assertion fails%s%s",
                   text.pending.at ? text.pending.at : "",
                   too_large ? " (the search for a counterexample reached a limit)" : "");
    output_close(&text);
    return false;
}
