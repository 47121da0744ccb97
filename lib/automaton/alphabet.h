/* Automata whose layers have fewer letters than the table has columns. */
#ifndef UPC_AUTOMATON_ALPHABET_H
#define UPC_AUTOMATON_ALPHABET_H

#include "automaton/dfa.h"

/* The minimal automaton of the same words over this many letters. New letters are rejected, and so
 * are the words that use a letter which is gone. */
Dfa *dfa_with_letters(Context *ctx, const Dfa *dfa, uint32_t letters);

/* For a minimal automaton: stores the state of each layer from which nothing is accepted, or NONE.
 */
void dfa_dead_states(const Dfa *dfa, uint32_t dead[MAX_LAYERS]);

static inline bool dfa_is_empty(const Dfa *dfa) {
    return dfa_is_constant(dfa) && !dfa_final(dfa, 0);
}

#endif
