/* Just enough logic to define other sets from a relation. Variables are numbered, and a predicate
 * has a track for each of its own, in their order. Operands are taken over. */
#ifndef UPC_DEFINABLE_PREDICATE_H
#define UPC_DEFINABLE_PREDICATE_H

#include "automaton/product.h"
#include "numbers/relation.h"

enum { MOST_VARIABLES = 64 };

/* A bit for each. */
typedef uint64_t Variables;

static inline Variables only(uint32_t variable) {
    return (Variables)1 << variable;
}

/* Variable `roles * i + r` stands for component i in the role r, and has its numeration. */
typedef struct Scope {
    Context *ctx;
    Relation relation;
    uint32_t roles;
} Scope;

typedef struct Predicate {
    Dfa *dfa;
    Variables variables;
} Predicate;

static inline uint32_t variable_of(const Scope *scope, uint32_t track, uint32_t role) {
    return scope->roles * track + role;
}

static inline bool scope_fits(const Scope *scope) {
    return scope->roles * scope->relation.tracks.count <= MOST_VARIABLES;
}

/* Those of all the tracks in one role. */
Variables variables_in_role(const Scope *scope, uint32_t role);

/* The relation itself, on one variable of each track. */
Predicate predicate_member(const Scope *scope, Variables variables);

typedef struct Weight {
    uint32_t variable;
    int64_t coefficient;
} Weight;

/* The sum is equal to the constant, or at most it; a null constant is 0. Its variables have one
 * numeration. */
Predicate predicate_linear(const Scope *scope, const Weight *weights, size_t count, bool equality,
                           mpz_srcptr constant);

/* Unless the connective is "and", both have the same variables. */
Predicate predicate_join(const Scope *scope, Predicate left, Connective connective,
                         Predicate right);
Predicate predicate_not(const Scope *scope, Predicate predicate);
Predicate predicate_exists(const Scope *scope, Variables bound, Predicate predicate);

static inline Predicate predicate_and(const Scope *scope, Predicate left, Predicate right) {
    return predicate_join(scope, left, CONNECTIVE_AND, right);
}

#endif
