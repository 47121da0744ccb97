/* How numbers are spelt. A numeration gives each number one word of digits, which may be padded
 * with zeros at its most significant end. All that depends on which numeration it is lies behind
 * the table of its family. */
#ifndef UPC_NUMERATION_NUMERATION_H
#define UPC_NUMERATION_NUMERATION_H

#include "automaton/dfa.h"
#include "numeration/ranges.h"

enum { MIN_BASE = 2, MAX_BASE = 256, DEFAULT_BASE = 10 };

typedef struct Family Family;

/* A value, copied freely. Its data never changes and lives as long as the context. */
typedef struct Numeration {
    const Family *family;
    uint32_t digits; /* how many there are */
    const void *data;
} Numeration;

/* A numeration, and the order in which its digits are read. */
typedef struct Notation {
    Numeration numeration;
    upc_order order;
} Notation;

/* The sum of coefficient[i] * x_i is equal to the constant, or at most it. */
typedef struct Linear {
    size_t count;
    const Big *coefficients;
    bool equality;
    Big constant;
} Linear;

typedef struct NumerationName {
    char text[256];
} NumerationName;

Numeration numeration_of_base(uint32_t base);
/* b for an integer base from 2 to 256, and otherwise 0. */
uint32_t numeration_base(Numeration numeration);
bool numeration_equal(Numeration left, Numeration right);
/* Whether it spells negative numbers too. */
bool numeration_signed(Numeration numeration);
/* As `base` takes it. */
NumerationName numeration_name(Numeration numeration);

static inline Notation notation_of_base(uint32_t base, upc_order order) {
    return (Notation){numeration_of_base(base), order};
}

static inline upc_order other_order(upc_order order) {
    return order == UPC_ORDER_LSD ? UPC_ORDER_MSD : UPC_ORDER_LSD;
}

static inline const char *order_name(upc_order order) {
    return order == UPC_ORDER_LSD ? "lsd" : "msd";
}

/* The padded spellings of all numbers; null, with no failure, where every word is one. */
Dfa *spellings_dfa(Context *ctx, Notation notation);
/* The numbers in any set of ranges. The states may not be numbered breadth-first. */
Dfa *ranges_dfa(Context *ctx, Notation notation, const Ranges *ranges);

#endif
