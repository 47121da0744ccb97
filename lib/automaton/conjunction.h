/* Searches for a word that several automata all accept, without building their product. */
#ifndef UPC_AUTOMATON_CONJUNCTION_H
#define UPC_AUTOMATON_CONJUNCTION_H

#include "automaton/dfa.h"

/* A minimal automaton that reads some of the layers. */
typedef struct Conjunct {
    Dfa *dfa;
    bool reads[MAX_LAYERS];
} Conjunct;

typedef struct Conjunction {
    uint32_t letters, layers;
    const Conjunct *conjuncts;
    size_t count;
} Conjunction;

/* Whether there is such a word. With `least`, which is empty, it is one whose letters in layer 0
 * spell the least number, most significant first; they are stored without their leading zeros. */
bool conjunction_search(Context *ctx, Conjunction conjunction, Indices *least);

#endif
