/* Three ways to count the words below a bound, and what each would cost. */
#ifndef UPC_NUMBERS_COUNTING_H
#define UPC_NUMBERS_COUNTING_H

#include "automaton/dfa.h"
#include "support/bignum.h"

/* How many accepted words of the bound's length are less than it? The bound has its least
 * significant digit first, whichever order the automaton reads. */
typedef struct Counting {
    const Dfa *dfa;
    upc_order order;
    Digits bound;
} Counting;

typedef bool CountingMethod(Context *ctx, const Counting *counting, mpz_ptr count);

/* Quadratic in the length of the bound, and needs the least memory. */
bool count_by_digits(Context *ctx, const Counting *counting, mpz_ptr count);
/* Close to linear in that length, and cubic in how many states the words of one length reach. */
bool count_by_halves(Context *ctx, const Counting *counting, mpz_ptr count);
/* Close to linear in that length, and quadratic in the states, after a start that is quartic. */
bool count_by_series(Context *ctx, const Counting *counting, mpz_ptr count);

/* Costs are in additions of one limb. These are a call of GMP on short numbers, and a limb's share
 * of a long product. */
enum { CALL_COST = 25, PRODUCT_COST = 400 };

typedef struct FlowCosts {
    double by_digits, by_halves;
} FlowCosts;

FlowCosts flow_costs(Context *ctx, const Counting *counting);
double series_cost(const Counting *counting);

static inline size_t digit_bits(const Dfa *dfa) {
    return 32 - (size_t)__builtin_clz(dfa->letters - 1);
}

#endif
