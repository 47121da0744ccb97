/* Is a sequence of one index ultimately periodic, and with which parameters, or why not? */
#ifndef UPC_PERIODIC_SEQUENCE_VERDICT_H
#define UPC_PERIODIC_SEQUENCE_VERDICT_H

#include "numbers/sequence.h"
#include "periodic/verdict.h"

/* Fills in only `periodic`, the least period and threshold or the condition and reason, and in a
 * signed numeration the same of both halves. Close the verdict even after a failure. */
bool decide_sequence(Context *ctx, Sequence sequence, Verdict *verdict);

#endif
