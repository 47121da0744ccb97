/* A label is a list of items with commas between. An item is a sign for the empty word, a range
 * 0-9 or 0..9, or a word. A word is made of digits, ranges [0-9], and digits by value as in <200>.
 */
#include "formats/jflap_label.h"

#include <stdlib.h>
#include <string.h>

#include "formats/read.h"
#include "numbers/set.h"
#include "support/repair.h"

static const char BLANKS[] = " \t\n\r";

typedef struct Parser {
    Context *ctx;
    Nfa *nfa;
    const char *at;
    Label label;
    bool typed; /* in a notation that JFLAP lacks */
} Parser;

static bool accept(Parser *p, const char *text) {
    const char *at = p->at + strspn(p->at, BLANKS);
    if (strncmp(at, text, strlen(text)) != 0)
        return false;
    p->at = at + strlen(text);
    return true;
}

static bool ends_item(const Parser *p) {
    const char next = p->at[strspn(p->at, BLANKS)];
    return next == '\0' || next == ',';
}

static uint32_t read_digit(Parser *p) {
    uint32_t digit = digit_value(*p->at);
    if (digit != NONE) {
        p->label.has_letters |= digit > 9;
        p->at++;
    } else if (*p->at == '<' && digit_value(p->at[1]) <= 9) {
        char *end = NULL;
        const unsigned long value = strtoul(p->at + 1, &end, 10);
        digit = *end == '>' && value < MAX_BASE ? (uint32_t)value : NONE;
        p->typed |= value < LETTER_DIGITS; /* the others have no other form */
        p->at = end + (*end == '>');
    }
    p->label.valid &= digit != NONE;
    p->label.largest = MAX(p->label.largest, digit);
    return digit;
}

static uint32_t read_range_end(Parser *p, uint32_t low) {
    accept(p, "");
    const uint32_t high = read_digit(p);
    p->label.valid &= low <= high;
    return high;
}

static bool accept_empty_word(Parser *p) {
    static const char *const signs[] = {"\xce\xbb", "\xce\xb5", "\xce\x9b", "\xcf\xb5"};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (accept(p, signs[i]))
            return true;
    return false;
}

static void read_item(Parser *p, uint32_t from, uint32_t to) {
    if (accept_empty_word(p)) {
        p->typed = true;
        nfa_add_empty_move(p->ctx, p->nfa, from, to);
        return;
    }
    accept(p, "");
    for (bool first = true; p->label.valid && ok(p->ctx) && from != NONE; first = false) {
        const bool bracket = *p->at == '[';
        p->at += bracket;
        const uint32_t low = read_digit(p);
        uint32_t high = low;
        if ((bracket || first) && (accept(p, "-") || accept(p, ".."))) {
            high = read_range_end(p, low);
            p->typed |= !bracket;
            p->label.valid &= bracket || ends_item(p);
        }
        p->label.valid &= !bracket || accept(p, "]");
        const bool last = ends_item(p);
        const uint32_t next = last ? to : nfa_add_state(p->ctx, p->nfa);
        if (p->label.valid)
            nfa_add_move(p->ctx, p->nfa, from, low, high, next);
        from = last ? NONE : next;
    }
}

static Departure departure_of(const char *raw, const char *plain, bool typed) {
    const char *start = plain + strspn(plain, BLANKS);
    if (strchr(plain, '[')) {
        const size_t length = strcspn(start, BLANKS);
        const bool is_one_range = length == strlen("[0-9]") && start[0] == '[' && start[2] == '-' &&
                                  start[length + strspn(start + length, BLANKS)] == '\0';
        return is_one_range ? DEPARTS_NOT : DEPARTS_BY_BRACKETS;
    }
    return typed                                               ? DEPARTS_BY_NOTATION
           : strpbrk(plain, BLANKS) || strcmp(raw, plain) != 0 ? DEPARTS_BY_BLANKS
                                                               : DEPARTS_NOT;
}

Label add_label(Context *ctx, Nfa *nfa, uint32_t from, const char *text, uint32_t to) {
    char *plain = mem_string(ctx, text);
    if (!plain)
        return (Label){.valid = true};
    repair_text(plain, strlen(plain));
    Parser p = {ctx, nfa, plain + strspn(plain, BLANKS), {.valid = true}, false};
    if (*p.at == '\0')
        nfa_add_empty_move(ctx, nfa, from, to);
    else
        for (read_item(&p, from, to); p.label.valid && accept(&p, ","); read_item(&p, from, to))
            p.typed = true;
    p.label.valid &= p.at[strspn(p.at, BLANKS)] == '\0';
    p.label.departure = departure_of(text, plain, p.typed);
    mem_free(ctx, plain);
    return p.label;
}
