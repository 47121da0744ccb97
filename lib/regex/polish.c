#include "regex/polish.h"

#include <stdlib.h>

#include "regex/ambiguity.h"

/* With `part` in the place of the one at `index`. */
static const Regex *with_part(Algebra *algebra, const Regex *whole, size_t index,
                              const Regex *part) {
    if (whole->kind == REGEX_REPEAT)
        return regex_repeat(algebra, part, whole->low, whole->high);
    if (whole->kind == REGEX_SEQUENCE) {
        const Regex *const thirds[] = {
            regex_sequence(algebra, whole->parts, index), part,
            regex_sequence(algebra, whole->parts + index + 1, whole->count - index - 1)};
        return regex_sequence(algebra, thirds, COUNT_OF(thirds));
    }
    const Regex *rest = algebra->nothing;
    for (size_t i = 0; i < whole->count; i++)
        if (i != index)
            rest = regex_or(algebra, rest, whole->parts[i]);
    return regex_or(algebra, rest, part);
}

/* x(a|b)y as xay|xby, and likewise for a part that is optional; null if the part is neither. */
static const Regex *multiplied_out(Algebra *algebra, const Regex *sequence, size_t index) {
    const Repeat part = regex_as_repeat(sequence->parts[index]);
    if (part.high != 1 || (part.low == 1 && part.part->kind != REGEX_CHOICE))
        return NULL;
    const Parts branches = regex_as(REGEX_CHOICE, &part.part);
    const Regex *result =
        part.low ? algebra->nothing : with_part(algebra, sequence, index, algebra->empty);
    for (size_t i = 0; i < branches.count; i++)
        result = regex_or(algebra, result, with_part(algebra, sequence, index, branches.at[i]));
    return result;
}

/* ---- Groups that do not pay ---- */

/* Only so short a text can be cheaper to repeat than to bracket. */
enum { SHORT_CONTEXT = 8 };

static const Regex *opened(Algebra *algebra, const Regex *regex, const Regex **known) {
    if (regex->count == 0 || known[regex->id])
        return regex->count ? known[regex->id] : regex;
    Regexes parts = {0};
    for (size_t i = 0; i < regex->count; i++) {
        const Regex *part = opened(algebra, regex->parts[i], known);
        (void)VEC_PUSH(algebra->ctx, parts, part);
    }
    const Regex *result = algebra->nothing;
    if (parts.count < regex->count)
        result = NULL;
    else if (regex->kind == REGEX_REPEAT)
        result = regex_repeat(algebra, parts.at[0], regex->low, regex->high);
    else if (regex->kind == REGEX_SEQUENCE)
        result = regex_sequence(algebra, parts.at, parts.count);
    for (size_t i = 0; regex->kind == REGEX_CHOICE && i < parts.count; i++)
        result = regex_or(algebra, result, parts.at[i]);
    VEC_FREE(algebra->ctx, parts);
    const Regex *whole = regex_cheaper(regex, result);
    result = whole;
    for (size_t i = 0; whole->kind == REGEX_SEQUENCE && i < whole->count; i++)
        if (regex_cost(whole) <= regex_cost(whole->parts[i]) + SHORT_CONTEXT)
            result = regex_cheaper(result, multiplied_out(algebra, whole, i));
    return known[regex->id] = result;
}

const Regex *regex_opened(Algebra *algebra, const Regex *regex) {
    const Regex **known = regex ? mem_zeroed(algebra->ctx, regex->id + 1, sizeof(Regex *)) : NULL;
    const Regex *result = known ? opened(algebra, regex, known) : regex;
    mem_free(algebra->ctx, known);
    return result;
}

/* ---- Small changes ---- */

typedef struct Changes {
    Algebra *algebra;
    uint64_t all_digits;
    Regexes list;
} Changes;

static void suggest(Changes *c, const Regex *original, const Regex *changed) {
    if (changed && changed != original)
        (void)VEC_PUSH(c->algebra->ctx, c->list, changed);
}

static void change_class(Changes *c, const Regex *class) {
    const uint64_t lowest = class->digits & -class->digits;
    const uint64_t highest = (uint64_t)1 << (63 - __builtin_clzll(class->digits));
    const uint64_t others[] = {lowest, highest, 2 * highest - lowest, c->all_digits - 1,
                               c->all_digits};
    for (size_t i = 0; i < COUNT_OF(others) && lowest != highest; i++)
        suggest(c, class, regex_class(c->algebra, others[i]));
}

static void change_repeat(Changes *c, const Regex *repeat) {
    const Repeat r = regex_as_repeat(repeat);
    const uint32_t others[][2] = {{1, 1},         {0, NONE},     {1, NONE},
                                  {r.low, r.low}, {r.low, NONE}, {r.high, r.high}};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (others[i][0] != NONE)
            suggest(c, repeat, regex_repeat(c->algebra, r.part, others[i][0], others[i][1]));
    if (r.high != NONE)
        return;
    const Regex *anything =
        regex_repeat(c->algebra, regex_class(c->algebra, c->all_digits), 0, NONE);
    const Regex *number =
        regex_then(c->algebra, regex_class(c->algebra, c->all_digits - 1), anything);
    suggest(c, repeat, anything);
    suggest(c, repeat, regex_repeat(c->algebra, number, MIN(r.low, 1), 1));
}

/* Lists what the expression becomes by one change, anywhere in it. */
static void list_changes(Changes *c, const Regex *regex) {
    Algebra *algebra = c->algebra;
    if (regex->kind == REGEX_CLASS)
        change_class(c, regex);
    else if (regex->kind == REGEX_REPEAT)
        change_repeat(c, regex);
    for (size_t i = 0; i < regex->count && ok(algebra->ctx); i++) {
        const size_t first = c->list.count;
        list_changes(c, regex->parts[i]);
        suggest(c, NULL, regex->kind == REGEX_CHOICE ? algebra->nothing : algebra->empty);
        const size_t end = c->list.count;
        c->list.count = first;
        for (size_t k = first; k < end; k++)
            suggest(c, regex, with_part(algebra, regex, i, c->list.at[k]));
        if (regex->kind == REGEX_SEQUENCE)
            suggest(c, regex, multiplied_out(algebra, regex, i));
    }
}

static int compare_costs(const void *left, const void *right) {
    const Regex *a = *(const Regex *const *)left;
    const Regex *b = *(const Regex *const *)right;
    return regex_cost(a) != regex_cost(b) ? (regex_cost(a) < regex_cost(b) ? -1 : 1)
                                          : (a->id > b->id) - (a->id < b->id);
}

void regex_polish(Algebra *algebra, Matcher *matcher, const Regex **regex) {
    Changes c = {algebra, ((uint64_t)1 << matcher->language.dfa->letters) - 1, {0}};
    for (const Regex *before = NULL; *regex != before && ok(algebra->ctx);) {
        before = *regex;
        c.list.count = 0;
        list_changes(&c, before);
        if (c.list.count > 0)
            qsort(c.list.at, c.list.count, sizeof(Regex *), compare_costs);
        for (size_t i = 0; i < c.list.count && regex_cost(c.list.at[i]) < regex_cost(*regex); i++)
            if (matches_exactly(matcher, c.list.at[i]) && loops_are_clear(matcher, c.list.at[i]))
                *regex = c.list.at[i];
    }
    VEC_FREE(algebra->ctx, c.list);
}
