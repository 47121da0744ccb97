/* Automata of thresholds, finite lists and intervals. */
#ifndef UPC_NUMBERS_THRESHOLD_H
#define UPC_NUMBERS_THRESHOLD_H

#include "numbers/ranges.h"
#include "numbers/set.h"

/* The n >= least: the paper's D_m, with equal subtrees shared. */
Dfa *threshold_dfa(Context *ctx, Numeration numeration, mpz_srcptr least);
/* One natural number. */
Dfa *point_dfa(Context *ctx, Numeration numeration, mpz_srcptr number);
/* The naturals in a set that has no period. */
Dfa *intervals_dfa(Context *ctx, Numeration numeration, const Ranges *ranges);

#endif
