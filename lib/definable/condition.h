/* Formulas of Presburger arithmetic with no quantifier. They hold in any numeration.
 *
 * They live in an arena. After a failure they are null, which every function here accepts. */
#ifndef UPC_DEFINABLE_CONDITION_H
#define UPC_DEFINABLE_CONDITION_H

#include "numbers/relation.h"

typedef enum ConditionKind {
    CONDITION_ATOM,
    CONDITION_AND,
    CONDITION_OR,
    CONDITION_XOR
} ConditionKind;

typedef struct Condition Condition;
struct Condition {
    ConditionKind kind;
    uint32_t arity;
    size_t cost; /* about the length of its text */

    /* An atom says that a sum is in a set. If that has no cuts, it is true or false outright. */
    const int64_t *coefficients;
    Ranges ranges;

    size_t count;
    const Condition *const *parts;
};

typedef VEC(const Condition *) Conditions;

const Condition *condition_constant(Arena *arena, uint32_t arity, bool value);
const Condition *condition_atom(Arena *arena, uint32_t arity, const int64_t *coefficients,
                                Ranges ranges);
const Condition *condition_not(Arena *arena, const Condition *condition);
/* Of one part or more. Constants are dropped, and atoms about one sum are merged. */
const Condition *condition_join(Arena *arena, ConditionKind kind, const Condition *const *parts,
                                size_t count);
const Condition *condition_pair(Arena *arena, const Condition *left, ConditionKind kind,
                                const Condition *right);
/* A whole copy in `arity` variables, among which its variable i is track_of[i]. */
const Condition *condition_lift(Arena *arena, const Condition *condition, uint32_t arity,
                                const uint32_t *track_of);

bool condition_holds(const Condition *condition, const Big *tuple);
/* The tracks of each sum have one numeration. */
Dfa *condition_dfa(Context *ctx, Tracks tracks, const Condition *condition);

#endif
