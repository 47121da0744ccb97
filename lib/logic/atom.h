/* Atoms about terms, lowered to formulas.
 *
 * A test of one factor is turned inside out: `(n / 2^40) % 2 == 1` becomes ranges on n, and no
 * equation is ever built. Several factors go into one linear atom, after the quotients and
 * remainders among them have been given variables. A sequence's index is assumed not negative. */
#ifndef UPC_LOGIC_ATOM_H
#define UPC_LOGIC_ATOM_H

#include "logic/term.h"

typedef enum Comparison {
    IS_EQUAL,
    IS_UNEQUAL,
    IS_LESS,
    IS_GREATER,
    IS_AT_MOST,
    IS_AT_LEAST
} Comparison;

/* The term is in a set of integers, which lives in the formulas' arena. */
Ref atom_test(Arithmetic *a, const Term *term, Ranges ranges);
Ref atom_natural(Arithmetic *a, const Term *term);
Ref atom_compare(Arithmetic *a, const Term *left, Comparison comparison, const Term *right);

/* `body` with terms for the `count` variables from `first` on; false if one is negative. */
Ref atom_call(Arithmetic *a, Ref body, Variable first, const Term *const *arguments, size_t count);
/* The same for a formula with at most one variable. */
Ref atom_member(Arithmetic *a, const Term *term, Ref set);
/* The same again, by way of an equation, whatever the set. */
Ref atom_member_by_equation(Arithmetic *a, const Term *term, Ref set);

/* If some factors of a sum have few values but a costly graph, goes through their values. */
bool atom_by_cases(Arithmetic *a, const Term *term, Ranges ranges, Ref *result);

#endif
