#include "support/repair.h"

#include <string.h>

#include "support/decode.h"

enum { KEPT = -1, DROPPED = -2, LONGEST_CHARACTER = 4 };

typedef struct Character {
    int plain; /* in ASCII, or KEPT or DROPPED */
    size_t length;
} Character;

static int plain_form(uint32_t c) {
    if (c == 0x85 || c == 0x2028 || c == 0x2029)
        return '\n';
    if (c == 0xa0 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x205f || c == 0x3000)
        return ' ';
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013))
        return '-';
    if (c >= 0x201c && c <= 0x201e)
        return '"';
    const bool has_no_width = c == 0xfeff || c == 0xad || (c >= 0x200b && c <= 0x200f) ||
                              c == 0x2060 || c == 0x1a; /* the last ends a DOS file */
    return has_no_width ? DROPPED : c < 0x80 ? (int)c : KEPT;
}

/* The zero byte after the text ends any character, so no length is needed. */
static Character character_at(const char *text) {
    uint32_t c = 0;
    const size_t length = utf8_read(text, LONGEST_CHARACTER, &c);
    return length ? (Character){plain_form(c), length} : (Character){KEPT, 1};
}

size_t blank_length(const char *text) {
    const Character c = character_at(text);
    return c.plain == DROPPED || (c.plain > 0 && strchr(" \t\n\r", c.plain)) ? c.length : 0;
}

/* Whether the text from `start` to `end` closes with a word that takes a file name, or with a
 * comment, which may hide one. The title of a picture in DOT holds one too. */
static bool expects_name(const char *start, const char *end) {
    static const char *const endings[] = {"include", "load", "label=", "*/", "\n"};
    while (end > start && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        const size_t length = strlen(endings[i]);
        if ((size_t)(end - start) >= length && memcmp(end - length, endings[i], length) == 0)
            return true;
    }
    return false;
}

/* Any quote ends a name, except that plain quotes may enclose typographic ones. A plain quote that
 * follows `include` or `load` opens the next name. With no end on the line, the name is empty. */
static size_t name_length(const char *name, bool plain_opening) {
    const char *first = name;
    for (Character c; (c = character_at(first)).plain != '"'; first += c.length)
        if (*first == '\n' || *first == '\0')
            return 0;
    const char *plain = first + strcspn(first, "\"\n");
    const bool encloses = plain_opening && *plain == '"' && !expects_name(first, plain);
    return (size_t)((encloses ? plain : first) - name);
}

static size_t repair(char *text, size_t length, bool keep_names) {
    char *to = text;
    bool in_name = false;
    for (const char *from = text; from < text + length;) {
        const Character c = character_at(from);
        size_t kept = c.plain == KEPT ? c.length : 0;
        if (c.plain == '"' && keep_names) {
            if (!in_name && expects_name(text, to))
                kept = name_length(from + c.length, c.length == 1);
            in_name = kept > 0;
        }
        if (c.plain >= 0)
            *to++ = (char)c.plain;
        if (c.plain != KEPT)
            from += c.length;
        for (; kept > 0; kept--)
            *to++ = *from++;
    }
    *to = '\0';
    return (size_t)(to - text);
}

size_t repair_text(char *text, size_t length) {
    return repair(text, length, false);
}

size_t repair_program(char *text, size_t length) {
    return repair(text, length, true);
}
