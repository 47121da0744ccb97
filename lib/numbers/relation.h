/* A set of tuples of numbers. Track i is layer i of its automaton, which is minimal and accepts
 * just the members' spellings, padded with zeros to any one length. The tracks may have different
 * numerations: the table then has a column for each digit of the largest. */
#ifndef UPC_NUMBERS_RELATION_H
#define UPC_NUMBERS_RELATION_H

#include "numbers/set.h"

/* How tuples are read. The numerations are borrowed. */
typedef struct Tracks {
    uint32_t count;
    upc_order order;
    const Numeration *numerations;
} Tracks;

typedef struct Relation {
    const Dfa *dfa;
    Tracks tracks;
} Relation;

static inline Notation track_notation(Tracks tracks, uint32_t track) {
    return (Notation){tracks.numerations[track], tracks.order};
}

/* A set is a relation of one track. */
static inline Relation set_as_relation(const Set *set) {
    return (Relation){set->dfa, {1, set->order, &set->numeration}};
}

/* The columns of a table. */
uint32_t tracks_letters(Tracks tracks);
/* Whether both have one numeration on each track, whatever their orders. */
bool tracks_alike(Tracks left, Tracks right);
/* Whether all the tracks have one numeration. */
bool tracks_uniform(Tracks tracks);
/* Whether some track spells negative numbers. */
bool tracks_signed(Tracks tracks);

/* All tuples. */
Dfa *relation_domain(Context *ctx, Tracks tracks);
/* The words of an automaton that spell tuples. It is taken over. */
Dfa *only_tuples(Context *ctx, Tracks tracks, Dfa *words);
/* The tuples that are not members. */
Dfa *relation_complement(Context *ctx, Relation relation);
/* The members whose components on the tracks that `reads` flags form a tuple of `part`. */
Dfa *relation_restrict(Context *ctx, Relation relation, const bool *reads, const Dfa *part);
/* The members whose component on one track is in `ranges`. */
Dfa *relation_within(Context *ctx, Relation relation, uint32_t track, const Ranges *ranges);
/* The numbers that members have on one track. */
Dfa *relation_shadow(Context *ctx, Relation relation, uint32_t track);

bool relation_finite(Context *ctx, Relation relation);

#endif
