/* Single tuples, and the words that spell them. A word has the digits of one place side by side,
 * track by track, and its places in reading order. */
#ifndef UPC_NUMBERS_TUPLE_H
#define UPC_NUMBERS_TUPLE_H

#include "numbers/relation.h"

/* The tuple that a word of `length` digits spells; null on failure. */
Big *tuple_of_word(Arena *arena, Tracks tracks, const uint8_t *word, size_t length);
/* The state to which a tuple leads; NONE on failure, or if a track cannot spell its number. */
uint32_t relation_run(Context *ctx, Relation relation, const Big *tuple);
/* False on failure too. A negative number on a track that spells none is in no relation. */
bool relation_contains(Context *ctx, Relation relation, const Big *tuple);

#endif
