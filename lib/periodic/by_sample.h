/* Periodicity in polynomial time, in the numerations that are cyclic (system.h). The proof is in
 * docs/numerations.md. */
#ifndef UPC_PERIODIC_BY_SAMPLE_H
#define UPC_PERIODIC_BY_SAMPLE_H

#include "periodic/verdict.h"

/* Completes a verdict that has its set, in a numeration that has a System and no sign. Where that
 * is not cyclic, it can only show that a set is periodic, and returns false if it has not. */
bool decide_by_sample(Context *ctx, Verdict *verdict);

#endif
