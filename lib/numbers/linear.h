/* One automaton for a whole linear atom. */
#ifndef UPC_NUMBERS_LINEAR_H
#define UPC_NUMBERS_LINEAR_H

#include "numbers/set.h"

/* It has a track for each variable. */
Dfa *linear_dfa(Context *ctx, Notation notation, const Linear *atom);

#endif
