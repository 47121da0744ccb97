/* Syntax errors, said in terms of the likely slip. */
#include <string.h>

#include "formats/read.h"
#include "lang/parse.h"
#include "lang/spelling.h"

typedef struct Situation {
    Parser *parser;
    Extent found;
    const char *const *expected;
    size_t count;
    char quoted[80]; /* the token found */
} Situation;

static bool expects(const Situation *s, const char *token) {
    for (size_t i = 0; i < s->count; i++)
        if (strcmp(s->expected[i], token) == 0)
            return true;
    return false;
}

static const char *keyword_near(const Parser *parser, Extent token, bool *exact) {
    *exact = false;
    const char *text = parser->source->text + token.begin;
    const bool is_word =
        token.end > token.begin && digit_value(*text) > 9 && digit_value(*text) != NONE;
    return is_word ? nearest_keyword(text, token.end - token.begin, exact) : NULL;
}

static bool blame_spelling(const Situation *s, Extent token) {
    bool exact = false;
    const char *keyword = keyword_near(s->parser, token, &exact);
    if (!keyword || exact)
        return false;
    parse_error(s->parser, token, "`%.*s` is not a keyword; did you mean `%s`?",
                (int)(token.end - token.begin), s->parser->source->text + token.begin, keyword);
    return true;
}

static bool starts_statement(const Situation *s) {
    static const char *const starts[] = {"`base`", "`order`", "`const`",  "`set`",
                                         "`def`",  "`seq`",   "`assert`", "`include`"};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        if (strcmp(s->quoted, starts[i]) == 0)
            return true;
    const Extent before = s->parser->previous;
    return s->found.begin > before.end && !strchr(")]}", s->quoted[1]) &&
           memchr(s->parser->source->text + before.end, '\n', s->found.begin - before.end);
}

/* Of what may follow a whole expression, the token that would close it. */
static const char *closer_expected(const Situation *s) {
    static const char *const closers[][2] = {{"':'", "`:` and a formula"},
                                             {"')'", "`)`"},
                                             {"']'", "`]`"},
                                             {"'}'", "`,` or `}`"},
                                             {"`/`", "`/` to close the pattern"},
                                             {"';'", "an operator or `;`"},
                                             {"'='", "`=`"},
                                             {"`load`", "a pattern or `load`"},
                                             {"`lsd`", "`lsd` or `msd`"},
                                             {"'('", "`(` and the parameters"}};
    for (size_t i = 0; i < COUNT_OF(closers); i++)
        if (expects(s, closers[i][0]))
            return strcmp(closers[i][0], "'}'") == 0 && !expects(s, "','") ? "`}`" : closers[i][1];
    return s->count > 0 ? s->expected[0] : "something else";
}

/* Habits from other notations, by the token found and what could have come instead. */
static const char *hint_for(const Situation *s) {
    const char *before = s->parser->source->text + s->parser->previous.begin;
    const size_t length = s->parser->previous.end - s->parser->previous.begin;
    const bool after_walnut_word = (length > 0 && length <= 2 && strchr("AE", *before)) ||
                                   (length == 4 && strncmp(before, "eval", 4) == 0) ||
                                   (length == 3 && strncmp(before, "reg", 3) == 0);
    if (after_walnut_word)
        return "; upc(5) has a table for users of Walnut";
    if (strcmp(s->quoted, "`..`") == 0)
        return "; a range stands in braces, as in {1..5}";
    if (strcmp(s->quoted, "`:`") == 0 && expects(s, "'}'"))
        return "; a set of values is written as in { n : exists k: n == 2*k + 1 }";
    if (expects(s, "':'") && expects(s, "','"))
        return "; a quantifier is written as in `exists x, y: x < y`";
    return s->count == 1 && expects(s, "'='") ? "; a definition is written as in `const x = 3;`"
                                              : "";
}

void parse_unexpected(Parser *parser, Extent found, const char *const *expected, size_t count) {
    Situation s = {parser, found, expected, count, "the end of the text"};
    if (found.end > found.begin)
        (void)snprintf(s.quoted, sizeof s.quoted, "`%.*s`",
                       SPAN_TEXT(((Span){parser->source, found.begin, found.end})));
    bool is_keyword = false;
    keyword_near(parser, found, &is_keyword);
    const Extent gap = {parser->previous.end, parser->previous.end};
    if (expects(&s, "a number")) {
        parse_error(parser, found, "expected a term, a formula or a set, but found %s%s", s.quoted,
                    s.quoted[1] == '"' ? "; a file is read with `load`" : "");
    } else if (expects(&s, "a name")) {
        parse_error(parser, found, "expected a name, but found %s%s", s.quoted,
                    is_keyword ? ", which is a keyword" : "");
    } else if (expects(&s, "';'") && starts_statement(&s)) {
        parse_error(parser, gap, "a `;` is missing before %s", s.quoted);
    } else if (expects(&s, "a digit") || *hint_for(&s) ||
               (!blame_spelling(&s, parser->previous) && !blame_spelling(&s, found))) {
        parse_error(parser, found, "expected %s, but found %s%s", closer_expected(&s), s.quoted,
                    hint_for(&s));
    }
}
