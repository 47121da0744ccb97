/* Arithmetic from nothing but an automaton that adds. All automata here read msd. */
#ifndef UPC_NUMBERS_ADDER_H
#define UPC_NUMBERS_ADDER_H

#include "numeration/system.h"

/* Replaces the number x on one track by the y with (x, y) in `step`. Takes over `dfa`. */
Dfa *tracks_follow(Context *ctx, Dfa *dfa, uint32_t track, const Dfa *step);
/* The pairs of words in which the first comes before the second, in the order of their digits. With
 * `alternating`, that order is reversed at every other place, though not at the last. */
Dfa *words_in_order(Context *ctx, uint32_t digits, bool alternating);

/* For the table of a family whose systems have an adder. */
Dfa *adder_linear(Context *ctx, Notation notation, const Linear *atom);

#endif
