/* Changes to the way that an automaton reads its tuples. Minimal automata stay minimal. */
#ifndef UPC_AUTOMATON_LAYERS_H
#define UPC_AUTOMATON_LAYERS_H

#include "automaton/dfa.h"

/* Reads the letters of `layer` and the next in the other order. */
Dfa *layers_swap(Context *ctx, const Dfa *dfa, uint32_t layer);
/* Reads one letter for both `layer` and the next. */
Dfa *layers_merge(Context *ctx, const Dfa *dfa, uint32_t layer);
/* From an automaton whose letters are whole tuples, the first component most significant, to one
 * that reads `layers` components of `letters` values each. */
Dfa *layers_split(Context *ctx, const Dfa *flat, uint32_t letters, uint32_t layers);

#endif
