/* Builds the reachable part of an automaton whose states are described by keys: pairs, subsets,
 * carries. Most constructions are a function from a key to its successors' keys. */
#ifndef UPC_AUTOMATON_EXPLORE_H
#define UPC_AUTOMATON_EXPLORE_H

#include "automaton/dfa.h"
#include "support/interner.h"

/* Appends the key that each letter leads to, in order, and returns the state's label. Keys of a
 * fixed width go end to end, and room for them is reserved. Keys that vary are each preceded by
 * their length. A failure is left in the context. */
typedef uint8_t Expand(void *data, const uint64_t *key, size_t length, Words *successors);

typedef struct Exploration {
    uint32_t letters;
    uint32_t layers;
    size_t width; /* of every key, or 0 if they vary */
    const uint64_t *start;
    size_t start_length; /* where they vary */
    Expand *expand;
    void *data;
    Interner *keys; /* if not null, gets the states' keys as they are met; the caller closes it */
} Exploration;

/* Numbered breadth-first, not minimised. */
Dfa *dfa_explore(Context *ctx, const Exploration *plan);

#endif
