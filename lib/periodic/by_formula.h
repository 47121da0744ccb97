/* Periodicity in any numeration that can add, by the formula of the paper's introduction. It may
 * take exponential time. */
#ifndef UPC_PERIODIC_BY_FORMULA_H
#define UPC_PERIODIC_BY_FORMULA_H

#include "periodic/verdict.h"

/* Completes a verdict that has its set, in a numeration that has no sign. */
void decide_by_formula(Context *ctx, Verdict *verdict);

#endif
