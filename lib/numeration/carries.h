/* A linear atom in an integer base; its states are carries. */
#ifndef UPC_NUMERATION_CARRIES_H
#define UPC_NUMERATION_CARRIES_H

#include "numeration/numeration.h"

Dfa *carries_dfa(Context *ctx, Notation notation, const Linear *atom);

#endif
