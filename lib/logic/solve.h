/* Compiles formulas in whichever digit order is cheaper for each. */
#ifndef UPC_LOGIC_SOLVE_H
#define UPC_LOGIC_SOLVE_H

#include "logic/evaluate.h"

typedef struct Solver {
    Context *ctx;
    Evaluator evaluators[2]; /* lsd, msd */
} Solver;

Solver solver_open(const Formulas *formulas, uint32_t base);
void solver_close(Solver *solver);

/* Which order a result should have. */
typedef struct Wish {
    upc_order order; /* any is the cheaper */
    bool firm;       /* if not, the other order will do where it is far cheaper */
} Wish;

/* The automaton of a formula with at most one variable. Its order is stored. */
Dfa *solve_set(Solver *solver, Ref goal, Wish wish, upc_order *order);
/* Whether a formula with no variables holds. False on failure. */
bool solve_fact(Solver *solver, Ref fact);

#endif
