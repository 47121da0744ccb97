/* Tidy NFAs: each move reads one letter, each state belongs to one layer, and every state lies on
 * a path from an initial state to a final one, unless the layers forbid that path. */
#ifndef UPC_AUTOMATON_TIDY_H
#define UPC_AUTOMATON_TIDY_H

#include "automaton/nfa.h"

/* Fills an empty `result` with a tidy NFA of the same words. */
bool nfa_tidy(Context *ctx, const Nfa *nfa, Nfa *result);

/* A tidy NFA's moves, by letter and then by state. */
typedef struct Steps {
    uint32_t states, letters;
    uint32_t *start;
    uint32_t *target;
} Steps;

/* With `backwards`, every move is turned round. */
bool steps_of(Arena *arena, const Nfa *nfa, bool backwards, Steps *steps);

/* With this for `start`, the letter leads from q to target[start[q]] up to target[start[q + 1]]. */
static inline const uint32_t *steps_on(const Steps *steps, uint32_t letter) {
    return steps->start + (size_t)letter * steps->states;
}

#endif
