/* The proof that an automaton adds. All automata here read msd. */
#ifndef UPC_NUMBERS_INDUCTION_H
#define UPC_NUMBERS_INDUCTION_H

#include "numeration/numeration.h"

/* `less` is the numeration's order. Both accept only spellings. If the adder is wrong, the failure
 * gives a sum that shows it. */
bool prove_adder(Context *ctx, Numeration numeration, const Dfa *less, const Dfa *adder);

#endif
