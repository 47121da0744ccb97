/* A numeration that is given as automata, as Walnut's custom bases are. */
#ifndef UPC_NUMBERS_CUSTOM_H
#define UPC_NUMBERS_CUSTOM_H

#include "numeration/system.h"

/* An automaton that reads msd, and where a fault in it is reported. */
typedef struct Given {
    Dfa *dfa;
    Span where;
} Given;

/* All have one alphabet. Without spellings every word is one, and without an order words go in the
 * order of their digits. */
typedef struct Custom {
    Given spellings, adder, less;
} Custom;

/* Proves that the automata make a numeration. It is left to be named. */
System *custom_system(Context *ctx, const Custom *custom);

#endif
