/* Boolean combinations of automata. */
#ifndef UPC_AUTOMATON_PRODUCT_H
#define UPC_AUTOMATON_PRODUCT_H

#include "automaton/dfa.h"

/* A truth table: bit 2 * left + right is the value. Any of the sixteen may be used. */
typedef enum Connective {
    CONNECTIVE_AND = 8,
    CONNECTIVE_OR = 14,
    CONNECTIVE_XOR = 6,
    CONNECTIVE_AND_NOT = 4
} Connective;

/* Which operands read the letter of a layer. */
enum { LEFT_READS = 1, RIGHT_READS = 2 };

/* The minimal automaton of a combination of two minimal ones. `readers` has an entry for each
 * of the result's `layers`. */
Dfa *dfa_product_layered(Context *ctx, const Dfa *left, Connective connective, const Dfa *right,
                         const uint8_t *readers, uint32_t layers);
/* The same for operands that both read every layer. */
Dfa *dfa_product(Context *ctx, const Dfa *left, Connective connective, const Dfa *right);

/* Replaces `*left` by its product with `right`, which is taken over. */
void dfa_combine(Context *ctx, Dfa **left, Connective connective, Dfa *right);

/* Combines many such automata as a balanced tree, holding few at a time. */
typedef struct Fold {
    Connective connective; /* associative and commutative */
    Dfa *pending[64];      /* entry i, if any, combines 2^i operands */
} Fold;

/* Takes over `operand`. */
void fold_add(Context *ctx, Fold *fold, Dfa *operand);
/* At least one operand has been added. */
Dfa *fold_finish(Context *ctx, Fold *fold);

#endif
