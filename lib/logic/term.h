/* Terms: a constant plus multiples of factors, where a factor is a variable, a quotient, a
 * remainder or a value of a sequence. Equal factors are one object.
 *
 * A null term stands for an error that has been reported, and is passed along. */
#ifndef UPC_LOGIC_TERM_H
#define UPC_LOGIC_TERM_H

#include "logic/formula.h"

typedef struct Term Term;

typedef enum FactorKind {
    FACTOR_VARIABLE,
    FACTOR_QUOTIENT,
    FACTOR_REMAINDER,
    FACTOR_SEQUENCE
} FactorKind;

typedef struct Factor {
    FactorKind kind;
    uint64_t rank; /* variables come first, in their order */
    Variable variable;
    const Term *inner;
    Big divisor;
    Loaded *sequence;
    uint32_t height;
    bool natural; /* it is never negative */
} Factor;

typedef struct Summand {
    const Factor *factor;
    Big coefficient; /* not 0 */
} Summand;

struct Term {
    Big constant;
    size_t count;
    const Summand *summands; /* by rank */
};

/* What terms and atoms are made with. */
typedef struct Arithmetic {
    Formulas formulas;
    uint32_t base;
    Variable depth; /* the next new variable */
    Interner factor_keys;
    VEC(const Factor *) factors;
} Arithmetic;

/* Close it even after a failure. */
bool arithmetic_open(Context *ctx, Arithmetic *a);
void arithmetic_close(Arithmetic *a);

/* Fails, at the span of the formulas, if a number of this many bits is too large. */
bool allow_bits(const Arithmetic *a, double bits);

const Term *term_constant(Arithmetic *a, mpz_srcptr value);
const Term *term_of_int(Arithmetic *a, int64_t value);
const Term *term_variable(Arithmetic *a, Variable variable);
const Term *term_of_factor(Arithmetic *a, const Factor *factor);
/* left + scale * right */
const Term *term_add_scaled(Arithmetic *a, const Term *left, mpz_srcptr scale, const Term *right);
const Term *term_add(Arithmetic *a, const Term *left, const Term *right);
const Term *term_subtract(Arithmetic *a, const Term *left, const Term *right);
const Term *term_scale(Arithmetic *a, const Term *term, mpz_srcptr scale);
/* The divisor is positive. */
const Term *term_quotient(Arithmetic *a, const Term *term, mpz_srcptr divisor);
const Term *term_remainder(Arithmetic *a, const Term *term, mpz_srcptr divisor);
/* A term congruent to this one, with the smallest coefficients and a natural constant. */
const Term *term_reduce(Arithmetic *a, const Term *term, mpz_srcptr modulus);
const Term *term_sequence(Arithmetic *a, Loaded *sequence, const Term *index);

/* Whether its form shows that it is never negative. */
bool term_natural(const Term *term);
/* The factor, if the term is just that; else null. */
const Factor *term_as_factor(const Term *term);

#endif
