/* Splits a periodic set into its purely periodic part and the finite set on which the two differ.
 * The part is minimal; the exceptions' automaton need not be. */
#ifndef UPC_PERIODIC_EXCEPTIONS_H
#define UPC_PERIODIC_EXCEPTIONS_H

#include "periodic/msd_criterion.h"
#include "periodic/up_criterion.h"

/* For an automaton that meets its criterion and has exceptions. */
bool split_lsd(Context *ctx, const UpAnalysis *analysis, Dfa **pure, Dfa **exceptions);
bool split_msd(Context *ctx, const Dfa *dfa, const MsdAnalysis *analysis, Dfa **pure,
               Dfa **exceptions);

#endif
