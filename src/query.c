#include "query.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool print_member(void *data, const char *number) {
    uint64_t *left = data;
    terminal_clear();
    return puts(number) >= 0 && --*left > 0;
}

static upc_status print_members(const upc_set *set, const char *count) {
    uint64_t left = strtoull(count, NULL, 10); /* a larger count saturates, and is never reached */
    return left > 0 ? upc_set_list(set, UPC_LIST_MEMBERS, print_member, &left) : UPC_OK;
}

/* Prints a short number's digits as an automaton would read them, if those are not decimal. */
static void note_spelling(const char *decimal, unsigned base) {
    char digits[65] = "";
    size_t first = sizeof digits - 1;
    if (base == 0 || base == 10 || base > 36 || strlen(decimal) > 19 || strpbrk(decimal, "- "))
        return;
    for (uint64_t rest = strtoull(decimal, NULL, 10); rest > 0 || digits[first] == '\0';
         rest /= base)
        digits[--first] = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % base];
    (void)fprintf(stderr, " (%s in base %u)", digits + first, base);
}

/* The number is the answer. Which set has it is a note, as is a base that may have been a guess. */
static upc_status note_side(const upc_set *set, const Query *query, const char *number) {
    bool member = false;
    const upc_status status =
        *number == '-' && !upc_set_signed(set) ? UPC_OK : upc_set_contains(set, number, &member);
    const unsigned base = upc_set_base(query->other);
    if (status != UPC_OK)
        return status;
    (void)fprintf(stderr, "upc: note: %s %s %.40s%s", query->file, member ? "lacks" : "has", number,
                  strlen(number) > 40 ? "..." : "");
    note_spelling(number, base == 10 ? upc_set_base(set) : base);
    (void)fprintf(stderr, ", which the input %s\n", member ? "has" : "lacks");
    if (upc_set_numeration(set) && upc_set_numeration(query->other) &&
        strcmp(upc_set_numeration(set), upc_set_numeration(query->other)) != 0)
        (void)fprintf(stderr,
                      "upc: note: the input was read in base %s and %s in base %s; if either is "
                      "wrong, give -b\n",
                      upc_set_numeration(set), query->file, upc_set_numeration(query->other));
    return status;
}

static upc_status note_terms(const upc_set *set, const Query *query, const char *index) {
    int64_t own = 0;
    int64_t other = 0;
    upc_status status = upc_set_term(set, index, &own);
    if (status == UPC_OK && (status = upc_set_term(query->other, index, &other)) == UPC_OK)
        (void)fprintf(stderr,
                      "upc: note: there %s has %" PRId64 ", and the input has %" PRId64 "\n",
                      query->file, other, own);
    return status;
}

static upc_status print_test(const upc_set *set, const char *number) {
    const bool is_sequence = upc_set_kind(set) == UPC_KIND_SEQUENCE;
    bool member = false;
    int64_t term = 0;
    const upc_status status =
        is_sequence ? upc_set_term(set, number, &term) : upc_set_contains(set, number, &member);
    terminal_clear();
    if (status == UPC_OK && is_sequence)
        printf("%" PRId64 "\n", term);
    else if (status == UPC_OK)
        (void)puts(member ? "yes" : "no");
    return status;
}

static Exit check_test(const upc_set *set, const char *numbers) {
    unsigned count = 1;
    for (const char *c = numbers; *c; c++)
        count += *c == ' ';
    const unsigned arity = upc_set_arity(set);
    if (arity > 1 && count != arity)
        return complain("--test takes %u numbers here, with commas between, as in 1,3%s", arity,
                        arity > 2 ? ",..." : "");
    return count == arity && (upc_set_signed(set) || !strchr(numbers, '-'))
               ? EXIT_DONE
               : complain("--test takes %s, such as 42 or 10^100",
                          arity > 1 ? "natural numbers" : "a natural number");
}

static Exit print_nth(const upc_set *set, const char *k, bool quiet) {
    if (strcmp(k, "0") == 0)
        return complain("--nth counts from 1");
    char *member = NULL;
    const upc_status status = upc_set_nth(set, k, &member);
    const bool found = member != NULL;
    terminal_clear();
    if (found)
        (void)puts(member);
    else if (status == UPC_OK && !quiet)
        (void)fprintf(stderr, "upc: note: there is no member number %.40s%s, as there are fewer\n",
                      k, strlen(k) > 40 ? "..." : "");
    free(member);
    return status != UPC_OK ? exit_for(status) : found ? finish_stdout() : EXIT_NO;
}

Exit answer(const upc_set *set, const Query *query, bool quiet) {
    upc_status status = UPC_OK;
    char *number = NULL;
    if (query->kind == QUERY_NTH)
        return print_nth(set, query->number, quiet);
    if (query->kind == QUERY_TEST && check_test(set, query->number) != EXIT_DONE)
        return EXIT_ERROR;
    if (query->kind == QUERY_LIST)
        status = print_members(set, query->number);
    else if (query->kind == QUERY_TEST)
        status = print_test(set, query->number);
    else if (query->kind == QUERY_COUNT)
        status = upc_set_count(set, query->number, &number);
    else
        status = upc_set_compare(set, query->other, &number);
    terminal_clear();
    if (status == UPC_OK && (number || query->kind == QUERY_EQUAL))
        (void)puts(number ? number : "equal");
    const Exit written = finish_stdout();
    const bool differ = number && query->kind == QUERY_EQUAL;
    if (differ && !quiet)
        status =
            (upc_set_kind(set) == UPC_KIND_SEQUENCE ? note_terms : note_side)(set, query, number);
    free(number);
    return status != UPC_OK       ? exit_for(status)
           : written != EXIT_DONE ? written
           : differ               ? EXIT_NO
                                  : EXIT_DONE;
}
