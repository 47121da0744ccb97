/* The search for a short formula: guess from samples, compile, compare, and learn from the tuples
 * on which the guess is wrong. */
#ifndef UPC_DEFINABLE_LEARN_H
#define UPC_DEFINABLE_LEARN_H

#include "definable/condition.h"

/* A formula that is right, but perhaps for finitely many tuples, or for the tuples that have a
 * component below a bound in magnitude. */
typedef struct Guess {
    const Condition *formula;
    Dfa *mistakes; /* the tuples on which it is wrong */
    bool finite;   /* whether they are */
    Big bound;     /* if they are not */
} Guess;

typedef enum Aim {
    AIM_EXACT, /* a formula with no mistakes */
    AIM_ROUGH  /* one for all but a box, or else but some sections */
} Aim;

/* For a relation that reads msd. More effort allows more samples, forms and atoms. The result is
 * false if there is no guess; one that was found before a failure stands. Even then `mistakes`,
 * which the caller frees, may hold those of the best attempt. */
bool learn_formula(Arena *arena, Relation relation, Aim aim, unsigned effort, Guess *guess);

#endif
