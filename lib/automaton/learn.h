/* Determinisation by learning the result and proving it. */
#ifndef UPC_AUTOMATON_LEARN_H
#define UPC_AUTOMATON_LEARN_H

#include "automaton/reduce.h"

/* The minimal automaton. Null with no failure if it is so large that learning gains nothing. */
Dfa *determinize_by_learning(Context *ctx, const Reduced *reduced);

#endif
