#include "layout.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "terminal.h"

enum { WIDTH = 80 };

bool collect(void *data, const char *number) {
    List *list = data;
    list->numbers[list->count] = strdup(number);
    list->failed = !list->numbers[list->count];
    return !list->failed && ++list->count <= SHOWN;
}

void list_free(List *list) {
    while (list->count > 0)
        free(list->numbers[--list->count]);
}

static const char *order_name(const upc_set *set) {
    return upc_set_order(set) == UPC_ORDER_LSD ? "lsd" : "msd";
}

void begin_report(bool json) {
    terminal_clear();
    printf("%s", json ? "{\n" : "");
}

/* ---- JSON ---- */

/* The length of the well-formed UTF-8 character that starts here, or 0. */
static size_t character_length(const unsigned char *at) {
    const size_t length = at[0] < 0x80   ? 1
                          : at[0] < 0xc2 ? 0
                          : at[0] < 0xe0 ? 2
                          : at[0] < 0xf0 ? 3
                          : at[0] < 0xf5 ? 4
                                         : 0;
    for (size_t i = 1; i < length; i++)
        if ((at[i] & 0xc0) != 0x80)
            return 0;
    const bool out_of_range = (at[0] == 0xe0 && at[1] < 0xa0) || (at[0] == 0xed && at[1] >= 0xa0) ||
                              (at[0] == 0xf0 && at[1] < 0x90) || (at[0] == 0xf4 && at[1] >= 0x90);
    return out_of_range ? 0 : length;
}

/* A byte that is not UTF-8 is taken as Latin-1. */
void print_string(const char *text) {
    printf("\"");
    for (const unsigned char *at = (const unsigned char *)text; *at;) {
        const size_t length = character_length(at);
        if (length == 0 || *at < ' ')
            printf("\\u%04x", *at);
        else
            printf("%s%.*s", *at == '"' || *at == '\\' ? "\\" : "", (int)length, (const char *)at);
        at += length ? length : 1;
    }
    printf("\"");
}

void print_json_list(const char *key, const List *list, const char *quote) {
    printf("\"%s\": [", key);
    for (size_t i = 0; i < list->count && i < SHOWN; i++)
        printf("%s%s%s%s", i ? ", " : "", quote, list->numbers[i], quote);
    printf("]");
}

void print_json_automaton(const upc_set *set) {
    const char *numeration = upc_set_numeration(set);
    printf("  \"name\": ");
    print_string(upc_set_name(set));
    if (numeration && numeration[strspn(numeration, "-0123456789")] == '\0')
        printf(",\n  \"base\": %s", numeration);
    if (numeration) {
        printf(",\n  \"numeration\": ");
        print_string(numeration);
    }
    printf(",\n  \"order\": \"%s\",\n  \"states\": %" PRIu64, order_name(set), upc_set_states(set));
}

static void print_json_texts(const char *key, const upc_set *set,
                             const char *text_of(const upc_set *, unsigned)) {
    printf(",\n  \"%s\": [", key);
    for (unsigned track = 0; track < upc_set_arity(set); track++) {
        printf("%s", track ? ", " : "");
        print_string(text_of(set, track));
    }
    printf("]");
}

void print_json_tracks(const upc_set *set) {
    printf(",\n  \"arity\": %u", upc_set_arity(set));
    print_json_texts("variables", set, upc_set_variable);
    print_json_texts("numerations", set, upc_set_track_numeration);
}

/* ---- Text ---- */

void print_heading(const char *heading) {
    printf("  %-*s", INDENT - 2, heading);
}

size_t make_room(size_t column, size_t length) {
    const bool wraps = column > INDENT && column + 1 + length >= WIDTH;
    printf(wraps ? "\n%*s" : "%*s", wraps ? INDENT : column > INDENT, "");
    return (wraps ? INDENT : column + (column > INDENT)) + length;
}

void print_list(const char *heading, const List *list, const char *total) {
    print_heading(heading);
    size_t column = INDENT;
    for (size_t i = 0; i < list->count; i++) {
        const char *text = i < SHOWN ? list->numbers[i] : "...";
        column = make_room(column, strlen(text) + 1);
        printf("%s%s", text, i + 1 < list->count ? "," : "");
    }
    if (list->count > SHOWN && total) {
        make_room(column - 1, strlen(total) + strlen("( in all)"));
        printf("(%s in all)", total);
    }
    printf("%s\n", list->count ? "" : "none");
}

void print_paragraph(const char *heading, const char *text) {
    print_heading(heading);
    for (size_t column = INDENT; *text; text += strspn(text, " ")) {
        const size_t length = strcspn(text, " ");
        column = make_room(column, length);
        printf("%.*s", (int)length, text);
        text += length;
    }
    printf("\n");
}

void print_automaton(const upc_set *set) {
    print_heading("automaton");
    printf("%" PRIu64 " state%s, base", upc_set_states(set), upc_set_states(set) == 1 ? "" : "s");
    for (unsigned track = 0; track < (upc_set_numeration(set) ? 1 : upc_set_arity(set)); track++)
        printf("%s %s", track ? " and" : "", upc_set_track_numeration(set, track));
    printf(", %s\n", order_name(set));
}
