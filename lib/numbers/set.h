/* A set of natural numbers: an automaton whose letters are digits, and the order it reads them in.
 * The automaton is minimal and accepts every zero-padded spelling of every member. Functions in
 * this folder return such automata unless they say otherwise. */
#ifndef UPC_NUMBERS_SET_H
#define UPC_NUMBERS_SET_H

#include "automaton/dfa.h"
#include "support/bignum.h"

enum { MIN_BASE = 2, MAX_BASE = 256, DEFAULT_BASE = 10 };

typedef struct Set {
    const Dfa *dfa;
    upc_order order;
} Set;

/* How numbers are written. */
typedef struct Numeration {
    uint32_t base;
    upc_order order;
} Numeration;

static inline Numeration numeration_of(Set set) {
    return (Numeration){set.dfa->letters, set.order};
}

static inline upc_order other_order(upc_order order) {
    return order == UPC_ORDER_LSD ? UPC_ORDER_MSD : UPC_ORDER_LSD;
}

static inline const char *order_name(upc_order order) {
    return order == UPC_ORDER_LSD ? "lsd" : "msd";
}

/* False on failure too. */
bool set_contains(Context *ctx, Set set, mpz_srcptr number);

#endif
