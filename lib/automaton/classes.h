/* A tree of tests that sorts the subsets of a reduced NFA into classes.
 *
 * A test is the set of states that accept some word, and a subset passes if it meets that set. So
 * subsets of different classes accept different words. At first the classes are the labels. */
#ifndef UPC_AUTOMATON_CLASSES_H
#define UPC_AUTOMATON_CLASSES_H

#include "automaton/reduce.h"
#include "support/interner.h"

/* A leaf has no test, and its class in place of the first branch. */
typedef struct Fork {
    uint32_t test;
    uint32_t branch[2]; /* for those that fail, and those that pass */
    uint32_t parent, depth;
    uint32_t passed; /* the nearest fork above whose test is passed on the way here, or NONE */
} Fork;

typedef struct Classes {
    Arena arena;
    const Reduced *reduced;
    VEC(Fork) forks;        /* the first are the roots, one for each layer */
    Indices leaf;           /* of each class */
    VEC(uint32_t *) tests;  /* bit sets of states */
    Interner recipes;       /* test t + 1 is made from a test and a letter, which are key t */
    VEC(uint32_t *) barred; /* for each class, the states that pass a test which it fails */
} Classes;

/* Close it even after a failure. */
bool classes_open(Context *ctx, const Reduced *reduced, Classes *c);
void classes_close(Classes *c);

/* `likely` is a class of that layer which is tried first, or NONE. */
uint32_t classes_sort(const Classes *c, uint32_t layer, Subset subset, uint32_t likely);

/* A test that tells apart subsets which a letter takes to these two classes; NONE on failure. */
uint32_t classes_test_before(Classes *c, uint32_t letter, uint32_t one, uint32_t other);
/* Splits a class by a test. Those whose result is `staying` keep it, and the others get the new
 * class that is returned; NONE on failure. */
uint32_t classes_split(Classes *c, uint32_t old, uint32_t test, bool staying);

#endif
