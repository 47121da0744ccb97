/* A periodic set as a bit for each number up to the end of its first period. Sums of sets are then
 * shifts of words, in any numeration. Those that return false without a failure have declined, as
 * the table would be too long. */
#ifndef UPC_PERIODIC_TABLE_H
#define UPC_PERIODIC_TABLE_H

#include "numbers/set.h"
#include "support/bits.h"

#define LONGEST_TABLE ((uint64_t)UINT32_MAX)

/* All zero is a closed table. A finite set has the period 1. */
typedef struct Table {
    uint64_t *bits;
    uint64_t threshold, period;
} Table;

/* With no members yet. */
bool table_open(Context *ctx, uint64_t threshold, uint64_t period, Table *table);
void table_close(Context *ctx, Table *table);

/* The members of a set times a positive factor. Declines if the set is not periodic. */
bool table_of_set(Context *ctx, Set set, mpz_srcptr factor, Table *table);
/* Makes the first table the sum of them all. */
bool tables_add(Context *ctx, Table *tables, size_t count);
/* Makes a table that of the n for which scale * n + shift was a member. The scale is positive. */
bool table_sample(Context *ctx, Table *table, mpz_srcptr scale, mpz_srcptr shift);
/* Gives a table its least period and threshold. */
void table_reduce(Table *table);

/* table_dfa.c. Closes the table. */
Dfa *table_into_dfa(Context *ctx, Table *table, Notation notation);

#endif
