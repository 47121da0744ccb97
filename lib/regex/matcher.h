/* Whether an expression matches just the words of an automaton. */
#ifndef UPC_REGEX_MATCHER_H
#define UPC_REGEX_MATCHER_H

#include "automaton/dfa.h"
#include "regex/regex.h"

/* Words, by an automaton that is minimal and numbered breadth-first. */
typedef struct Language {
    const Dfa *dfa;
    bool backwards; /* it reads them from their end */
} Language;

/* Set the first two fields and zero the rest. */
typedef struct Matcher {
    Context *ctx;
    Language language;
    VEC(Dfa *) known; /* by the ids of expressions */
} Matcher;

void matcher_close(Matcher *matcher);
/* It reads in the direction of the language, and belongs to the matcher. */
const Dfa *matcher_dfa(Matcher *m, const Regex *regex);
bool matches_exactly(Matcher *matcher, const Regex *regex);

#endif
