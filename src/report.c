#include "report.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "layout.h"

enum { LISTS = 3 };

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

/* ---- JSON ---- */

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
    print_json_automaton(facts->set);
    printf(",");
    print_json_findings(&facts->whole, "\n  ");
    if (facts->negative.verdict) {
        printf(",\n  \"negative\": {");
        print_json_findings(&facts->negative, "\n    ");
        printf("\n  }");
    }
}

/* ---- Text ---- */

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
    print_automaton(facts->set);
    for (int side = 0; side < 2 && has_halves; side++) {
        printf(side ? "Below 0, negated:\n" : "From 0 up:\n");
        print_parameters(side ? &facts->negative : whole);
    }
}

static Exit report_set(const upc_set *set, bool json) {
    Facts facts = {.set = set};
    const Exit outcome = gather(&facts, json);
    if (outcome == EXIT_DONE) {
        begin_report(json);
        (json ? print_json_facts : print_text_facts)(&facts);
    }
    findings_free(&facts.whole);
    findings_free(&facts.negative);
    free(facts.formula);
    return outcome;
}

Exit print_report(const upc_set *set, Tally tally, bool json) {
    static Exit (*const REPORTS[])(const upc_set *, bool) = {[UPC_KIND_SET] = report_set,
                                                             [UPC_KIND_RELATION] = report_relation,
                                                             [UPC_KIND_SEQUENCE] = report_sequence};
    const Exit outcome = set ? REPORTS[upc_set_kind(set)](set, json) : EXIT_DONE;
    if (outcome != EXIT_DONE)
        return outcome;
    if (!set)
        begin_report(json);
    if (tally.assertions > 0 && json)
        printf("%s  \"assertions\": %zu,\n  \"assertions_held\": %zu", set ? ",\n" : "",
               tally.assertions, tally.held);
    else if (tally.assertions > 0)
        printf("%zu of %zu assertion%s held.\n", tally.held, tally.assertions,
               tally.assertions == 1 ? "" : "s");
    printf("%s", json ? "\n}\n" : "");
    return finish_stdout();
}
