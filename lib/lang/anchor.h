/* The anchors of patterns: `^`, `$` and `\b`. Each is an empty sequence that may be passed only
 * before the first digit, or after the last, or at either. */
#ifndef UPC_LANG_ANCHOR_H
#define UPC_LANG_ANCHOR_H

#include "automaton/nfa.h"
#include "lang/syntax.h"

/* An empty sequence has these in its `low`. With neither it is the empty word. */
enum { AT_START = 1, AT_END = 2 };

/* The first anchor that has a digit on each side where it may stand, as in /10^6/; or null. */
const Syntax *misplaced_anchor(Context *ctx, const Syntax *choice);

static inline bool add_anchor(Context *ctx, Nfa *nfa, const Syntax *anchor, uint32_t from,
                              uint32_t to) {
    const Move move = {from, to, (uint16_t)anchor->low, 0};
    return ok(ctx) && VEC_PUSH(ctx, nfa->moves, move);
}

/* Replaces those moves by more initial and final states. */
bool resolve_anchors(Context *ctx, Nfa *nfa);

#endif
