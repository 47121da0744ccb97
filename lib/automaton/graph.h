/* An NFA's moves grouped by state, and searches along them. */
#ifndef UPC_AUTOMATON_GRAPH_H
#define UPC_AUTOMATON_GRAPH_H

#include "automaton/nfa.h"

/* The moves of state q are moves[start[q]] up to moves[start[q + 1]]. */
typedef struct Graph {
    uint32_t states;
    size_t *start;
    Move *moves;
} Graph;

/* With `backwards`, every move is turned round. */
bool graph_of(Arena *arena, const Nfa *nfa, bool backwards, Graph *graph);
/* Adds to `marked` the states that it reaches; with `zeros_only`, by reading nothing but 0. */
bool graph_spread(Context *ctx, const Graph *graph, bool zeros_only, bool *marked);

#endif
