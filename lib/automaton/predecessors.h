/* An automaton's moves, backwards. */
#ifndef UPC_AUTOMATON_PREDECESSORS_H
#define UPC_AUTOMATON_PREDECESSORS_H

#include "automaton/dfa.h"

/* The states that letter a sends to q are source[i], for i from start[c] up to start[c + 1],
 * where c = q * letters + a. So those of all letters lie together too. */
typedef struct Predecessors {
    uint32_t *start;
    uint32_t *source;
} Predecessors;

/* Inverts a table of `sources` rows whose entries are below `targets`. */
bool predecessors_of_table(Arena *arena, const uint32_t *table, uint32_t sources, uint32_t targets,
                           uint32_t letters, Predecessors *result);

static inline bool predecessors_of(Arena *arena, const Dfa *dfa, Predecessors *result) {
    return predecessors_of_table(arena, dfa->next, dfa->states, dfa->states, dfa->letters, result);
}

#endif
