/* Regular expressions over digits, as trees whose equal parts are shared.
 *
 * The operations simplify as they build. Null stands for an expression that is too large, or for a
 * failure, and every operation takes it and gives it back. */
#ifndef UPC_REGEX_REGEX_H
#define UPC_REGEX_REGEX_H

#include "support/interner.h"

enum {
    REGEX_DIGITS = 36,       /* 0 to 9 and a to z */
    LONGEST_REGEX = 1 << 20, /* in characters */
    DEEPEST_CHOICE = 100,    /* groups that are nested deeper are multiplied out */
    DEEPEST_REGEX = 240      /* PCRE allows 250 */
};

/* An empty choice matches nothing, and an empty sequence matches the empty word. */
typedef enum RegexKind { REGEX_CLASS, REGEX_SEQUENCE, REGEX_CHOICE, REGEX_REPEAT } RegexKind;

/* Of an expression's text. */
typedef struct Measure {
    uint64_t length;
    uint64_t clutter; /* what its groups add to the labour of reading it, in characters */
    uint32_t depth;
} Measure;

typedef struct Regex Regex;
struct Regex {
    RegexKind kind;
    uint64_t digits;    /* of a class, a bit for each */
    uint32_t low, high; /* of a repeat; NONE is no bound */
    size_t count;
    const Regex *const *parts;

    uint32_t id;
    Measure measure;
    /* The first word that it matches: its length, and its first ten digits from the top bit down.
     * Alternatives stand in this order, so that a range reads upwards. */
    uint64_t first_length, first_digits;
};

typedef VEC(const Regex *) Regexes;

/* Owns the expressions. */
typedef struct Algebra {
    Context *ctx;
    Arena arena;
    Interner keys;
    Regexes nodes;
    Words key;
    Interner pairs; /* of alternatives that have been merged... */
    Regexes merged; /* ...and what came of them */
    const Regex *nothing, *empty;
    /* In ranges, people share the starts of numbers of one length, and an end only after a choice
     * as short as (19|20). */
    bool for_ranges;
} Algebra;

/* Close it even after a failure. */
bool algebra_open(Context *ctx, Algebra *algebra);
void algebra_close(Algebra *algebra);

/* Just as the first fields of the model say, with nothing simplified. */
const Regex *regex_node(Algebra *algebra, Regex model);

const Regex *regex_class(Algebra *algebra, uint64_t digits);
const Regex *regex_repeat(Algebra *algebra, const Regex *part, uint32_t low, uint32_t high);
const Regex *regex_sequence(Algebra *algebra, const Regex *const *parts, size_t count);
const Regex *regex_then(Algebra *algebra, const Regex *left, const Regex *right);
const Regex *regex_or(Algebra *algebra, const Regex *left, const Regex *right);

/* What is to be least. */
static inline uint64_t regex_cost(const Regex *regex) {
    return regex ? regex->measure.length + regex->measure.clutter : UINT64_MAX;
}

static inline const Regex *regex_cheaper(const Regex *first, const Regex *second) {
    return regex_cost(second) < regex_cost(first) ? second : first;
}

typedef struct Parts {
    const Regex *const *at;
    size_t count;
} Parts;

/* Any expression as a sequence or a choice, of one part if need be. */
static inline Parts regex_as(RegexKind kind, const Regex *const *regex) {
    return (*regex)->kind == kind ? (Parts){(*regex)->parts, (*regex)->count} : (Parts){regex, 1};
}

typedef struct Repeat {
    const Regex *part;
    uint32_t low, high;
} Repeat;

/* Any expression as a repeat, of one time if need be. */
static inline Repeat regex_as_repeat(const Regex *regex) {
    return regex->kind == REGEX_REPEAT ? (Repeat){regex->parts[0], regex->low, regex->high}
                                       : (Repeat){regex, 1, 1};
}

#endif
