/* What the tests for other numerations share: both find the periodic part as an automaton. */
#ifndef UPC_PERIODIC_CANDIDATE_H
#define UPC_PERIODIC_CANDIDATE_H

#include "periodic/verdict.h"

/* If the verdict's set differs only finitely from `pure`, whose least period is given, then this
 * completes the verdict and returns true. Takes over the automaton. */
bool verdict_try(Context *ctx, Verdict *verdict, Dfa *pure, mpz_srcptr period);

/* Sets the reason. */
void verdict_explain(Verdict *verdict, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
