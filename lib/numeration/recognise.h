/* Finds the recurrence or the continued fraction behind an automaton of spellings. */
#ifndef UPC_NUMERATION_RECOGNISE_H
#define UPC_NUMERATION_RECOGNISE_H

#include "numeration/system.h"

/* A new system of one of those families that has the same spellings, if there is one. */
System *recognise_system(Context *ctx, const System *given);

#endif
