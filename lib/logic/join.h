/* Automata with a variable for each track, and how to combine and quantify many of them. */
#ifndef UPC_LOGIC_JOIN_H
#define UPC_LOGIC_JOIN_H

#include "automaton/product.h"
#include "logic/formula.h"

/* With no variables, the automaton accepts everything or nothing. */
typedef struct Operand {
    const Dfa *dfa;
    bool negated;
    uint32_t count;
    const Variable *variables; /* ascending */
} Operand;

/* The automaton, complemented if need be. */
Dfa *operand_dfa(Context *ctx, Operand operand);

/* The conjunction or the exclusive or of the operands, whose order is changed. Those of their
 * variables that are not among the `free` ones are quantified; for an exclusive or, none. */
Dfa *join(Context *ctx, upc_order order, Connective connective, Operand *operands, size_t count,
          const Variable *free, uint32_t free_count);

#endif
