/* Bounded parts of a relation, as words of one length. Their automata have no loop but the sink's,
 * and one word for each tuple, so that to count or to list is to follow the paths. */
#ifndef UPC_NUMBERS_BOX_H
#define UPC_NUMBERS_BOX_H

#include "numbers/relation.h"

/* With more, only a box whose side is a power of the base is sure to be small. */
enum { FEW_TRACKS = 6 };

/* The numbers that are below `bound` in magnitude. */
Ranges box_side(Arena *arena, mpz_srcptr bound);
/* How many places spell every number of a bounded set on every track. */
size_t box_places(Context *ctx, Tracks tracks, const Ranges *side);
/* The members' words of this many places whose component on `track`, or with NONE on each, is in
 * `side`. */
Dfa *box_members(Context *ctx, Relation relation, size_t places, uint32_t track,
                 const Ranges *side);
/* How many words of `length` digits an automaton accepts. */
bool count_words(Context *ctx, const Dfa *dfa, size_t length, mpz_ptr count);

/* How many members have all their components below `bound` in magnitude. */
bool count_tuples(Context *ctx, Relation relation, mpz_srcptr bound, mpz_ptr count);

#endif
