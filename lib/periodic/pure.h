/* A purely periodic set with the structure that its criterion found, and what is read off it.
 * Its period is k * d, where k is coprime with the base and d divides base^depth. */
#ifndef UPC_PERIODIC_PURE_H
#define UPC_PERIODIC_PURE_H

#include "numbers/set.h"
#include "periodic/msd_criterion.h"
#include "periodic/up_criterion.h"

typedef struct Pure {
    Set set;
    const UpAnalysis *lsd; /* the one for the set's order is not null */
    const MsdAnalysis *msd;
    Big k;
    size_t depth; /* the least that will do */
} Pure;

/* Fills in k and the depth. */
bool pure_measure(Arena *arena, Pure *pure);
bool pure_least_period(Context *ctx, const Pure *pure, mpz_ptr period);
bool pure_count_residues(Context *ctx, const Pure *pure, mpz_srcptr period, mpz_ptr count);

/* Whether `shift`, a multiple of k, is a period. It costs at most `depth` passes over the
 * automaton. */
bool is_period_of(Context *ctx, const Pure *pure, mpz_srcptr shift);

#endif
