/* Is a relation definable in Presburger arithmetic, and by which formula, or why not? */
#ifndef UPC_DEFINABLE_DEFINABLE_H
#define UPC_DEFINABLE_DEFINABLE_H

#include "definable/condition.h"
#include "definable/witness.h"

typedef enum Answer { ANSWER_UNKNOWN, ANSWER_YES, ANSWER_NO } Answer;

/* What is known so far. It may be pursued again, with a greater demand. */
typedef struct Definability {
    Arena arena;
    Answer answer;
    bool finite;
    const Condition *formula; /* if it is; one may still be lacking */
    /* While it is: a formula that is wrong on just finitely many tuples, and those, in msd. */
    const Condition *rough;
    Dfa *mistakes;
    Witness witness; /* if it is not */
    unsigned effort; /* of the next round */
} Definability;

typedef enum Demand {
    DEMAND_GLANCE,  /* whatever a bounded amount of work finds */
    DEMAND_VERDICT, /* an answer */
    DEMAND_TEXT,    /* and with a yes, the formula, or in integer bases a rough one */
    DEMAND_FORMULA  /* the formula, however long */
} Demand;

static inline Definability definability_open(Context *ctx) {
    return (Definability){.arena = arena_open(ctx)};
}

static inline void definability_close(Definability *known) {
    dfa_free(known->arena.ctx, known->mistakes);
    arena_close(&known->arena);
}

/* Goes on until the demand is met, or fails at a limit. */
bool pursue_definability(Relation relation, Demand demand, Definability *known);

#endif
