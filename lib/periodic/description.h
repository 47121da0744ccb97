/* A periodic set in arithmetic terms, free of base and order. */
#ifndef UPC_PERIODIC_DESCRIPTION_H
#define UPC_PERIODIC_DESCRIPTION_H

#include "numeration/ranges.h"
#include "periodic/verdict.h"

enum { MOST_PIECES = 12 };

/* From `start` up to the next piece's start, the set is `ranges`. */
typedef struct Piece {
    Big start;
    Ranges ranges;
} Piece;

/* The pieces, with the verdict on each of the `flips` reversed. The first piece starts at 0. The
 * last is the purely periodic part. If there are flips, there is just that one piece. */
typedef struct Description {
    size_t count;
    Piece pieces[MOST_PIECES];
    Ranges flips; /* finite */
} Description;

/* Finds a short description in which no list has more than `most` cuts. False, with no failure, if
 * it finds none. */
bool describe(Arena *arena, Set set, const Verdict *verdict, size_t most, Description *description);
/* Enough cuts for any description that is no larger than the automaton. */
size_t generous_cuts(Set set);

Dfa *description_dfa(Context *ctx, Notation notation, const Description *description);

#endif
