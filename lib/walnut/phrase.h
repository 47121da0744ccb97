/* The syntax tree of Walnut's language. */
#ifndef UPC_WALNUT_PHRASE_H
#define UPC_WALNUT_PHRASE_H

#include <string.h>

#include "support/memory.h"
#include "support/source.h"

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

typedef enum PhraseKind {
    PHRASE_LIST,
    PHRASE_CHAIN, /* an operand, then operators that each hold their right operand */

    /* The arguments of commands. */
    PHRASE_NAME,
    PHRASE_PREDICATE, /* $name */
    PHRASE_VALUED,    /* name=3 */
    PHRASE_NUMBER,
    PHRASE_STRING,
    PHRASE_ALPHABET,
    PHRASE_BRACKETS,
    PHRASE_FILE,
    PHRASE_SIGN,

    /* Formulas. */
    PHRASE_LETTER,
    PHRASE_WORD,
    PHRASE_CALL,
    PHRASE_QUANTIFIER, /* its list of names, and its formula */
    PHRASE_NOT,
    PHRASE_REVERSE,
    PHRASE_NEGATIVE,
    PHRASE_AND,
    PHRASE_OR,
    PHRASE_XOR,
    PHRASE_IMPLIES,
    PHRASE_IFF,
    PHRASE_EQUAL, /* these six are in the order of Comparison */
    PHRASE_UNEQUAL,
    PHRASE_LESS,
    PHRASE_GREATER,
    PHRASE_AT_MOST,
    PHRASE_AT_LEAST,
    PHRASE_PLUS,
    PHRASE_MINUS,
    PHRASE_TIMES,
    PHRASE_OVER,

    /* Regular expressions, which have NOT, AND and OR too. */
    PHRASE_TUPLE,
    PHRASE_CLASS, /* of ranges, which are lists of one tuple or two */
    PHRASE_ALL_BUT,
    PHRASE_THEN,
    PHRASE_STAR,
    PHRASE_SOME,
    PHRASE_OPTIONAL,
    PHRASE_EMPTY_WORD,
    PHRASE_ANY_LETTER,
    PHRASE_ANY_WORD,
    PHRASE_NO_WORD
} PhraseKind;

typedef struct Phrase {
    PhraseKind kind;
    uint32_t count, height;
    int32_t value; /* of an integer, other than a formula's */
    Span span;
    Span name; /* of a word or a call; for any other, its first token */
    Span mark; /* the numeration in force, or no place */
    struct Phrase *first, *last, *next;
} Phrase;

typedef enum Dialect { DIALECT_COMMAND, DIALECT_FORMULA, DIALECT_REGEX, DIALECT_MORPHISM } Dialect;

/* A command is the list of its word and its arguments. A morphism is a list of letters that hold
 * their images. Null after a failure. */
const Phrase *read_phrase(Arena *arena, Span text, Dialect dialect);

static inline const char *span_start(Span span) {
    return span.source->text + span.begin;
}

static inline bool span_is(Span span, const char *text) {
    const size_t length = span.end - span.begin;
    return strlen(text) == length && memcmp(span_start(span), text, length) == 0;
}

/* An empty string after a failure. */
const char *span_string(Arena *arena, Span span);

#endif
