/* The equations and congruences that a few integer vectors all satisfy. */
#ifndef UPC_DEFINABLE_LATTICE_H
#define UPC_DEFINABLE_LATTICE_H

#include <stdbool.h>
#include <stdint.h>

enum { LATTICE_ARITY = 32, LATTICE_ROWS = 2 * LATTICE_ARITY + 8 };

/* The vectors are the rows. Once it is solved, x is a sum of multiples of them just if each
 * form[i] . x is a multiple of modulus[i]. From `rank` on the moduli are 0, and those are
 * equations.
 */
typedef struct Lattice {
    uint32_t arity, count, rank;
    int64_t rows[LATTICE_ROWS][LATTICE_ARITY];
    int64_t form[LATTICE_ARITY][LATTICE_ARITY];
    int64_t modulus[LATTICE_ARITY];
} Lattice;

/* False if the numbers grow too large. */
bool lattice_solve(Lattice *lattice);

#endif
