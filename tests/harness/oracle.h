/* Naive twins of the library's algorithms, and random inputs for them. */
#ifndef UPC_TESTS_ORACLE_H
#define UPC_TESTS_ORACLE_H

#include "harness/harness.h"
#include "numbers/set.h"

/* Any table; some states may be unreachable. */
Dfa *random_dfa(uint32_t states, uint32_t letters);
/* The set that a random table accepts as written. */
Dfa *random_set(uint32_t states, Notation notation);

/* Moore's algorithm, pair by pair, and a breadth-first numbering. */
Dfa *naive_minimize(const Dfa *dfa);
/* Whether two tables are the same. */
bool dfa_identical(const Dfa *left, const Dfa *right);
/* Whether the two have one language and `minimal` is as small as can be. */
bool is_minimal_form(const Dfa *minimal, const Dfa *dfa);

/* Runs a number's digits, and then `zeros` more as padding. */
bool accepts_number(Set set, uint64_t number, unsigned zeros);

/* Whether n and n + shift differ in membership only finitely often. */
bool naive_shift_test(Set set, uint64_t shift);

#endif
