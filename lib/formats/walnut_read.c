/* Walnut's text format: a line that names the numeration, then for each state a line
 * `state output` and its lines `digit -> state`. */
#include <string.h>

#include "formats/read.h"
#include "numbers/set.h"
#include "support/interner.h"

#define ARROW_SIGN "\xe2\x86\x92"
enum { MOST_DIGITS = 18, LINES_PER_CHARGE = 4096 };

/* States are numbered as they are listed. Until the end, a move's target is a "slot": the file's
 * number for it if that is below `direct`, and otherwise `direct` plus its place in `large`. */
typedef struct Reader {
    Context *ctx;
    const Source *source;
    Machine *machine;
    const char *at;
    uint32_t direct;
    Interner large;
    Indices state_of_slot;
    uint32_t missing; /* a slot to report when it is met */
} Reader;

static const char *skip_blanks(const char *at) {
    while (*at == ' ' || *at == '\t' || *at == '\f')
        at++;
    return at;
}

static bool ends_line(const char *at) {
    return *at == '\n' || *at == '\0' || *at == '#';
}

/* To the next line that says something. */
static const char *skip_empty(const char *at) {
    for (at = skip_blanks(at); *at == '\n' || *at == '#'; at = skip_blanks(at))
        at += *at == '#' ? strcspn(at, "\n") : 1;
    return at;
}

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static const char *skip_digits(const char *at) {
    return at + strspn(at, "0123456789");
}

/* The end of a name such as msd_2 or of an alphabet such as {0, 1}; `at` itself if there is none.
 */
static const char *skip_numeration(const char *at) {
    const char *end = at;
    if (*at == '{') {
        end += 1 + strspn(at + 1, "0123456789,+- \t");
        return *end == '}' ? end + 1 : at;
    }
    while (digit_value(*end) != NONE || *end == '_')
        end++;
    return end;
}

static bool starts_with_order(const char *name) {
    return (*name == 'm' || *name == 'l') && strncmp(name + 1, "sd", 2) == 0;
}

/* Whether a line `state output` starts here, and the next line, if any, is a state or a move. */
static bool starts_states(const char *at) {
    const char *output = skip_blanks(skip_digits(at));
    output += *output == '-' || *output == '+';
    const char *end = skip_blanks(skip_digits(output));
    if (!is_digit(*at) || !is_digit(*output) || !ends_line(end))
        return false;
    const char *next = skip_empty(end);
    return *next == '\0' || is_digit(*next) ||
           (*next == '*' && strncmp(skip_blanks(next + 1), "->", 2) == 0);
}

/* A first line such as msd_2 settles it. But `{0, 1}`, and the short names `msd`, `msd2` and `2`,
 * could start a specification, so there what follows does. */
bool is_walnut(const Source *source) {
    const char *first = skip_empty(source->text);
    const char *at = first;
    bool has_short_name = false;
    for (; skip_numeration(at) != at; at = skip_blanks(skip_numeration(at)))
        has_short_name |= *at != '{' && !(starts_with_order(at) && at[3] == '_');
    if (at == first || !ends_line(at))
        return false;
    return has_short_name ? starts_states(skip_empty(at))
                          : *first != '{' || is_digit(*skip_empty(at));
}

static bool reject(const Reader *r, const char *at, const char *what) {
    const size_t begin = (size_t)(at - r->source->text);
    return fail_at(r->ctx, UPC_ERROR_INPUT, (Span){r->source, begin, begin + strcspn(at, " \t\n")},
                   "%s", what);
}

static inline bool read_number(Reader *r, uint64_t *number, const char *complaint) {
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

static bool read_alphabet(Reader *r, uint64_t *base) {
    static const char complaint[] = "the alphabet must be the digits of a base, as in {0, 1, 2}";
    const char *start = r->at;
    bool listed[MAX_BASE] = {false};
    size_t count = 0;
    for (uint64_t digit = 0; *r->at == '{' || *r->at == ',';) {
        r->at = skip_blanks(r->at + 1);
        if (!read_number(r, &digit, complaint))
            return false;
        *base = MAX(*base, digit + 1);
        count += !listed[digit % MAX_BASE];
        listed[digit % MAX_BASE] = true;
    }
    return (*r->at == '}' && count == *base) || reject(r, start, complaint);
}

static bool read_header(Reader *r) {
    const char *start = r->at = skip_empty(r->source->text);
    const char *end = skip_numeration(start);
    const Span span = {r->source, (size_t)(start - r->source->text),
                       (size_t)(end - r->source->text)};
    if (!ends_line(skip_blanks(end)))
        return reject(
            r, skip_blanks(end),
            "this automaton has several tracks, so it is a relation and not a set of numbers");
    /* Walnut takes msd where a name has no order, and 2 where it has nothing else. */
    const char *system = !starts_with_order(start) ? start : start + 3 + (start[3] == '_');
    if (*start != '{')
        r->machine->order = system > start && *start == 'l' ? UPC_ORDER_LSD : UPC_ORDER_MSD;
    uint64_t base = 0;
    if (*start == '{') {
        read_alphabet(r, &base);
    } else if (system == end && end[-1] != '_') {
        base = 2;
    } else if (is_digit(*system) && skip_digits(system) == end) {
        r->at = system;
        read_number(r, &base, "");
    } else {
        fail_at(r->ctx, UPC_ERROR_INPUT, span,
                "%.*s is another numeration system; upc reads only bases, such as msd_2 and lsd_10",
                (int)MIN(end - start, 40), start);
    }
    if (base < MIN_BASE || base > MAX_BASE)
        fail_at(r->ctx, UPC_ERROR_INPUT, span, "the base must be from 2 to 256");
    r->machine->nfa.letters = (uint32_t)base;
    r->machine->base_line = source_position(r->source, span.begin).line;
    r->at = end;
    return ok(r->ctx);
}

static uint32_t slot_of(Reader *r, uint64_t number) {
    return number < r->direct ? (uint32_t)number : r->direct + intern(&r->large, &number, 1);
}

static bool read_state(Reader *r, const char *start, uint64_t number) {
    const bool negative = *r->at == '-';
    r->at += negative || *r->at == '+';
    uint64_t output = 0;
    if (!read_number(r, &output, "expected `->` for a move, or the output of a state"))
        return false;
    if (!ends_line(r->at))
        return reject(r, r->at,
                      "a line is either `state output` or `digit -> state`, with one digit");
    const uint32_t slot = slot_of(r, number);
    Indices *states = &r->state_of_slot;
    while (states->count <= slot && ok(r->ctx))
        (void)VEC_PUSH(r->ctx, *states, NONE);
    Nfa *nfa = &r->machine->nfa;
    const uint32_t state = nfa_add_state(r->ctx, nfa);
    if (state == NONE || states->count <= slot)
        return false;
    if (states->at[slot] != NONE)
        return reject(r, start, "this state is listed twice");
    states->at[slot] = state;
    nfa->label.at[state] = output != 0;
    return !r->machine->keep_outputs ||
           VEC_PUSH(r->ctx, r->machine->outputs, negative ? -(int64_t)output : (int64_t)output);
}

static bool read_targets(Reader *r, const char *start, uint64_t low, uint64_t high) {
    Nfa *nfa = &r->machine->nfa;
    if (nfa->label.count == 0)
        return reject(r, start, "this move comes before any line `state output`");
    if (high >= nfa->letters) {
        reject(r, start, "this is not a digit");
        failure_append(r->ctx, " in base %u", nfa->letters);
        return false;
    }
    do {
        const char *place = r->at;
        uint64_t number = 0;
        if (!read_number(r, &number, "expected the number of a state"))
            return false;
        const uint32_t slot = slot_of(r, number);
        if (slot == r->missing)
            return reject(r, place, "this state is never listed with a line `state output`");
        nfa_add_move(r->ctx, nfa, (uint32_t)nfa->label.count - 1, (uint32_t)low, (uint32_t)high,
                     slot);
    } while (!ends_line(r->at));
    return ok(r->ctx);
}

static bool read_line(Reader *r) {
    const char *start = r->at;
    const bool any = *start == '*';
    uint64_t number = 0;
    if (any)
        r->at = skip_blanks(start + 1);
    else if (!read_number(r, &number, "expected a line `state output` or `digit -> state`"))
        return false;
    if (r->at[0] == '-' && r->at[1] == '>')
        r->at = skip_blanks(r->at + 2);
    else if (r->at[0] == ARROW_SIGN[0] && strncmp(r->at, ARROW_SIGN, strlen(ARROW_SIGN)) == 0)
        r->at = skip_blanks(r->at + strlen(ARROW_SIGN));
    else
        return any ? reject(r, r->at, "expected `->`") : read_state(r, start, number);
    return read_targets(r, start, number, any ? r->machine->nfa.letters - 1 : number);
}

static bool read_lines(Reader *r) {
    if (!read_header(r))
        return false;
    for (size_t lines = 1; *(r->at = skip_empty(r->at)) != '\0'; lines++)
        if (!read_line(r) ||
            (lines % LINES_PER_CHARGE == 0 && !charge(r->ctx, (uint64_t)8 * LINES_PER_CHARGE)))
            return false;
    return r->machine->nfa.label.count > 0 ||
           fail_at(r->ctx, UPC_ERROR_INPUT, source_line(r->source, r->machine->base_line),
                   "this automaton has no states, and so no initial state");
}

/* Moves keep no places, so a target that is missing is located by reading the file again. */
static void resolve_targets(Reader *r) {
    Nfa *nfa = &r->machine->nfa;
    for (size_t i = 0; i < nfa->moves.count; i++) {
        const uint32_t slot = nfa->moves.at[i].to;
        nfa->moves.at[i].to = slot < r->state_of_slot.count ? r->state_of_slot.at[slot] : NONE;
        if (nfa->moves.at[i].to == NONE) {
            r->missing = slot;
            r->state_of_slot.count = nfa->label.count = nfa->moves.count = 0;
            read_lines(r);
            return;
        }
    }
    (void)VEC_PUSH(r->ctx, nfa->initial, 0);
}

bool read_walnut(Context *ctx, const Source *source, Machine *machine) {
    Reader reader = {.ctx = ctx,
                     .source = source,
                     .machine = machine,
                     .direct = (uint32_t)MIN(source->length / 4, UINT32_MAX / 2),
                     .large = interner_open(ctx, 1),
                     .missing = NONE};
    size_t moves = 0;
    for (size_t i = 0; i < source->length; i++)
        moves += source->text[i] == '>';
    if (VEC_RESERVE(ctx, machine->nfa.moves, moves) && read_lines(&reader))
        resolve_targets(&reader);
    interner_close(&reader.large);
    VEC_FREE(ctx, reader.state_of_slot);
    return ok(ctx);
}
