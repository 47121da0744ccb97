/* Sets of words over several tapes. Walnut's automata are these, and not sets of numbers: they
 * need not be closed under padding, may accept words that spell nothing, and may read one tape msd
 * and another lsd. */
#ifndef UPC_WALNUT_LANGUAGE_H
#define UPC_WALNUT_LANGUAGE_H

#include "automaton/nfa.h"
#include "automaton/product.h"
#include "walnut/tape.h"

/* The automaton is minimal, has a layer for each tape, and rejects the letters that a tape lacks.
 * With no tapes it accepts everything or nothing.
 *
 * Results last until the command ends. After a failure they are all zero. */
typedef struct Language {
    uint32_t count;
    const Tape *const *tapes;
    const Dfa *dfa;
} Language;

/* The columns of its table. */
uint32_t language_letters(Language shape);
/* Takes over a minimal automaton for the tapes of `shape`. */
Language language_like(Script *s, Language shape, Dfa *dfa);
/* The same from an NFA, which is freed. */
Language language_of_nfa(Script *s, Language shape, Nfa *nfa);
Language language_constant(Script *s, Language shape, bool all);

/* The connective is false of two rejected words. */
Language language_combine(Script *s, Language left, Connective connective, Language right);
Language language_complement(Script *s, Language words);
/* Those whose word on a tape is in a set of one layer. */
Language language_within(Script *s, Language words, uint32_t tape, const Dfa *set);
/* For an automaton that may accept letters which its tapes lack: the words without those. */
Language language_legal(Script *s, Language words);
/* Those that are a spelling on each tape that has a numeration. */
Language language_spelt(Script *s, Language words);
/* The same words on other tapes, without those whose letters the new tapes lack. */
Language language_moved(Script *s, Language words, const Tape *const *tapes);
/* On the mirrors of the tapes. */
Language language_reversed(Script *s, Language words);
/* The words that start some member; and the members that start with members only. */
Language language_prefixes(Script *s, Language words);
Language language_unbroken(Script *s, Language words);

bool language_empty(Language words);
bool language_equal(Script *s, Language left, Language right);
/* The order in which all the tapes read numbers; any if there is none. */
upc_order language_order(Language shape);
/* Whether it is a relation between numbers: all their padded spellings, and no other word. */
bool language_numeric(Script *s, Language words);

/* ---- concatenation.c ---- */

Language language_then(Script *s, Language left, Language right);
Language language_star(Script *s, Language words);
/* What is left of the words when a member of `starts` is taken from their start. */
Language language_after(Script *s, Language words, Language starts);

/* ---- zeros.c ---- */

/* Where a tuple of zeros leads. Each tape has the letter 0. */
uint32_t after_zeros(Language words, uint32_t state);
Language fix_leading_zeros(Script *s, Language words);
Language fix_trailing_zeros(Script *s, Language words);
/* Those in which not all the chosen tapes are padded. */
Language without_padding(Script *s, Language words, const bool *chosen);
bool language_infinite(Script *s, Language words);

#endif
