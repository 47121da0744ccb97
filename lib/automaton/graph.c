#include "automaton/graph.h"

bool graph_of(Arena *arena, const Nfa *nfa, bool backwards, Graph *graph) {
    const uint32_t states = (uint32_t)nfa->label.count;
    size_t *start = NEW_ZEROED(arena, size_t, (size_t)states + 2);
    Move *moves = NEW(arena, Move, nfa->moves.count);
    if (!charge(arena->ctx, 2 * nfa->moves.count))
        return false;
    for (size_t i = 0; i < nfa->moves.count; i++)
        start[(backwards ? nfa->moves.at[i].to : nfa->moves.at[i].from) + (size_t)2]++;
    for (size_t q = 2; q < (size_t)states + 2; q++)
        start[q] += start[q - 1];
    for (size_t i = 0; i < nfa->moves.count; i++) {
        Move move = nfa->moves.at[i];
        if (backwards)
            move = (Move){move.to, move.from, move.low, move.end};
        moves[start[move.from + (size_t)1]++] = move;
    }
    *graph = (Graph){states, start, moves};
    return true;
}

bool graph_spread(Context *ctx, const Graph *graph, bool zeros_only, bool *marked) {
    uint32_t *queue = mem_new(ctx, graph->states, sizeof *queue);
    uint32_t count = 0;
    for (uint32_t q = 0; queue && q < graph->states; q++)
        if (marked[q])
            queue[count++] = q;
    for (uint32_t head = 0; head < count; head++) {
        for (size_t i = graph->start[queue[head]]; i < graph->start[queue[head] + 1]; i++) {
            const Move move = graph->moves[i];
            if (!marked[move.to] && (!zeros_only || move.low == 0)) {
                marked[move.to] = true;
                queue[count++] = move.to;
            }
        }
    }
    mem_free(ctx, queue);
    return charge(ctx, graph->start[graph->states]);
}
