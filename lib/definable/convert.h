/* Relations in other orders and numerations. `known` is what is known of a relation's definability,
 * and is pursued only if there is no other way. */
#ifndef UPC_DEFINABLE_CONVERT_H
#define UPC_DEFINABLE_CONVERT_H

#include "definable/definable.h"

/* Fails with UPC_ERROR_INPUT if the relation has no automaton there, or none that can be found. */
Dfa *convert_relation(Relation relation, Definability *known, Tracks target);

/* The first tuple that is in just one of two relations of one arity; null if they are equal. */
const Big *first_difference(Arena *arena, const Relation relations[2],
                            Definability *const known[2]);

#endif
