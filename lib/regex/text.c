#include "regex/text.h"

#include <string.h>

/* GNU grep takes no larger count. */
enum { LARGEST_COUNT = 32767 };
/* So ([1-9][0-9]*)? goes before ([1-9]0*)*. */
enum { GROUP_CLUTTER = 1, LOOP_CLUTTER = 6 };

static const char SIGNS[REGEX_DIGITS + 1] = "0123456789abcdefghijklmnopqrstuvwxyz";
/* No line starts after a digit. */
static const char NOTHING[] = "0^";

typedef struct Token {
    char text[REGEX_DIGITS + 4];
    size_t length;
} Token;

static void append(Token *token, char character) {
    token->text[token->length++] = character;
}

static void append_number(Token *token, uint32_t number) {
    if (number > 9)
        append_number(token, number / 10);
    append(token, SIGNS[number % 10]);
}

/* No range goes from a digit to a letter, as other characters lie between. */
static Token class_token(uint64_t digits) {
    Token token = {.length = 0};
    const bool several = digits & (digits - 1);
    if (several)
        append(&token, '[');
    for (unsigned low = 0, high = 0; low < REGEX_DIGITS; low = ++high) {
        if (!(digits >> low & 1))
            continue;
        while (high != 9 && (digits >> (high + 1) & 1))
            high++;
        append(&token, SIGNS[low]);
        if (high > low + 1)
            append(&token, '-');
        if (high > low)
            append(&token, SIGNS[high]);
    }
    if (several)
        append(&token, ']');
    return token;
}

/* For a single time it is empty. */
static Token count_token(uint32_t low, uint32_t high) {
    Token token = {.length = 0};
    if (low <= 1 && high == NONE) {
        append(&token, low ? '+' : '*');
    } else if (low == 0 && high == 1) {
        append(&token, '?');
    } else if (high > 1) {
        append(&token, '{');
        append_number(&token, low);
        if (high > low)
            append(&token, ',');
        if (high > low && high != NONE)
            append_number(&token, high);
        append(&token, '}');
    }
    return token;
}

static bool needs_group(Repeat piece) {
    return piece.low == 1 && piece.high == 1 ? piece.part->kind == REGEX_CHOICE
                                             : piece.part->kind != REGEX_CLASS;
}

static void add_piece(Measure *measure, Repeat piece) {
    const Measure part = piece.part->measure;
    const uint32_t group = needs_group(piece);
    measure->length +=
        part.length + 2 * (uint64_t)group + count_token(piece.low, piece.high).length;
    measure->clutter +=
        part.clutter + (uint64_t)group * (piece.high == NONE ? LOOP_CLUTTER : GROUP_CLUTTER);
    measure->depth = MAX(measure->depth, part.depth + group);
}

static uint64_t piece_cost(const Regex *part, uint32_t low, uint32_t high) {
    Measure measure = {0};
    if (high > 0)
        add_piece(&measure, (Repeat){part, low, high});
    return measure.length + measure.clutter;
}

/* As 00, 00? and 00+ are. */
static bool is_better_spelt_out(Repeat r) {
    const uint32_t copies = r.high == NONE && r.low > 0 ? r.low - 1 : r.low;
    const uint64_t rest =
        piece_cost(r.part, r.low - copies, r.high == NONE ? NONE : r.high - copies);
    return copies > 0 &&
           copies * piece_cost(r.part, 1, 1) + rest <= piece_cost(r.part, r.low, r.high);
}

/* A repeat is written in pieces. This takes the next off it; `high` is 0 when none is left. */
static Repeat take_piece(Repeat *rest) {
    Repeat piece = *rest;
    if (rest->low > LARGEST_COUNT || (rest->high > LARGEST_COUNT && rest->high != NONE))
        piece = (Repeat){rest->part, MIN(rest->low, LARGEST_COUNT), LARGEST_COUNT};
    else if (is_better_spelt_out(*rest))
        piece = (Repeat){rest->part, 1, 1};
    rest->low -= piece.low;
    if (rest->high != NONE || piece.high == NONE)
        rest->high -= piece.high;
    return piece;
}

Measure regex_measure(const Regex *node) {
    Measure measure = {0};
    if (node->kind == REGEX_CLASS) {
        measure.length = class_token(node->digits).length;
    } else if (node->kind == REGEX_REPEAT) {
        for (Repeat rest = regex_as_repeat(node); rest.high > 0;)
            add_piece(&measure, take_piece(&rest));
    } else {
        for (size_t i = 0; i < node->count; i++)
            add_piece(&measure, (Repeat){node->parts[i], 1, 1});
        if (node->kind == REGEX_CHOICE)
            measure.length += node->count ? node->count - 1 : strlen(NOTHING);
    }
    return measure;
}

static void put_token(Output *out, Token token) {
    put_bytes(out, token.text, token.length);
}

static void put_piece(Output *out, Repeat piece) {
    put(out, needs_group(piece) ? "(" : "");
    put_regex(out, piece.part);
    put(out, needs_group(piece) ? ")" : "");
    put_token(out, count_token(piece.low, piece.high));
}

void put_regex(Output *out, const Regex *regex) {
    if (regex->kind == REGEX_CLASS) {
        put_token(out, class_token(regex->digits));
    } else if (regex->kind == REGEX_REPEAT) {
        for (Repeat rest = regex_as_repeat(regex); rest.high > 0;)
            put_piece(out, take_piece(&rest));
    } else if (regex->count == 0) {
        put(out, NOTHING);
    } else {
        for (size_t i = 0; i < regex->count; i++) {
            put(out, i > 0 && regex->kind == REGEX_CHOICE ? "|" : "");
            put_piece(out, (Repeat){regex->parts[i], 1, 1});
        }
    }
}
