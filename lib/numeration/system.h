/* What is kept of a numeration other than an integer base from 2 to 256.
 *
 * The core is the automaton of its spellings. List the spellings of one length in the order of
 * their digits: a word's value is its place in that list. That holds of every greedy numeration,
 * and it gives spelling, comparisons and congruences with no more knowledge (rank.h, ranked.h). A
 * family adds its linear atoms. A signed numeration is two such halves (halves.h). */
#ifndef UPC_NUMERATION_SYSTEM_H
#define UPC_NUMERATION_SYSTEM_H

#include "numeration/numeration.h"

enum { MOST_TERMS = 16, MOST_SPELLING_STATES = 1 << 12 };

/* Place values with U(n) = coefficient[0] * U(n - 1) + ... + coefficient[order - 1] * U(n - order).
 */
typedef struct Places {
    uint32_t order; /* 0 if there is no such rule */
    int64_t coefficient[MOST_TERMS];
    int64_t first[MOST_TERMS]; /* U(0) to U(order - 1) */
} Places;

/* A numeration from its parts, while its family fills in the rest. */
struct System {
    System *next; /* in the context's list */
    Arena arena;
    const Family *family;
    const void *own; /* the family's */

    const char *name;   /* as `base` takes it */
    const char *walnut; /* what follows msd_ in Walnut's headers */
    const char *path;   /* absolute, of the file that it was loaded from, if any */
    int radix;          /* -b for a negative base, else 0 */

    Dfa *msd, *lsd; /* the padded spellings; minimal */
    uint32_t dead;  /* the state of `msd` that accepts nothing, or NONE */
    /* counts[k * states + q] words of length k lead from q to a final state, or more if that is
     * UINT64_MAX. It is for the initial state at k = `longest`, unless growth is very slow. */
    const uint64_t *counts;
    size_t longest;

    bool greedy; /* its place values are the counts from the initial state */
    Places places;
    /* It is greedy, and modulo any number its place values repeat from `lead_in` on and have no
     * common factor. Then a periodic set has at least as many states as its least period. */
    bool cyclic;
    uint32_t lead_in;

    const struct Half *halves; /* if it is signed: from 0 up, and from 0 down */
    Dfa *adder;                /* msd, if its arithmetic rests on one */
};

/* Takes over the minimal msd automaton of the spellings. The context owns the result. */
System *system_new(Context *ctx, const Family *family, Dfa *spellings);
/* Both are copied. */
bool system_name(System *system, const char *name, const char *walnut);
/* The numeration that the context already has by this name, if any. */
const System *system_named(const Context *ctx, const char *name);
/* Frees the systems made since `kept` was the head of the context's list. */
void systems_drop(Context *ctx, const System *kept);

static inline Numeration numeration_of_system(const System *system) {
    return (Numeration){system->family, system->msd->letters, system};
}

static inline uint64_t short_count(const System *system, size_t length, uint32_t state) {
    return system->counts[length * system->msd->states + state];
}

#endif
