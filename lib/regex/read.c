/* Reads back what was written, so that the check sees the text and not the tree that it came from.
 * Whatever the dialects take differently is refused: an empty alternative, a count after a count,
 * and a range from a digit to a letter. */
#include <stdlib.h>
#include <string.h>

#include "regex/text.h"

typedef struct Reader {
    Algebra *algebra;
    const char *at;
} Reader;

static bool accept(Reader *r, char character) {
    const bool found = *r->at == character;
    r->at += found;
    return found;
}

static uint32_t read_digit(Reader *r) {
    const char c = *r->at;
    const int digit = c >= '0' && c <= '9' ? c - '0' : c >= 'a' && c <= 'z' ? c - 'a' + 10 : -1;
    r->at += digit >= 0;
    return digit >= 0 ? (uint32_t)digit : NONE;
}

static const Regex *read_class(Reader *r) {
    const bool several = accept(r, '[');
    uint64_t digits = 0;
    do {
        const uint32_t low = read_digit(r);
        const uint32_t high = several && accept(r, '-') ? read_digit(r) : low;
        if (high == NONE || low > high || (low <= 9) != (high <= 9))
            return NULL;
        digits |= ((uint64_t)2 << high) - ((uint64_t)1 << low);
    } while (several && !accept(r, ']'));
    return regex_class(r->algebra, digits);
}

static uint32_t read_count(Reader *r) {
    char *end = NULL;
    const unsigned long count = strtoul(r->at, &end, 10);
    const bool absent = end == r->at;
    r->at = end;
    return absent ? NONE : (uint32_t)count;
}

static const Regex *read_list(Reader *r, RegexKind kind);

static const Regex *read_piece(Reader *r) {
    const bool group = accept(r, '(');
    const Regex *part = group ? read_list(r, REGEX_CHOICE) : read_class(r);
    if (group && !accept(r, ')'))
        return NULL;
    Regex repeat = {.kind = REGEX_REPEAT, .high = NONE, .count = 1, .parts = &part};
    if (accept(r, '^'))
        return part && part->kind == REGEX_CLASS ? r->algebra->nothing : NULL;
    if (accept(r, '{')) {
        repeat.low = read_count(r);
        repeat.high = accept(r, ',') ? read_count(r) : repeat.low;
        if (repeat.low == NONE || repeat.low > repeat.high || !accept(r, '}'))
            return NULL;
    } else if (accept(r, '?')) {
        repeat.high = 1;
    } else if (accept(r, '+')) {
        repeat.low = 1;
    } else if (!accept(r, '*')) {
        return part;
    }
    return regex_node(r->algebra, repeat);
}

static const Regex *read_list(Reader *r, RegexKind kind) {
    Regexes parts = {0};
    const Regex *part = NULL;
    do
        part = kind == REGEX_CHOICE ? read_list(r, REGEX_SEQUENCE) : read_piece(r);
    while (part && VEC_PUSH(r->algebra->ctx, parts, part) &&
           (kind == REGEX_CHOICE ? accept(r, '|') : !strchr("|)", *r->at)));
    if (part && parts.count != 1)
        part =
            regex_node(r->algebra, (Regex){.kind = kind, .count = parts.count, .parts = parts.at});
    VEC_FREE(r->algebra->ctx, parts);
    return part;
}

const Regex *regex_read(Algebra *algebra, const char *text) {
    Reader reader = {algebra, text};
    const Regex *regex = read_list(&reader, REGEX_CHOICE);
    return *reader.at == '\0' && ok(algebra->ctx) ? regex : NULL;
}
