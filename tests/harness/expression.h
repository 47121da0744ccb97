/* Random expressions of the language, with their meaning by direct evaluation. Quantifiers are
 * bounded, and patterns are matched by the C library's regular expressions. */
#ifndef UPC_TESTS_EXPRESSION_H
#define UPC_TESTS_EXPRESSION_H

#include <stdio.h>

#include "harness/harness.h"

typedef struct Expression Expression;

/* A formula in n. With `logic` it has quantifiers, arithmetic on sets, a predicate p and a
 * sequence T, which is the sum of the digits modulo 3, less 1. */
Expression *random_formula(uint32_t base, unsigned depth, bool logic);
void expression_free(Expression *expression);

void print_expression(FILE *out, const Expression *expression);
bool formula_holds(const Expression *formula, int64_t n);

/* The statements that define p and T, for which a file is written at `path`. */
void print_preamble(FILE *out, uint32_t base, const char *path);

#endif
