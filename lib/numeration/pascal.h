/* Quotients of Pascal automata, written down by the paper's "Synthesis" formulas.
 *
 * For p coprime with the base b, the minimal lsd automaton of the n with n mod p in R has the
 * states (x, z), for x < p and z < t, and (x, z) accepts the n with x + n * b^z in R. Here t is
 * the least exponent for which b^t * R + s = R for some s. */
#ifndef UPC_NUMERATION_PASCAL_H
#define UPC_NUMERATION_PASCAL_H

#include "automaton/dfa.h"
#include "numeration/ranges.h"

typedef struct Pascal {
    uint32_t p, s, t;
} Pascal;

/* The moves of the states (x, z) for one z: digit a leads to the state
 * (start + x * x_step + a * digit_step, next_z), modulo p. */
typedef struct PascalMoves {
    uint32_t next_z, start, x_step, digit_step;
} PascalMoves;

PascalMoves pascal_moves(Pascal pascal, uint32_t base, uint32_t z);

/* `residues` has its least period, which is coprime with the base. */
bool pascal_parameters(Context *ctx, uint32_t base, const Ranges *residues, Pascal *pascal);

/* Fills the states first + z * p + x. With a `unit` other than 1, (x, z) accepts the n with
 * x + unit * n * b^z in R. */
void pascal_fill(Dfa *dfa, uint32_t first, Pascal pascal, const Ranges *residues, uint32_t unit);

#endif
