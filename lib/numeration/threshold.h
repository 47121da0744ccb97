/* Automata of thresholds, finite lists and intervals. */
#ifndef UPC_NUMERATION_THRESHOLD_H
#define UPC_NUMERATION_THRESHOLD_H

#include "numeration/numeration.h"
#include "numeration/ranges.h"

/* The n >= least. */
Dfa *threshold_dfa(Context *ctx, Notation notation, mpz_srcptr least);
/* One number. */
Dfa *point_dfa(Context *ctx, Notation notation, mpz_srcptr number);
/* In an integer base: the naturals in a set that has no period. */
Dfa *intervals_dfa(Context *ctx, Notation notation, const Ranges *ranges);

#endif
