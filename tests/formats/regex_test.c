/* The judge is the C library's own matcher. */
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "harness/oracle.h"
#include "harness/sets.h"
#include "regex/ambiguity.h"
#include "regex/text.h"

enum { WORDS = 700, LONGEST_JUDGED = 3000 };

/* The words in order of length, leading zeros included. */
static void word_numbered(unsigned index, unsigned base, char *word) {
    size_t length = 0;
    for (; index > 0; index = (index - 1) / base)
        word[length++] = "0123456789abcdefghijklmnopqrstuvwxyz"[(index - 1) % base];
    word[length] = '\0';
}

static void judge(const upc_set *set, const char *pattern, bool matches_padded, const char *text) {
    const unsigned base = upc_set_base(set);
    char whole[LONGEST_JUDGED + 8];
    (void)snprintf(whole, sizeof whole, "^(%.*s)$", (int)strcspn(pattern, "\n"), pattern);
    regex_t judge;
    if (!CHECK(regcomp(&judge, whole, REG_EXTENDED | REG_NOSUB) == 0, "%s", whole))
        return;
    for (unsigned i = 1; i < 2 * WORDS; i++) {
        char word[40];
        word_numbered(i < WORDS ? i : 1 + random_below(1 << random_below(24)), base, word);
        const bool padded = word[0] == '0' && word[1];
        const bool member =
            !padded && accepts_number(set_of(set), strtoull(word, NULL, (int)base), 0);
        if (!(padded && matches_padded) &&
            !CHECK((regexec(&judge, word, 0, NULL, 0) == 0) == member, "%s on %s, for %s", whole,
                   word, text))
            break;
    }
    regfree(&judge);
}

static void expressions_match_just_the_members(void) {
    for (int round = 0; round < 60; round++) {
        const Notation notation = notation_of_base(
            round % 10 ? 2 + random_below(3) : 11 + random_below(26), random_order());
        char text[100] = "a random set";
        const uint32_t low = random_below(400);
        if (round % 3 == 0)
            (void)snprintf(text, sizeof text, "n %% %u == 0 and n >= %u xor n > %u",
                           1 + random_below(4), low, low + random_below(900));
        upc_set *set = round % 3
                           ? set_from(random_set(1 + random_below(4), notation), notation.order)
                           : compiled(notation.numeration.digits, notation.order, "%s", text);
        char *pattern = written(set, UPC_FORMAT_REGEX, NULL);
        CHECK(pattern != NULL, "%s", text);
        if (pattern && strlen(pattern) < LONGEST_JUDGED)
            judge(set, pattern, false, text);
        free(pattern);
        upc_set_free(set);
    }
}

static void append_random_pattern(char *text, size_t room, int depth) {
    static const char *const pieces[] = {"0", "1", "2", ".",  "[[:digit:]]", "[^1[:alpha:]]",
                                         "^", "$", "|", "1*", "0?",          "[[=1=]2]+"};
    for (uint32_t count = 1 + random_below(4); count > 0; count--) {
        const bool group = depth > 0 && random_below(3) == 0;
        strncat(text, group ? "(" : pieces[random_below(COUNT_OF(pieces))],
                room - strlen(text) - 1);
        if (group) {
            append_random_pattern(text, room, depth - 1);
            strncat(text, random_below(2) ? ")" : ")?", room - strlen(text) - 1);
        }
    }
}

static void patterns_mean_what_they_do_to_grep(void) {
    int taken = 0;
    for (int round = 0; round < 300; round++) {
        char pattern[1500] = "";
        append_random_pattern(pattern, sizeof pattern, 2);
        upc_set *set = compiled(3, random_order(), "/%s/", pattern);
        CHECK(set || strstr(upc_context_error(ctx), "may stand only"), "%s", pattern);
        if (set)
            judge(set, pattern, true, "a pattern");
        taken += set != NULL;
        upc_set_free(set);
    }
    CU_ASSERT(taken > 150);
}

/* PCRE refuses groups that are nested more than 250 deep. */
static void long_ranges_are_not_nested_deeply(void) {
    upc_set *set = compiled(10, UPC_ORDER_MSD, "10^159 <= n < 7^189");
    char *text = written(set, UPC_FORMAT_REGEX, NULL);
    int depth = 0;
    int deepest = 0;
    for (const char *c = text; c && *c; c++) {
        depth += (*c == '(') - (*c == ')');
        deepest = MAX(deepest, depth);
    }
    CU_ASSERT(deepest > 0 && deepest <= DEEPEST_CHOICE + 1);
    free(text);
    upc_set_free(set);
}

static void ambiguous_loops_are_found(void) {
    static const char *const texts[] = {"(0|1[01]*0)*", "(0|10)*1",     "(1+)+",
                                        "[01]*1[01]*",  "1(0|00){2,9}", "(10*)+"};
    Algebra algebra;
    Dfa *none = dfa_constant(ctx, 2, false);
    Matcher matcher = {.ctx = ctx, .language = {none, false}};
    algebra_open(ctx, &algebra);
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        CHECK(loops_are_clear(&matcher, regex_read(&algebra, texts[i])) == i % 2, "%s", texts[i]);
    matcher_close(&matcher);
    algebra_close(&algebra);
    dfa_free(ctx, none);
}

const Test TESTS[] = {TEST(expressions_match_just_the_members),
                      TEST(patterns_mean_what_they_do_to_grep),
                      TEST(long_ranges_are_not_nested_deeply),
                      TEST(ambiguous_loops_are_found),
                      {0}};
