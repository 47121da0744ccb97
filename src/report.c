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

/* What is said of a set, or of a half of one. */
typedef struct Findings {
    const upc_verdict *verdict;
    List lists[LISTS]; /* by upc_list */
    List faults;
} Findings;

typedef struct Facts {
    const upc_set *set;
    Findings whole;
    Findings negative; /* in a signed numeration */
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

static upc_status gather_lists(const upc_set *set, bool half, bool negative, Findings *findings) {
    upc_status status = UPC_OK;
    for (int list = 0; list < LISTS && status == UPC_OK; list++) {
        List *numbers = &findings->lists[list];
        if (list == UPC_LIST_MEMBERS || findings->verdict->periodic)
            status = half ? upc_set_half_list(set, negative, (upc_list)list, collect, numbers)
                          : upc_set_list(set, (upc_list)list, collect, numbers);
    }
    return status;
}

static bool has_failed(const Findings *findings) {
    bool failed = findings->faults.failed;
    for (int list = 0; list < LISTS; list++)
        failed |= findings->lists[list].failed;
    return failed;
}

/* In a signed numeration, JSON has the members of each half apart. */
static Exit gather(Facts *facts, bool json) {
    const upc_set *set = facts->set;
    Findings *whole = &facts->whole;
    upc_status status = upc_set_verdict(set, &whole->verdict);
    if (status == UPC_OK)
        status = gather_lists(set, json && upc_set_signed(set), false, whole);
    for (size_t i = 0; status == UPC_OK && i < whole->verdict->fault_count; i++) {
        char number[16];
        (void)snprintf(number, sizeof number, "%" PRIu32, whole->verdict->fault_states[i]);
        if (!collect(&whole->faults, number))
            break;
    }
    if (status == UPC_OK && upc_set_signed(set) &&
        (status = upc_set_half_verdict(set, true, &facts->negative.verdict)) == UPC_OK)
        status = gather_lists(set, true, true, &facts->negative);
    if (status == UPC_OK && !json)
        status = upc_set_formula(set, &facts->formula);
    return has_failed(whole) || has_failed(&facts->negative) ? complain_of_memory()
                                                             : exit_for(status);
}

static void findings_free(Findings *findings) {
    for (int list = 0; list < LISTS; list++)
        list_free(&findings->lists[list]);
    list_free(&findings->faults);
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

/* Each key starts with `next`, which ends the line before and indents. */
static void print_json_findings(const Findings *findings, const char *next) {
    const upc_verdict *verdict = findings->verdict;
    printf("%s\"periodic\": %s,%s\"finite\": %s,%s", next, verdict->periodic ? "true" : "false",
           next, verdict->finite ? "true" : "false", next);
    if (verdict->periodic) {
        printf("\"period\": \"%s\",%s\"threshold\": \"%s\",%s\"residue_count\": \"%s\",%s",
               verdict->period, next, verdict->threshold, next, verdict->residue_count, next);
        print_json_list("residues", &findings->lists[UPC_LIST_RESIDUES], "\"");
        printf(",%s", next);
        print_json_list("exceptions", &findings->lists[UPC_LIST_EXCEPTIONS], "\"");
    } else {
        printf("\"reason\": {%s  \"condition\": \"%s\",%s  ", next, verdict->condition, next);
        print_json_list("states", &findings->faults, "");
        printf(",%s  \"message\": ", next);
        print_string(verdict->reason);
        printf("%s}", next);
    }
    printf(",%s", next);
    print_json_list("members", &findings->lists[UPC_LIST_MEMBERS], "\"");
}

static void print_json_facts(const Facts *facts) {
    const char *numeration = upc_set_numeration(facts->set);
    printf("  \"name\": ");
    print_string(upc_set_name(facts->set));
    if (numeration[strspn(numeration, "-0123456789")] == '\0')
        printf(",\n  \"base\": %s", numeration);
    printf(",\n  \"numeration\": ");
    print_string(numeration);
    printf(",\n  \"order\": \"%s\",\n  \"states\": %" PRIu64 ",", order_name(facts->set),
           upc_set_states(facts->set));
    print_json_findings(&facts->whole, "\n  ");
    if (facts->negative.verdict) {
        printf(",\n  \"negative\": {");
        print_json_findings(&facts->negative, "\n    ");
        printf("\n  }");
    }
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

static void print_parameters(const Findings *findings) {
    const upc_verdict *verdict = findings->verdict;
    print_paragraph("period", verdict->period);
    print_paragraph("threshold", verdict->threshold);
    print_list("residues", &findings->lists[UPC_LIST_RESIDUES], verdict->residue_count);
    print_list("exceptions", &findings->lists[UPC_LIST_EXCEPTIONS], NULL);
}

static void print_reason(const Findings *findings) {
    const upc_verdict *verdict = findings->verdict;
    print_paragraph("fails", verdict->condition);
    if (verdict->fault_count > 0) {
        char total[24];
        (void)snprintf(total, sizeof total, "%zu", verdict->fault_count);
        print_list("at states", &findings->faults, total);
        print_paragraph("", "(of the minimal automaton, which -o FILE.svg draws)");
    }
    print_paragraph("reason", verdict->reason);
}

/* The negative half never has 0. */
static bool has_exceptions(const Facts *facts) {
    const upc_verdict *negative = facts->negative.verdict;
    return strcmp(facts->whole.verdict->threshold, "0") != 0 ||
           (negative && strtoull(negative->threshold, NULL, 10) > 1);
}

static void print_text_facts(const Facts *facts) {
    const Findings *whole = &facts->whole;
    const bool has_halves = whole->verdict->periodic && facts->negative.verdict;
    printf("%s is %s.\n", upc_set_name(facts->set),
           !whole->verdict->periodic                   ? "not periodic"
           : whole->lists[UPC_LIST_MEMBERS].count == 0 ? "empty, and so periodic"
           : whole->verdict->finite                    ? "finite, and so periodic"
           : has_exceptions(facts)                     ? "ultimately periodic"
                                                       : "periodic");
    if (whole->verdict->periodic) {
        print_heading("formula");
        printf("%s\n",
               facts->formula ? facts->formula : "too long for a line; -o FILE.up writes it");
        if (!has_halves)
            print_parameters(whole);
    } else {
        print_reason(whole);
    }
    print_list("members", &whole->lists[UPC_LIST_MEMBERS], NULL);
    print_heading("automaton");
    printf("%" PRIu64 " state%s, base %s, %s\n", upc_set_states(facts->set),
           upc_set_states(facts->set) == 1 ? "" : "s", upc_set_numeration(facts->set),
           order_name(facts->set));
    for (int side = 0; side < 2 && has_halves; side++) {
        printf(side ? "Below 0, negated:\n" : "From 0 up:\n");
        print_parameters(side ? &facts->negative : whole);
    }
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
    findings_free(&facts.whole);
    findings_free(&facts.negative);
    free(facts.formula);
    return outcome;
}
