#include "query.h"

#include <stdio.h>
#include <stdlib.h>

static bool print_member(void *data, const char *number) {
    uint64_t *left = data;
    terminal_clear();
    return puts(number) >= 0 && --*left > 0;
}

static upc_status print_members(const upc_set *set, const char *count) {
    uint64_t left = strtoull(count, NULL, 10); /* a larger count saturates, and is never reached */
    return left > 0 ? upc_set_list(set, UPC_LIST_MEMBERS, print_member, &left) : UPC_OK;
}

/* The number is the answer; which set has it is a note. */
static upc_status note_side(const upc_set *set, const Query *query, const char *number) {
    bool member = false;
    const upc_status status = upc_set_contains(set, number, &member);
    if (status == UPC_OK)
        (void)fprintf(stderr, "upc: note: this number is %s %s, %s %s\n", member ? "in" : "not in",
                      upc_set_name(set), member ? "but not in" : "but is in", query->file);
    return status;
}

Exit answer(const upc_set *set, const Query *query, bool quiet) {
    upc_status status = UPC_OK;
    char *number = NULL;
    bool member = false;
    if (query->kind == QUERY_LIST)
        status = print_members(set, query->number);
    else if (query->kind == QUERY_TEST)
        status = upc_set_contains(set, query->number, &member);
    else if (query->kind == QUERY_COUNT)
        status = upc_set_count(set, query->number, &number);
    else
        status = upc_set_compare(set, query->other, &number);
    terminal_clear();
    if (status == UPC_OK && query->kind != QUERY_LIST)
        (void)puts(number ? number : query->kind == QUERY_EQUAL ? "equal" : member ? "yes" : "no");
    const Exit written = finish_stdout();
    const bool differ = number && query->kind == QUERY_EQUAL;
    if (differ && !quiet)
        status = note_side(set, query, number);
    free(number);
    return status != UPC_OK       ? exit_for(status)
           : written != EXIT_DONE ? written
           : differ               ? EXIT_NO
                                  : EXIT_DONE;
}
