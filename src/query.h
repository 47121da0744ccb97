/* --list, --test, --count, --nth and --equal. */
#ifndef UPC_QUERY_H
#define UPC_QUERY_H

#include "terminal.h"

typedef enum QueryKind { QUERY_LIST, QUERY_TEST, QUERY_COUNT, QUERY_NTH, QUERY_EQUAL } QueryKind;

typedef struct Query {
    QueryKind kind;
    char *number;     /* in decimal */
    const char *file; /* of --equal... */
    upc_set *other;   /* ...and its set */
} Query;

/* Prints the answer. EXIT_NO if two sets differ, or there is no such member. */
Exit answer(const upc_set *set, const Query *query, bool quiet);

#endif
