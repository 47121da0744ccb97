/* What the two parts of the reader of Walnut's format share. */
#ifndef UPC_FORMATS_WALNUT_LINES_H
#define UPC_FORMATS_WALNUT_LINES_H

#include <string.h>

#include "formats/read.h"
#include "support/interner.h"

enum { MOST_DIGITS = 18 };

/* The digits of one track that a move reads. */
typedef struct Choice {
    uint64_t low, high;
} Choice;

/* States are numbered as they are listed. Until the end, a move's target is a "slot": the file's
 * number for it if that is below `direct`, and otherwise `direct` plus its place in `large`. */
typedef struct WalnutReader {
    Context *ctx;
    const Source *source;
    Machine *machine;
    const char *at;
    uint32_t direct;
    Interner large;
    Indices state_of_slot;
    Interner prefixes;          /* of tuples: the state before, and the digits read */
    uint32_t missing;           /* a slot to report when it is met */
    Choice choices[MAX_LAYERS]; /* of the move in hand */
} WalnutReader;

static inline const char *skip_blanks(const char *at) {
    while (*at == ' ' || *at == '\t' || *at == '\f')
        at++;
    return at;
}

static inline bool ends_line(const char *at) {
    return *at == '\n' || *at == '\0' || *at == '#';
}

/* To the next line that says something. */
static inline const char *skip_empty(const char *at) {
    for (at = skip_blanks(at); *at == '\n' || *at == '#'; at = skip_blanks(at))
        at += *at == '#' ? strcspn(at, "\n") : 1;
    return at;
}

static inline bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static inline bool reject(const WalnutReader *r, const char *at, const char *what) {
    const size_t begin = (size_t)(at - r->source->text);
    return fail_at(r->ctx, UPC_ERROR_INPUT, (Span){r->source, begin, begin + strcspn(at, " \t\n")},
                   "%s", what);
}

static inline bool read_number(WalnutReader *r, uint64_t *number, const char *complaint) {
    const char *at = r->at;
    uint64_t value = 0;
    for (; is_digit(*at); at++)
        value = value * 10 + (uint64_t)(*at - '0');
    if (at == r->at || at - r->at > MOST_DIGITS)
        return reject(r, r->at, at == r->at ? complaint : "this number is too large");
    *number = value;
    r->at = skip_blanks(at);
    return true;
}

/* Reads the line that names the numerations. */
bool read_walnut_header(WalnutReader *r);

#endif
