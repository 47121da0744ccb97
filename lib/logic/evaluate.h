/* Compiles formulas to automata in one digit order, from the leaves up and without recursion. */
#ifndef UPC_LOGIC_EVALUATE_H
#define UPC_LOGIC_EVALUATE_H

#include "logic/formula.h"

/* What an evaluator knows of a node. */
typedef struct Slot {
    Dfa *dfa;
    uint32_t waiting; /* uses still to come in the present goal */
    uint64_t work;    /* done in that goal when the automaton was finished */
} Slot;

/* The automata of kept nodes last from one goal to the next. */
typedef struct Evaluator {
    const Formulas *formulas;
    Notation notation;
    VEC(Slot) slots;
    Indices agenda; /* the latest goal's nodes, operands first */
} Evaluator;

void evaluator_close(Context *ctx, Evaluator *evaluator);

/* Lists in `agenda` the nodes that a goal needs and that have no automaton yet. */
bool evaluator_plan(Context *ctx, Evaluator *evaluator, Ref goal);
Dfa *evaluate(Context *ctx, Evaluator *evaluator, Ref goal);
/* Ends a goal or a plan. Kept nodes stay if they were finished within `work`. */
void evaluator_settle(Context *ctx, Evaluator *evaluator, uint64_t work);
/* Records the value of a node that has no variables. */
void evaluator_learn(Context *ctx, Evaluator *evaluator, Ref fact, bool holds);

#endif
