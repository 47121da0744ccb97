/* The existential quantifier: guess the dropped tracks' digits, and determinise.
 *
 * A witness may be longer than the numbers that remain, so the result is closed under padding
 * again: in lsd a state is final if zeros lead from it to a final one, and in msd a state is
 * initial if zeros lead to it.
 *
 * Few tracks are read as whole tuples during the subset construction, which then keeps no subsets
 * for half-read tuples. Many are read one at a time, with empty moves for those dropped. */
#include "automaton/determinize.h"
#include "automaton/graph.h"
#include "automaton/layers.h"
#include "automaton/minimize.h"
#include "numbers/tracks.h"

enum { MOST_KEPT_TUPLES = 32, MOST_TUPLES = 256 };

/* Adds a move for each tuple from `from`, at the NFA's numbers for the states of layer 0. */
static void add_tuple_moves(Context *ctx, Nfa *nfa, const Dfa *dfa, const bool *dropped,
                            const uint32_t *number, uint32_t from) {
    uint32_t state[MOST_TUPLES] = {from};
    uint32_t letter[MOST_TUPLES] = {0};
    uint32_t count = 1;
    for (uint32_t layer = 0; layer < dfa->layers; layer++, count *= dfa->letters) {
        for (uint32_t i = count * dfa->letters; i-- > 0;) {
            const uint32_t path = i / dfa->letters;
            const uint32_t digit = i % dfa->letters;
            letter[i] = dropped[layer] ? letter[path] : letter[path] * dfa->letters + digit;
            state[i] = dfa_row(dfa, state[path])[digit];
        }
    }
    for (uint32_t i = 0; i < count; i++)
        nfa_add_move(ctx, nfa, number[from], letter[i], letter[i], number[state[i]]);
}

static void add_digit_moves(Context *ctx, Nfa *nfa, const Dfa *dfa, bool dropped, uint32_t from) {
    const uint32_t *row = dfa_row(dfa, from);
    for (uint32_t low = 0, a = 0; a < dfa->letters; a++) {
        if (a + 1 < dfa->letters && row[a + 1] == row[a])
            continue;
        if (dropped)
            nfa_add_empty_move(ctx, nfa, from, row[a]);
        else
            nfa_add_move(ctx, nfa, from, low, a, row[a]);
        low = a + 1;
    }
}

/* Flags the accepting sink. Where the first tracks are dropped, its state between tuples is given
 * the moves of the first that is kept, since only a state that is final may stand for a subset. */
static void flag_universal(Context *ctx, Nfa *nfa, const Dfa *dfa, const bool *dropped,
                           const uint32_t *number) {
    uint32_t sink = 0;
    while (sink < dfa->states && !(dfa_final(dfa, sink) && dfa_is_sink(dfa, sink)))
        sink++;
    if (sink == dfa->states)
        return;
    nfa->label.at[number ? number[sink] : sink] |= NFA_UNIVERSAL;
    bool first = true;
    for (uint32_t layer = 0, q = sink; !number && layer < dfa->layers; layer++) {
        const uint32_t next = dfa_row(dfa, q)[0];
        if (!dropped[layer] && first)
            nfa_add_move(ctx, nfa, sink, 0, dfa->letters - 1, next);
        else if (!dropped[layer])
            nfa->label.at[q] |= NFA_UNIVERSAL;
        first = first && dropped[layer];
        q = next;
    }
}

/* `between` tells the NFA's states that lie between tuples. */
static void close_under_padding(Context *ctx, Nfa *nfa, upc_order order, const bool *between) {
    const bool lsd = order == UPC_ORDER_LSD;
    const size_t states = nfa->label.count;
    Arena scratch = arena_open(ctx);
    bool *marked = NEW(&scratch, bool, states);
    Graph graph;
    if (graph_of(&scratch, nfa, lsd, &graph)) {
        for (uint32_t q = 0; q < states; q++)
            marked[q] = lsd ? nfa->label.at[q] & NFA_FINAL : q == 0;
        graph_spread(ctx, &graph, true, marked);
        for (uint32_t q = 0; q < states; q++) {
            if (!marked[q] || !between[q])
                continue;
            if (lsd)
                nfa->label.at[q] |= NFA_FINAL;
            else if (q > 0)
                (void)VEC_PUSH(ctx, nfa->initial, q);
        }
    }
    arena_close(&scratch);
}

static void guess_digits(Context *ctx, Nfa *nfa, const Dfa *dfa, upc_order order,
                         const bool *dropped, bool whole_tuples) {
    Arena scratch = arena_open(ctx);
    uint32_t *number = NEW(&scratch, uint32_t, dfa->states);
    bool *between = NEW(&scratch, bool, dfa->states);
    for (uint32_t q = 0; q < dfa->states && ok(ctx); q++) {
        if (whole_tuples && dfa_layer(dfa, q) != 0)
            continue;
        number[q] = (uint32_t)nfa->label.count;
        between[number[q]] = dfa_layer(dfa, q) == 0;
        (void)VEC_PUSH(ctx, nfa->label, dfa_final(dfa, q));
    }
    for (uint32_t q = 0; q < dfa->states && charge(ctx, dfa->letters); q++) {
        if (!whole_tuples)
            add_digit_moves(ctx, nfa, dfa, dropped[dfa_layer(dfa, q)], q);
        else if (dfa_layer(dfa, q) == 0)
            add_tuple_moves(ctx, nfa, dfa, dropped, number, q);
    }
    if (ok(ctx) && VEC_PUSH(ctx, nfa->initial, 0)) {
        if (order != UPC_ORDER_ANY)
            close_under_padding(ctx, nfa, order, between);
        flag_universal(ctx, nfa, dfa, dropped, whole_tuples ? number : NULL);
    }
    arena_close(&scratch);
}

Dfa *tracks_project(Context *ctx, const Dfa *dfa, upc_order order, const bool *dropped) {
    if (!dfa)
        return NULL;
    uint32_t kept = 0;
    double tuples = 1;
    double kept_tuples = 1;
    for (uint32_t layer = 0; layer < dfa->layers; layer++) {
        kept += !dropped[layer];
        tuples *= dfa->letters;
        kept_tuples *= dropped[layer] ? 1 : dfa->letters;
    }
    if (kept == 0)
        return dfa_constant(ctx, dfa->letters, !dfa_is_constant(dfa) || dfa_final(dfa, 0));
    const bool whole_tuples = tuples <= MOST_TUPLES && kept_tuples <= MOST_KEPT_TUPLES &&
                              tuples <= kept_tuples * MOST_KEPT_TUPLES;
    Nfa nfa = {.letters = whole_tuples ? (uint32_t)kept_tuples : dfa->letters,
               .layers = whole_tuples ? 1 : kept};
    guess_digits(ctx, &nfa, dfa, order, dropped, whole_tuples);
    Dfa *result = nfa_determinize(ctx, &nfa);
    nfa_free(ctx, &nfa);
    result = dfa_into_minimal(ctx, result);
    if (whole_tuples && kept > 1)
        dfa_replace(ctx, &result, layers_split(ctx, result, dfa->letters, kept));
    return result;
}
