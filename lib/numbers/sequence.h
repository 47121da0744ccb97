/* A sequence is a relation whose automaton has outputs. Its members are all the indices, so its
 * final states are those where spellings end, and the output there is the term. Any other state has
 * the output 0.
 *
 * What can be done to a set can be done to a sequence, a plane at a time. Number its values from 0
 * up: plane j is the set of the indices whose value has bit j set in its number. So k values make
 * log k sets, and none has more states than the sequence. */
#ifndef UPC_NUMBERS_SEQUENCE_H
#define UPC_NUMBERS_SEQUENCE_H

#include "numbers/relation.h"

typedef Relation Sequence;

/* Ascending, and in an arena. */
typedef struct Values {
    size_t count;
    const int64_t *at;
} Values;

/* Sorts an array that lives in an arena, and drops its repeats. */
Values values_sorted(int64_t *items, size_t count);
unsigned count_planes(Values values);
/* The values of one plane. Ranges also hold some numbers that are not values. */
Ranges plane_values(Arena *arena, Values values, unsigned plane);
/* Reports that a value does not fit an int64_t, and returns false. */
bool fail_large_value(Context *ctx);

/* The outputs of the final states. */
Values sequence_values(Arena *arena, const Dfa *sequence);
/* The set of the indices whose term is in `ranges`. */
Dfa *sequence_where(Context *ctx, const Dfa *sequence, const Ranges *ranges);
/* False, with no failure, for a negative index on a track that spells none. */
bool sequence_at(Context *ctx, Sequence sequence, const Big *index, int64_t *term);

Dfa *sequence_constant(Context *ctx, Tracks tracks, int64_t value);
/* left + scale * right. A set may stand on the right, for 1 at its members and 0 elsewhere. */
Dfa *sequence_add(Context *ctx, const Dfa *left, int64_t scale, const Dfa *right);
/* The set of the indices at which their terms differ. */
Dfa *sequences_differ(Context *ctx, const Dfa *left, const Dfa *right);

/* Makes the set that is one plane of a sequence. */
typedef Dfa *PlaneMaker(Context *ctx, const void *data, unsigned plane);
/* Here the values may be in any order. */
Dfa *sequence_of_planes(Context *ctx, Tracks tracks, Values values, PlaneMaker *make,
                        const void *data);

/* Takes a set to one in `target`. */
typedef Dfa *Transform(Context *ctx, Relation set, Tracks target);
/* The sequence whose planes are the transforms of this one's. */
Dfa *sequence_transform(Context *ctx, Sequence sequence, Transform *transform, Tracks target);

#endif
