/* Sets of any arity, and sequences, in other orders and numerations. */
#ifndef UPC_DEFINABLE_CONVERT_SEQUENCE_H
#define UPC_DEFINABLE_CONVERT_SEQUENCE_H

#include "numbers/sequence.h"

/* Both fail with UPC_ERROR_INPUT if there is no automaton in the target. */
Dfa *convert_indices(Context *ctx, Relation indices, Tracks target);
/* Negative indices that the target cannot spell, or the source has no terms for, are refused. */
Dfa *convert_sequence(Context *ctx, Sequence sequence, Tracks target);

#endif
