/* Why a relation is not definable. If it were, so would be every set of single numbers that is
 * defined from it by addition, and those would be periodic. A witness is such a set that is not. */
#ifndef UPC_DEFINABLE_WITNESS_H
#define UPC_DEFINABLE_WITNESS_H

#include "definable/predicate.h"

typedef enum WitnessKind {
    WITNESS_LINE,     /* the t for which point + t * direction is a member */
    WITNESS_SHADOW,   /* the values of a sum on the members, or on the others */
    WITNESS_BOUNDARY, /* its values where a step along a track changes the verdict */
    WITNESS_GAPS,     /* the distances along a track from one member, or other, to the next */
    WITNESS_CUBES     /* no set: Muchnik's criterion fails for the `free` tracks */
} WitnessKind;

enum { SHOWN_NUMBERS = 8 };

typedef struct Witness {
    WitnessKind kind;
    const Big *point;
    int64_t vector[MOST_VARIABLES]; /* the direction, or the sum's coefficients */
    bool others;
    uint32_t track, step;
    uint64_t free; /* a bit for each track */

    /* The first members of the set, or the first numbers that it lacks. */
    const Big *numbers;
    bool lacks;
} Witness;

/* Runs the criterion on a predicate of one variable, which is taken over. If it is not periodic,
 * the witness gets its first members. If it is, `period`, unless null, is made a multiple of its
 * own. */
bool testifies(Arena *arena, const Scope *scope, Predicate set, Witness *witness, mpz_ptr period);

/* The searches, for a relation that reads msd. False if this effort finds nothing. */
/* `leads`, unless null, are tuples to look at first. */
bool find_line(Arena *arena, Relation relation, const Dfa *leads, unsigned effort,
               Witness *witness);
bool find_shadow(Arena *arena, Relation relation, unsigned effort, Witness *witness);

/* Muchnik's criterion, which always decides but may take very long. False on failure too. */
bool meets_muchnik(Context *ctx, Relation relation, Witness *witness);

#endif
