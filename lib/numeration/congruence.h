/* Automata of congruences in an integer base, at a cost in proportion to the minimal automaton. */
#ifndef UPC_NUMERATION_CONGRUENCE_H
#define UPC_NUMERATION_CONGRUENCE_H

#include "numeration/numeration.h"
#include "numeration/ranges.h"

/* For a set that has its least period. The states may not be numbered breadth-first. */
Dfa *congruence_dfa(Context *ctx, Notation notation, const Ranges *residues);

/* The paper's split of a period into k * d, where k is coprime with the base and d divides
 * base^j. Stores k and returns the least j. */
size_t split_period(mpz_srcptr period, uint32_t base, mpz_ptr k);

/* The two orders' constructions, for a set that has its least period and j = `depth`. */
Dfa *congruence_lsd(Context *ctx, uint32_t base, const Ranges *residues, size_t depth);
Dfa *congruence_msd(Context *ctx, uint32_t base, const Ranges *residues, size_t depth);

#endif
