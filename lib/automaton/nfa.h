/* A nondeterministic automaton as a list of moves: what patterns, files and projections make. */
#ifndef UPC_AUTOMATON_NFA_H
#define UPC_AUTOMATON_NFA_H

#include "automaton/dfa.h"

/* Reads any letter from `low` up to but not including `end`; with end == 0 it reads nothing. */
typedef struct Move {
    uint32_t from, to;
    uint16_t low, end;
} Move;

/* A state may be flagged as accepting every word, which lets the subset construction forget the
 * other members of a subset. A layer has at most one such state. */
enum { NFA_FINAL = 1, NFA_UNIVERSAL = 2 };

/* All zero is the empty automaton. */
typedef struct Nfa {
    uint32_t letters;
    uint32_t layers;    /* of its Dfa; 0 is the same as 1 */
    VEC(uint8_t) label; /* each state's flags */
    VEC(Move) moves;
    Indices initial;
} Nfa;

void nfa_free(Context *ctx, Nfa *nfa);

/* Returns the new state, which is not final, or NONE. */
uint32_t nfa_add_state(Context *ctx, Nfa *nfa);

/* A move on the letters from `low` to `high`. */
static inline bool nfa_add_move(Context *ctx, Nfa *nfa, uint32_t from, uint32_t low, uint32_t high,
                                uint32_t to) {
    const Move move = {from, to, (uint16_t)low, (uint16_t)(high + 1)};
    return ok(ctx) && VEC_PUSH(ctx, nfa->moves, move);
}

static inline bool nfa_add_empty_move(Context *ctx, Nfa *nfa, uint32_t from, uint32_t to) {
    const Move move = {from, to, 0, 0};
    return ok(ctx) && VEC_PUSH(ctx, nfa->moves, move);
}

/* These fill an empty `result`. Reversal also reverses the components of each tuple. */
bool nfa_from_dfa(Context *ctx, const Dfa *dfa, Nfa *result);
bool nfa_reverse(Context *ctx, const Nfa *nfa, Nfa *result);

/* If the automaton is deterministic, its table, completed by a sink; otherwise null with no
 * failure. Unreachable states are kept. */
Dfa *nfa_as_dfa(Context *ctx, const Nfa *nfa);

#endif
