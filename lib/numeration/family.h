/* What a family of numerations provides. Each has a file that fills in this table. */
#ifndef UPC_NUMERATION_FAMILY_H
#define UPC_NUMERATION_FAMILY_H

#include "numeration/numeration.h"

struct Family {
    /* Null where every word is a spelling. */
    Dfa *(*spellings)(Context *ctx, Notation notation);
    /* For ranges that have their least period, if any. */
    Dfa *(*ranges)(Context *ctx, Notation notation, const Ranges *ranges);
    /* One track for each variable. The cost may grow with the value of the constant. */
    Dfa *(*linear)(Context *ctx, Notation notation, const Linear *atom);
};

extern const Family BASE_FAMILY;

#endif
