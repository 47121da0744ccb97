/* Compiles formulas in whichever digit order is cheaper for each. */
#ifndef UPC_LANG_SOLVE_H
#define UPC_LANG_SOLVE_H

#include "lang/evaluate.h"

typedef struct Solver {
    Context *ctx;
    Evaluator evaluators[2]; /* lsd, msd */
} Solver;

Solver solver_open(const Formulas *formulas, uint32_t base);
void solver_close(Solver *solver);

/* The automaton of a formula with at most one variable, in `*order`; if that is UPC_ORDER_ANY, in
 * the cheaper order, which is stored. */
Dfa *solve_set(Solver *solver, Ref goal, upc_order *order);
/* Whether a formula with no variables holds. False on failure. */
bool solve_fact(Solver *solver, Ref fact);

#endif
