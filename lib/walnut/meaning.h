/* What a phrase of a formula stands for, and Walnut's arithmetic on those things.
 *
 * Each operator has its own numeration, and its result must be a number of it: where a difference
 * is negative, the comparison or the call that holds it is false. */
#ifndef UPC_WALNUT_MEANING_H
#define UPC_WALNUT_MEANING_H

#include "logic/atom.h"
#include "walnut/claim.h"

typedef enum MeaningKind {
    MEANS_CLAIM,
    MEANS_NUMBER,
    MEANS_LETTER,   /* a constant that is no argument */
    MEANS_VARIABLE, /* the user's, or one that `claim` defines */
    MEANS_SUM,      /* `claim` has its variables, and says that its parts are numbers */
    MEANS_WORD      /* `claim` defines its indices */
} MeaningKind;

/* Where a word has an output. All of a word's have the same variables. */
typedef struct Outcome {
    int32_t output;
    Claim claim;
} Outcome;

typedef struct Meaning {
    MeaningKind kind;
    Claim claim;
    Variable first, end; /* the variables that were made for it, and are still to be bound */
    Variable depth;      /* of a variable */
    const Tape *tape;    /* of a number or a sum */
    const Term *term;    /* of a constant or a sum */
    const Outcome *outcomes;
    uint32_t outcome_count;
    bool total; /* the outcomes are nodes, and every index has one */
} Meaning;

/* After a failure, results are any meaning, and must not be passed on. */

/* A depth for a new variable. */
Variable next_depth(Prover *p);
/* Makes a variable of a number or a sum. */
Meaning as_variable(Prover *p, const Meaning *meaning);
/* Adds what defines a term's variables to a claim about it, and binds them. */
Claim bind_term(Prover *p, Claim claim, const Meaning *term);

/* The operands are terms. The operator is a kind of phrase. */
Meaning calculate(Prover *p, const Meaning *left, PhraseKind operation, const Meaning *right,
                  const Tape *tape);
Claim compare_terms(Prover *p, const Meaning *left, Comparison comparison, const Meaning *right,
                    const Tape *tape);

/* ---- outcomes.c: the same where a word is an operand ---- */

Meaning calculate_with_word(Prover *p, const Meaning *left, PhraseKind operation,
                            const Meaning *right, const Tape *tape);
Claim compare_with_word(Prover *p, const Meaning *left, Comparison comparison, const Meaning *right,
                        const Tape *tape);

static inline Meaning letter_of(Prover *p, int32_t letter) {
    return (Meaning){.kind = MEANS_LETTER, .term = term_of_int(&p->formulas, letter)};
}

static inline bool is_constant(const Meaning *meaning) {
    return meaning->kind == MEANS_NUMBER || meaning->kind == MEANS_LETTER;
}

#endif
