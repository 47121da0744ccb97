/* The members of a relation in order: by greatest component, and then lexicographically. Where a
 * track is signed, numbers are ranked 0, -1, 1, -2, 2. */
#ifndef UPC_NUMBERS_MEMBERS_H
#define UPC_NUMBERS_MEMBERS_H

#include "numbers/relation.h"

/* Returns whether to go on. */
typedef bool TupleVisitor(void *data, const Big *tuple);

bool visit_tuples(Context *ctx, Relation relation, TupleVisitor *visitor, void *data);

/* Tuples end to end, whose numbers live in an arena. */
typedef VEC(Big) Tuples;

/* Appends the first members, up to `most` of them. */
bool first_tuples(Arena *arena, Relation relation, size_t most, Tuples *tuples);
/* The numbers whose rank is below `end`. */
Ranges ranked_below(Arena *arena, Tracks tracks, mpz_srcptr end);
/* Whether every component of every member is one of those. */
bool tuples_end_before(Context *ctx, Relation relation, mpz_srcptr end);
/* As for qsort. */
int compare_tuples(uint32_t arity, const Big *left, const Big *right);

#endif
