/* The report on a relation. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "layout.h"
#include "report.h"

enum { LONGEST_FORMULA = 2000 };

typedef struct Facts {
    const upc_set *set;
    const upc_definability *verdict;
    List members; /* with blanks between their numbers */
    char *formula;
} Facts;

static Exit gather(Facts *facts) {
    upc_status status = upc_set_definability(facts->set, false, &facts->verdict);
    if (status == UPC_OK)
        status = upc_set_list(facts->set, UPC_LIST_MEMBERS, collect, &facts->members);
    if (status == UPC_OK)
        status = upc_set_formula(facts->set, &facts->formula);
    return facts->members.failed ? complain_of_memory() : exit_for(status);
}

static void print_components(const char *tuple, const char *separator) {
    for (; *tuple; tuple++)
        (void)(*tuple == ' ' ? fputs(separator, stdout) : putchar(*tuple));
}

/* ---- JSON ---- */

static void print_json_text(const char *before, const char *text) {
    printf("%s", before);
    if (text)
        print_string(text);
    else
        printf("null");
}

static void print_json(const Facts *facts) {
    const upc_definability *verdict = facts->verdict;
    print_json_automaton(facts->set);
    print_json_tracks(facts->set);
    printf(",\n  \"definable\": %s,\n  \"finite\": %s",
           !verdict->decided    ? "null"
           : verdict->definable ? "true"
                                : "false",
           verdict->finite ? "true" : "false");
    if (verdict->definable) {
        print_json_text(",\n  \"formula\": ", facts->formula);
    } else if (verdict->decided) {
        print_json_text(",\n  \"reason\": {\n    \"condition\": ", verdict->condition);
        print_json_text(",\n    \"set\": ", verdict->witness);
        print_json_text(",\n    \"message\": ", verdict->reason);
        printf("\n  }");
    }
    printf(",\n  \"members\": [");
    for (size_t i = 0; i < facts->members.count && i < SHOWN; i++) {
        printf("%s[\"", i ? ", " : "");
        print_components(facts->members.numbers[i], "\", \"");
        printf("\"]");
    }
    printf("]");
}

/* ---- Text ---- */

static void print_members(const List *members) {
    print_heading("members");
    size_t column = INDENT;
    for (size_t i = 0; i < members->count && i < SHOWN; i++) {
        size_t length = strlen("(),");
        for (const char *c = members->numbers[i]; *c; c++)
            length += *c == ' ' ? 2 : 1;
        column = make_room(column, length);
        printf("(");
        print_components(members->numbers[i], ", ");
        printf(")%s", i + 1 < members->count ? "," : "");
    }
    if (members->count > SHOWN)
        make_room(column, strlen("..."));
    printf("%s\n", members->count > SHOWN ? "..." : members->count ? "" : "none");
}

static void print_text(const Facts *facts) {
    const upc_set *set = facts->set;
    const upc_definability *verdict = facts->verdict;
    printf("%s", upc_set_name(set));
    for (unsigned track = 0; track < upc_set_arity(set); track++)
        printf("%s%s", track ? ", " : "(", upc_set_variable(set, track));
    printf(") %s definable with addition.\n", !verdict->decided           ? "may or may not be"
                                              : !verdict->definable       ? "is not"
                                              : facts->members.count == 0 ? "is empty, and so"
                                              : verdict->finite           ? "is finite, and so"
                                                                          : "is");
    if (!verdict->decided)
        print_paragraph("undecided", "a short search did not tell; --check goes on until it knows");
    else if (!verdict->definable)
        print_paragraph("reason", verdict->reason);
    else
        print_paragraph("formula", facts->formula && strlen(facts->formula) <= LONGEST_FORMULA
                                       ? facts->formula
                                       : "too long for a report; -o FILE.up writes it");
    print_members(&facts->members);
    print_automaton(set);
}

Exit report_relation(const upc_set *set, bool json) {
    Facts facts = {.set = set};
    const Exit outcome = gather(&facts);
    if (outcome == EXIT_DONE) {
        begin_report(json);
        (json ? print_json : print_text)(&facts);
    }
    list_free(&facts.members);
    free(facts.formula);
    return outcome;
}
