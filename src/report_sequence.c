/* The report on a sequence. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "layout.h"
#include "report.h"

enum { ROWS = 8 };

/* What is said of the indices from 0 up, or of the negative ones. */
typedef struct Side {
    const upc_verdict *verdict; /* for one index */
    List terms;
} Side;

typedef struct Facts {
    const upc_set *set;
    Side sides[2];
    const upc_definability *definability; /* for several indices */
    int64_t corner[ROWS][ROWS];           /* for two */
} Facts;

static upc_status gather_corner(Facts *facts) {
    upc_status status = UPC_OK;
    for (int cell = 0; cell < ROWS * ROWS && status == UPC_OK; cell++) {
        char index[16];
        (void)snprintf(index, sizeof index, "%d %d", cell / ROWS, cell % ROWS);
        status = upc_set_term(facts->set, index, &facts->corner[cell / ROWS][cell % ROWS]);
    }
    return status;
}

static Exit gather(Facts *facts) {
    const upc_set *set = facts->set;
    Side *sides = facts->sides;
    const unsigned arity = upc_set_arity(set);
    upc_status status = arity > 1 ? upc_set_definability(set, false, &facts->definability)
                                  : upc_set_verdict(set, &sides[0].verdict);
    if (status == UPC_OK)
        status = upc_set_list(set, UPC_LIST_MEMBERS, collect, &sides[0].terms);
    if (status == UPC_OK && arity == 2)
        status = gather_corner(facts);
    if (status == UPC_OK && arity == 1 && upc_set_signed(set) &&
        (status = upc_set_half_verdict(set, true, &sides[1].verdict)) == UPC_OK)
        status = upc_set_half_list(set, true, UPC_LIST_MEMBERS, collect, &sides[1].terms);
    return sides[0].terms.failed || sides[1].terms.failed ? complain_of_memory() : exit_for(status);
}

/* ---- JSON ---- */

/* Each key starts with `next`, which ends the line before and indents. */
static void print_json_reason(const char *condition, const char *reason, const char *next) {
    printf("%s\"reason\": {%s  \"condition\": \"%s\",%s  \"message\": ", next, next, condition,
           next);
    print_string(reason);
    printf("%s},", next);
}

static void print_json_side(const Side *side, const char *next) {
    const upc_verdict *verdict = side->verdict;
    if (verdict)
        printf("%s\"periodic\": %s,", next, verdict->periodic ? "true" : "false");
    if (verdict && verdict->periodic)
        printf("%s\"period\": \"%s\",%s\"threshold\": \"%s\",", next, verdict->period, next,
               verdict->threshold);
    else if (verdict)
        print_json_reason(verdict->condition, verdict->reason, next);
    printf("%s", next);
    print_json_list("terms", &side->terms, "\"");
}

static void print_json(const Facts *facts) {
    const upc_definability *definability = facts->definability;
    print_json_automaton(facts->set);
    if (definability) {
        print_json_tracks(facts->set);
        printf(",\n  \"definable\": %s", !definability->decided    ? "null"
                                         : definability->definable ? "true"
                                                                   : "false");
    }
    printf(",");
    if (definability && definability->reason)
        print_json_reason(definability->condition, definability->reason, "\n  ");
    print_json_side(&facts->sides[0], "\n  ");
    if (facts->sides[1].verdict) {
        printf(",\n  \"negative\": {");
        print_json_side(&facts->sides[1], "\n    ");
        printf("\n  }");
    }
}

/* ---- Text ---- */

static void print_side(const Side *side, bool periodic) {
    if (periodic) {
        print_paragraph("period", side->verdict->period);
        print_paragraph("threshold", side->verdict->threshold);
    }
    print_list("terms", &side->terms, NULL);
}

/* The negative side starts at 1, and so may its threshold. */
static bool starts_periodic(const Side *side, const char *start) {
    return !side->verdict || strcmp(side->verdict->threshold, "0") == 0 ||
           strcmp(side->verdict->threshold, start) == 0;
}

static void print_one_index(const Facts *facts) {
    const Side *sides = facts->sides;
    const bool periodic = sides[0].verdict->periodic;
    printf("The sequence %s is %s.\n", upc_set_name(facts->set),
           !periodic ? "not periodic"
           : starts_periodic(&sides[0], "0") && starts_periodic(&sides[1], "1")
               ? "periodic"
               : "ultimately periodic");
    if (!periodic)
        print_paragraph("reason", sides[0].verdict->reason);
    print_side(&sides[0], periodic);
    print_automaton(facts->set);
    if (sides[1].verdict) {
        printf("From -1 down:\n");
        print_side(&sides[1], periodic);
    }
}

static void print_corner(const Facts *facts) {
    int width = 1;
    for (int cell = 0; cell < ROWS * ROWS; cell++) {
        const int own = snprintf(NULL, 0, "%" PRId64, facts->corner[cell / ROWS][cell % ROWS]);
        width = own > width ? own : width;
    }
    for (int row = 0; row < ROWS; row++) {
        print_heading(row == 0 ? "terms" : "");
        for (int column = 0; column < ROWS; column++)
            printf("%*" PRId64 " ", width, facts->corner[row][column]);
        printf("... (%s = %d)\n", upc_set_variable(facts->set, 0), row);
    }
}

static void print_several_indices(const Facts *facts) {
    const upc_set *set = facts->set;
    const upc_definability *verdict = facts->definability;
    printf("The sequence %s", upc_set_name(set));
    for (unsigned track = 0; track < upc_set_arity(set); track++)
        printf("%s%s", track ? ", " : "[", upc_set_variable(set, track));
    printf("] %s definable with addition.\n", !verdict->decided    ? "may or may not be"
                                              : verdict->definable ? "is"
                                                                   : "is not");
    if (!verdict->decided)
        print_paragraph("undecided", "a short search did not tell; --check goes on until it knows");
    if (verdict->reason)
        print_paragraph("reason", verdict->reason);
    if (upc_set_arity(set) == 2)
        print_corner(facts);
    else
        print_side(&facts->sides[0], false);
    print_automaton(set);
}

Exit report_sequence(const upc_set *set, bool json) {
    Facts facts = {.set = set};
    const Exit outcome = gather(&facts);
    if (outcome == EXIT_DONE) {
        begin_report(json);
        (json ? print_json : facts.definability ? print_several_indices : print_one_index)(&facts);
    }
    list_free(&facts.sides[0].terms);
    list_free(&facts.sides[1].terms);
    return outcome;
}
