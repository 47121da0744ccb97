#include "report.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SHOWN = 20, LISTS = 3, WIDTH = 80, INDENT = 14 };

/* One more than is shown is fetched, to know whether there are more. */
typedef struct List {
    char *numbers[SHOWN + 1];
    size_t count;
    bool failed;
} List;

typedef struct Facts {
    const upc_set *set;
    const upc_verdict *verdict;
    List lists[LISTS]; /* by upc_list */
    List faults;
    char *formula;
} Facts;

static bool collect(void *data, const char *number) {
    List *list = data;
    list->numbers[list->count] = strdup(number);
    list->failed = !list->numbers[list->count];
    return !list->failed && ++list->count <= SHOWN;
}

static void list_free(List *list) {
    while (list->count > 0)
        free(list->numbers[--list->count]);
}

static Exit gather(Facts *facts, bool json) {
    upc_status status = upc_set_verdict(facts->set, &facts->verdict);
    bool failed = false;
    for (int list = 0; list < LISTS && status == UPC_OK; list++) {
        if (list == UPC_LIST_MEMBERS || facts->verdict->periodic)
            status = upc_set_list(facts->set, (upc_list)list, collect, &facts->lists[list]);
        failed |= facts->lists[list].failed;
    }
    for (size_t i = 0; status == UPC_OK && i < facts->verdict->fault_count; i++) {
        char number[16];
        (void)snprintf(number, sizeof number, "%" PRIu32, facts->verdict->fault_states[i]);
        if (!collect(&facts->faults, number))
            break;
    }
    if (status == UPC_OK && !json)
        status = upc_set_formula(facts->set, &facts->formula);
    return failed || facts->faults.failed ? complain_of_memory() : exit_for(status);
}

static const char *order_name(const upc_set *set) {
    return upc_set_order(set) == UPC_ORDER_LSD ? "lsd" : "msd";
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
static void print_string(const char *text) {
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

static void print_json_list(const char *key, const List *list, const char *quote) {
    printf("\"%s\": [", key);
    for (size_t i = 0; i < list->count && i < SHOWN; i++)
        printf("%s%s%s%s", i ? ", " : "", quote, list->numbers[i], quote);
    printf("]");
}

static void print_json_facts(const Facts *facts) {
    const upc_verdict *verdict = facts->verdict;
    printf("  \"name\": ");
    print_string(upc_set_name(facts->set));
    printf(",\n  \"base\": %u,\n  \"order\": \"%s\",\n  \"states\": %" PRIu64
           ",\n  \"periodic\": %s,\n  \"finite\": %s,\n  ",
           upc_set_base(facts->set), order_name(facts->set), upc_set_states(facts->set),
           verdict->periodic ? "true" : "false", verdict->finite ? "true" : "false");
    if (verdict->periodic) {
        printf("\"period\": \"%s\",\n  \"threshold\": \"%s\",\n  \"residue_count\": \"%s\",\n  ",
               verdict->period, verdict->threshold, verdict->residue_count);
        print_json_list("residues", &facts->lists[UPC_LIST_RESIDUES], "\"");
        printf(",\n  ");
        print_json_list("exceptions", &facts->lists[UPC_LIST_EXCEPTIONS], "\"");
    } else {
        printf("\"reason\": {\n    \"condition\": \"%s\",\n    ", verdict->condition);
        print_json_list("states", &facts->faults, "");
        printf(",\n    \"message\": ");
        print_string(verdict->reason);
        printf("\n  }");
    }
    printf(",\n  ");
    print_json_list("members", &facts->lists[UPC_LIST_MEMBERS], "\"");
}

static void print_json(const Facts *facts, Tally tally) {
    printf("{\n");
    if (facts->set)
        print_json_facts(facts);
    if (tally.assertions > 0)
        printf("%s  \"assertions\": %zu,\n  \"assertions_held\": %zu", facts->set ? ",\n" : "",
               tally.assertions, tally.held);
    printf("\n}\n");
}

/* ---- Text ---- */

static void print_heading(const char *heading) {
    printf("  %-*s", INDENT - 2, heading);
}

/* Starts a new line if `length` more characters and a space do not fit. */
static size_t make_room(size_t column, size_t length) {
    const bool wraps = column > INDENT && column + 1 + length >= WIDTH;
    printf(wraps ? "\n%*s" : "%*s", wraps ? INDENT : column > INDENT, "");
    return (wraps ? INDENT : column + (column > INDENT)) + length;
}

static void print_list(const char *heading, const List *list, const char *total) {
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

static void print_paragraph(const char *heading, const char *text) {
    print_heading(heading);
    for (size_t column = INDENT; *text; text += strspn(text, " ")) {
        const size_t length = strcspn(text, " ");
        column = make_room(column, length);
        printf("%.*s", (int)length, text);
        text += length;
    }
    printf("\n");
}

static void print_text_facts(const Facts *facts) {
    const upc_verdict *verdict = facts->verdict;
    printf("%s is %s.\n", upc_set_name(facts->set),
           !verdict->periodic                          ? "not periodic"
           : facts->lists[UPC_LIST_MEMBERS].count == 0 ? "empty, and so periodic"
           : verdict->finite                           ? "finite, and so periodic"
           : strcmp(verdict->threshold, "0") == 0      ? "periodic"
                                                       : "ultimately periodic");
    if (verdict->periodic) {
        print_heading("formula");
        printf("%s\n",
               facts->formula ? facts->formula : "too long for a line; -o FILE.up writes it");
        print_paragraph("period", verdict->period);
        print_paragraph("threshold", verdict->threshold);
        print_list("residues", &facts->lists[UPC_LIST_RESIDUES], verdict->residue_count);
        print_list("exceptions", &facts->lists[UPC_LIST_EXCEPTIONS], NULL);
    } else {
        char total[24];
        (void)snprintf(total, sizeof total, "%zu", verdict->fault_count);
        print_paragraph("fails", verdict->condition);
        print_list("at states", &facts->faults, total);
        print_paragraph("", "(of the minimal automaton, which -o FILE.svg draws)");
        print_paragraph("reason", verdict->reason);
    }
    print_list("members", &facts->lists[UPC_LIST_MEMBERS], NULL);
    print_heading("automaton");
    printf("%" PRIu64 " state%s, base %u, %s\n", upc_set_states(facts->set),
           upc_set_states(facts->set) == 1 ? "" : "s", upc_set_base(facts->set),
           order_name(facts->set));
}

static void print_text(const Facts *facts, Tally tally) {
    if (facts->set)
        print_text_facts(facts);
    if (tally.assertions > 0)
        printf("%zu of %zu assertion%s held.\n", tally.held, tally.assertions,
               tally.assertions == 1 ? "" : "s");
}

Exit print_report(const upc_set *set, Tally tally, bool json) {
    Facts facts = {.set = set};
    Exit outcome = set ? gather(&facts, json) : EXIT_DONE;
    if (outcome == EXIT_DONE) {
        terminal_clear();
        (json ? print_json : print_text)(&facts, tally);
        outcome = finish_stdout();
    }
    for (int list = 0; list < LISTS; list++)
        list_free(&facts.lists[list]);
    list_free(&facts.faults);
    free(facts.formula);
    return outcome;
}
