/* A set of numbers: an automaton whose letters are digits, and how it reads them. The automaton is
 * minimal and accepts just the zero-padded spellings of the members. Functions in this folder
 * return such automata unless they say otherwise. */
#ifndef UPC_NUMBERS_SET_H
#define UPC_NUMBERS_SET_H

#include "numeration/numeration.h"

typedef struct Set {
    const Dfa *dfa;
    upc_order order;
    Numeration numeration;
} Set;

static inline Notation notation_of(Set set) {
    return (Notation){set.numeration, set.order};
}

static inline Set set_in(const Dfa *dfa, Notation notation) {
    return (Set){dfa, notation.order, notation.numeration};
}

/* Another set that is read in the same way. */
static inline Set with_dfa(Set set, const Dfa *dfa) {
    return set_in(dfa, notation_of(set));
}

/* The codes of the members: see numeration_encode(). */
static inline Set set_of_codes(Set set) {
    return set_in(set.dfa, notation_of_base(set.numeration.digits, set.order));
}

/* Of a set in a signed numeration: its members from 0 up, or the others negated, as a set in a
 * numeration that has no sign. The automaton is returned too, for the caller to free. */
Dfa *set_half(Context *ctx, Set set, bool negative, Set *half);

/* False on failure too. */
bool set_contains(Context *ctx, Set set, mpz_srcptr number);

#endif
