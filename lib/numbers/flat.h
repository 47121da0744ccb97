/* A relation's automaton as users see it: it reads a whole tuple of digits at a time. Its states
 * are the layered automaton's states between tuples, numbered breadth-first. */
#ifndef UPC_NUMBERS_FLAT_H
#define UPC_NUMBERS_FLAT_H

#include "numbers/relation.h"

typedef struct Flat {
    Relation relation;
    uint32_t states;
    const uint32_t *layered; /* each state's number in the relation's automaton */
    const uint32_t *number;  /* and the other way */
} Flat;

bool flat_open(Arena *arena, Relation relation, Flat *flat);

static inline bool flat_final(const Flat *flat, uint32_t state) {
    return dfa_final(flat->relation.dfa, flat->layered[state]);
}

/* Where a tuple of digits leads. */
uint32_t flat_move(const Flat *flat, uint32_t state, const uint8_t *letter);
/* Steps to the next tuple of digits in lexicographic order. After the last it is all zeros again,
 * and the result is false. */
bool next_letter(Tracks tracks, uint8_t *letter);
/* How many tuples of digits there are. */
double count_letters(Tracks tracks);

/* For a file with a line for each move: fails if those are far too many. */
bool allow_listing(Context *ctx, const Flat *flat);

#endif
