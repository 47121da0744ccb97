/* A number p is a period, from some point on, unless infinitely many n are in the set while n + p
 * is not. The periods are the multiples of the least. The periodic part is the n for which n + p is
 * in the set for infinitely many of them. Both are one projection, with a quantifier of its own. */
#include "periodic/by_formula.h"

#include "automaton/determinize.h"
#include "automaton/graph.h"
#include "automaton/minimize.h"
#include "automaton/product.h"
#include "numbers/linear.h"
#include "numbers/relation.h"
#include "numbers/tracks.h"
#include "numbers/walk.h"
#include "numeration/threshold.h"
#include "periodic/candidate.h"
#include "support/message.h"

/* ---- There are infinitely many ---- */

/* Unmarks the states that no marked circuit leads to. */
static void keep_after_circuits(Arena *arena, const Graph *graph, bool *marked) {
    uint32_t *sources = NEW_ZEROED(arena, uint32_t, graph->states);
    uint32_t *queue = NEW(arena, uint32_t, graph->states);
    if (!ok(arena->ctx))
        return;
    for (size_t i = 0; i < graph->start[graph->states]; i++)
        sources[graph->moves[i].to] += marked[graph->moves[i].from];
    uint32_t count = 0;
    for (uint32_t q = 0; q < graph->states; q++)
        if (marked[q] && sources[q] == 0)
            queue[count++] = q;
    for (uint32_t head = 0; head < count; head++) {
        marked[queue[head]] = false;
        for (size_t i = graph->start[queue[head]]; i < graph->start[queue[head] + 1]; i++)
            if (--sources[graph->moves[i].to] == 0)
                queue[count++] = graph->moves[i].to;
    }
}

/* The states that lie, seen from the most significant end, behind a digit other than 0 and then a
 * circuit, while the first track has only zeros. */
static bool *pumped_states(Arena *arena, const Dfa *dfa, bool lsd) {
    Context *ctx = arena->ctx;
    Nfa above = {.letters = dfa->letters};
    for (uint32_t q = 0; q < dfa->states && nfa_add_state(ctx, &above) != NONE; q++)
        for (uint32_t a = 0; a < (dfa_layer(dfa, q) == 0 ? 1 : dfa->letters); a++)
            nfa_add_move(ctx, &above, q, a, a, dfa_row(dfa, q)[a]);
    bool *padding = NEW(arena, bool, dfa->states);
    bool *pumped = NEW_ZEROED(arena, bool, dfa->states);
    Graph graph;
    if (graph_of(arena, &above, lsd, &graph)) {
        for (uint32_t q = 0; q < dfa->states; q++)
            padding[q] = lsd ? dfa_final(dfa, q) : q == 0;
        graph_spread(ctx, &graph, true, padding);
        for (size_t i = 0; i < graph.start[graph.states]; i++)
            pumped[graph.moves[i].to] |= graph.moves[i].low > 0 && padding[graph.moves[i].from];
        graph_spread(ctx, &graph, false, pumped);
        keep_after_circuits(arena, &graph, pumped);
    }
    nfa_free(ctx, &above);
    return ok(ctx) ? pumped : NULL;
}

/* The numbers on the first track that infinitely many tuples have. Takes over the automaton. */
static Dfa *infinitely_often(Context *ctx, Dfa *dfa, upc_order order) {
    const bool lsd = order == UPC_ORDER_LSD;
    Arena arena = arena_open(ctx);
    const bool *pumped = dfa ? pumped_states(&arena, dfa, lsd) : NULL;
    Nfa nfa = {.letters = dfa ? dfa->letters : 0};
    for (uint32_t q = 0; pumped && q < dfa->states && charge(ctx, dfa->letters); q++) {
        const bool reads = dfa_layer(dfa, q) == 0;
        (void)VEC_PUSH(ctx, nfa.label, lsd ? reads && pumped[q] : dfa_final(dfa, q));
        if (lsd ? q == 0 : reads && pumped[q])
            (void)VEC_PUSH(ctx, nfa.initial, q);
        for (uint32_t a = 0; a < dfa->letters; a++)
            (void)(reads ? nfa_add_move(ctx, &nfa, q, a, a, dfa_row(dfa, q)[a])
                         : nfa_add_empty_move(ctx, &nfa, q, dfa_row(dfa, q)[a]));
    }
    arena_close(&arena);
    dfa_free(ctx, dfa);
    Dfa *result = ok(ctx) ? nfa_determinize(ctx, &nfa) : NULL;
    nfa_free(ctx, &nfa);
    return dfa_into_minimal(ctx, result);
}

/* ---- The formula ---- */

/* The x for which infinitely many y are in `terms` with x + y in `sums`. */
static Dfa *often_added(Context *ctx, Notation notation, const Dfa *terms, const Dfa *sums) {
    Arena arena = arena_open(ctx);
    const Big coefficients[] = {big_of(&arena, 1), big_of(&arena, 1), big_of(&arena, -1)};
    const Linear adds = {3, coefficients, true, big_view(NULL, 0)};
    Dfa *dfa = ok(ctx) ? linear_dfa(ctx, notation, &adds) : NULL;
    arena_close(&arena);
    dfa_replace(ctx, &dfa, tracks_restrict(ctx, dfa, 1, terms));
    dfa_replace(ctx, &dfa, tracks_restrict(ctx, dfa, 2, sums));
    return infinitely_often(ctx, dfa, notation.order);
}

void decide_by_formula(Context *ctx, Verdict *verdict) {
    const double since = seconds_now();
    const Set set = verdict->set;
    const Notation notation = notation_of(set);
    const uint64_t unity = 1;
    const Big one = big_view(&unity, 1);
    Dfa *others = relation_complement(ctx, set_as_relation(&set));
    Dfa *periods = threshold_dfa(ctx, notation, &one);
    dfa_combine(ctx, &periods, CONNECTIVE_AND_NOT, often_added(ctx, notation, set.dfa, others));
    dfa_free(ctx, others);
    mpz_t period;
    mpz_init(period);
    if (least_member(ctx, with_dfa(set, periods), period)) {
        verdict_try(ctx, verdict, often_added(ctx, notation, periods, set.dfa), period);
    } else {
        verdict->condition = "SHIFT";
        verdict->reason = "No number is a period, not even from some point on: for every p above "
                          "0, infinitely many n are members while n + p is not.";
    }
    mpz_clear(period);
    dfa_free(ctx, periods);
    message_step(ctx, "periodicity, by the formula", set.dfa->states, since);
}
