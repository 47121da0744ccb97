/* From an automaton to an expression, by taking out one state after another. */
#ifndef UPC_REGEX_BYPASS_H
#define UPC_REGEX_BYPASS_H

#include "automaton/nfa.h"
#include "regex/regex.h"

/* The state that goes next is the one that adds least to the text. */
typedef struct Bypassing {
    const Nfa *nfa;
    bool backwards;
    const uint32_t *rank; /* if not null, states of lower rank go first all the same */
    uint64_t seed;        /* if not zero, what each state adds is scaled at random */
    uint64_t most;        /* it gives up on a result that is bound to cost far more */
} Bypassing;

const Regex *regex_by_bypassing(Algebra *algebra, Bypassing plan);

#endif
