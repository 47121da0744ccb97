#include "formats/dot_scan.h"

#include <string.h>
#include <strings.h>

#include "formats/read.h"

static const char DECIMAL[] = "0123456789";

/* It stops at a comment that is never closed. */
static const char *skip_blanks(const char *at) {
    for (const char *end = NULL;; at = end) {
        at += strspn(at, " \t\n\r\f\v");
        if (*at == '#' || (at[0] == '/' && at[1] == '/'))
            end = at + strcspn(at, "\n");
        else if (at[0] == '/' && at[1] == '*' && (end = strstr(at + 2, "*/")))
            end += 2;
        else
            return at;
    }
}

static bool is_letter(char c) {
    return (unsigned char)c >= 0x80 || c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

static int word_kind(const char *word, size_t length) {
    static const char *const keywords[] = {"strict",   "graph", "digraph",
                                           "subgraph", "node",  "edge"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (strlen(keywords[i]) == length && strncasecmp(word, keywords[i], length) == 0)
            return DOT_STRICT + (int)i;
    return DOT_WORD;
}

/* These three give what follows the token that starts at `at`, or null if there is none. */

static const char *numeral_end(const char *at) {
    at += *at == '-';
    const size_t whole = strspn(at, DECIMAL);
    const size_t fraction = at[whole] == '.' ? 1 + strspn(at + whole + 1, DECIMAL) : 0;
    return whole > 0 || fraction > 1 ? at + whole + fraction : NULL;
}

static const char *string_end(const char *at) {
    for (at++; *at != '"'; at += at[0] == '\\' && at[1] ? 2 : 1)
        if (*at == '\0')
            return NULL;
    return at + 1;
}

static const char *html_end(const char *at) {
    for (size_t depth = 0; *at; at++) {
        depth += *at == '<';
        if (*at == '>' && --depth == 0)
            return at + 1;
    }
    return NULL;
}

/* The string that `+` joins to one that ends here, if any. */
static const char *joined_string(const char *end) {
    const char *plus = skip_blanks(end);
    const char *next = *plus == '+' ? skip_blanks(plus + 1) : "";
    return *next == '"' ? next : NULL;
}

DotToken dot_scan(const Source *source, size_t offset) {
    const char *at = skip_blanks(source->text + offset);
    const char *end = numeral_end(at);
    int kind = DOT_WORD;
    if (is_letter(*at)) {
        for (end = at; is_letter(*end) || (*end >= '0' && *end <= '9');)
            end++;
        kind = word_kind(at, (size_t)(end - at));
    } else if (*at == '"') {
        for (const char *next = at; next && (end = string_end(next));)
            next = joined_string(end);
        kind = DOT_STRING;
    } else if (*at == '<') {
        end = html_end(at);
        kind = DOT_HTML;
    } else if (at[0] == '-' && (at[1] == '>' || at[1] == '-')) {
        end = at + 2;
        kind = at[1] == '>' ? DOT_ARROW : DOT_LINE;
    } else if (!end && (at[0] != '/' || at[1] != '*')) {
        end = at + (*at != '\0');
        kind = (unsigned char)*at;
    }
    const size_t begin = (size_t)(at - source->text);
    return end ? (DotToken){kind, {source, begin, (size_t)(end - source->text)}}
               : (DotToken){DOT_UNCLOSED, {source, begin, begin + 1}};
}

/* A backslash hides a quote or a line end. Any other is kept for the label to see. */
static char *copy_string(const char *at, char *to) {
    for (; at; at = joined_string(at + 1)) {
        for (at++; *at != '"'; at++) {
            const bool escaped = *at == '\\';
            at += escaped;
            if (escaped && *at != '"' && *at != '\n')
                *to++ = '\\';
            if (!escaped || *at != '\n')
                *to++ = *at;
        }
    }
    return to;
}

static char *copy_html(const char *at, const char *end, char *to) {
    for (; at < end; at++) {
        if (*at != '<') {
            *to++ = (char)(*at == '\n' ? ' ' : *at);
            continue;
        }
        if (strncasecmp(at, "<br", 3) == 0 || strncasecmp(at, "</td", 4) == 0)
            *to++ = '\n';
        at = html_end(at) - 1;
    }
    return to;
}

bool dot_token_text(Context *ctx, DotToken token, Bytes *text) {
    const char *at = token.span.source->text + token.span.begin;
    const size_t length = token.span.end - token.span.begin;
    text->count = 0;
    if (!VEC_RESERVE(ctx, *text, length + 1))
        return false;
    char *end = token.kind == DOT_STRING ? copy_string(at, text->at)
                : token.kind == DOT_HTML ? copy_html(at + 1, at + length - 1, text->at)
                                         : (char *)memcpy(text->at, at, length) + length;
    *end = '\0';
    text->count = (size_t)(end - text->at);
    return true;
}

/* `graph in {1, 2}` is a formula. */
bool is_dot(const Source *source) {
    static const char *const operators[] = {"in", "or", "xor", "and", "mod"};
    DotToken token = dot_scan(source, 0);
    if (token.kind == DOT_STRICT)
        token = dot_scan(source, token.span.end);
    if (token.kind != DOT_DIGRAPH && token.kind != DOT_GRAPH)
        return false;
    token = dot_scan(source, token.span.end);
    const size_t length = token.span.end - token.span.begin;
    for (size_t i = 0; i < COUNT_OF(operators); i++)
        if (strlen(operators[i]) == length &&
            memcmp(operators[i], source->text + token.span.begin, length) == 0)
            return false;
    const bool named = is_dot_id(token) && source->text[token.span.begin] != '-';
    return (named ? dot_scan(source, token.span.end) : token).kind == '{';
}
