/* What the reports on all kinds of result are made of, as text and as JSON. */
#ifndef UPC_LAYOUT_H
#define UPC_LAYOUT_H

#include "upc/upc.h"

enum { SHOWN = 20, INDENT = 14 };

/* One more than is shown is fetched, to know whether there are more. */
typedef struct List {
    char *numbers[SHOWN + 1];
    size_t count;
    bool failed;
} List;

/* A visitor that fills a list. */
bool collect(void *data, const char *number);
void list_free(List *list);

void begin_report(bool json);

void print_string(const char *text);
void print_json_list(const char *key, const List *list, const char *quote);
/* The first keys, from `name` to `states`. */
void print_json_automaton(const upc_set *set);
/* For several tracks: the keys from `arity` to `numerations`. */
void print_json_tracks(const upc_set *set);

void print_heading(const char *heading);
/* Starts a new line if `length` more characters and a space do not fit. Returns the column after.
 */
size_t make_room(size_t column, size_t length);
void print_list(const char *heading, const List *list, const char *total);
void print_paragraph(const char *heading, const char *text);
void print_automaton(const upc_set *set);

#endif
