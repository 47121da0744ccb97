/* Formulas in one variable, from what is known of periodic sets. */
#ifndef UPC_DEFINABLE_SINGLE_H
#define UPC_DEFINABLE_SINGLE_H

#include "definable/condition.h"

/* Null, with no failure, if the set is not periodic. */
const Condition *describe_naturals(Arena *arena, Set set);
/* These two are for finite sets. */
const Condition *list_naturals(Arena *arena, Set set);
const Condition *list_integers(Arena *arena, Relation set);

#endif
