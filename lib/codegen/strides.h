/* Generated C that reads several digits to a step.
 *
 * A chunk is a few digits, taken as a number. Chunks that act alike on every state are of one
 * kind and share a row, which is what lets the table of a pattern take four decimal digits. */
#ifndef UPC_CODEGEN_STRIDES_H
#define UPC_CODEGEN_STRIDES_H

#include "codegen/code.h"

typedef struct Strides {
    uint32_t digits; /* in a chunk: 2, 3, 4 or 8; or 1, and then there are no tables */
    uint32_t chunks; /* base^digits */
    uint32_t rows;
    const uint32_t *kind;  /* each chunk's row; null if each has its own */
    const uint32_t *jumps; /* jumps[row * states + state] */
} Strides;

static inline Strides c_single_steps(const Code *code) {
    return (Strides){.digits = 1, .chunks = code->base};
}

/* The longest chunks whose tables fit the budget. */
Strides c_plan_strides(const Code *code);

/* The tables and `jump(q, chunk)`, unless a chunk is one digit. */
void c_put_strides(const Code *code, const Strides *strides);
/* The state that a uint64_t leads to: `walk(n)` in msd, and `walk(q, n)` in lsd. */
void c_put_walk(const Code *code, const Strides *strides);

#endif
