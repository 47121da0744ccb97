/* Automata with a variable for each track, and how to combine and quantify many of them. */
#ifndef UPC_LANG_RELATION_H
#define UPC_LANG_RELATION_H

#include "automaton/product.h"
#include "lang/formula.h"

/* With no variables, the automaton accepts everything or nothing. */
typedef struct Relation {
    const Dfa *dfa;
    bool negated;
    uint32_t count;
    const Variable *variables; /* ascending */
} Relation;

/* The automaton, complemented if need be. */
Dfa *relation_dfa(Context *ctx, Relation relation);

/* The conjunction or the exclusive or of the operands, whose order is changed. Those of their
 * variables that are not among the `free` ones are quantified; for an exclusive or, none. */
Dfa *relations_combine(Context *ctx, upc_order order, Connective connective, Relation *operands,
                       size_t count, const Variable *free, uint32_t free_count);

#endif
