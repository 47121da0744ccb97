/* Union. A new alternative is merged with the old one with which that saves the most: two classes
 * always become one, two repeats of one part join their counts, and a common start or end is taken
 * out. */
#include <stdlib.h>

#include "regex/regex.h"

enum { SHORT_CHOICE = 5 };

static int compare_alternatives(const void *left, const void *right) {
    const Regex *a = *(const Regex *const *)left;
    const Regex *b = *(const Regex *const *)right;
    if (a->first_length != b->first_length)
        return a->first_length < b->first_length ? -1 : 1;
    if (a->first_digits != b->first_digits)
        return a->first_digits < b->first_digits ? -1 : 1;
    return (a->id > b->id) - (a->id < b->id);
}

static const Regex *sorted_choice(Algebra *algebra, Regexes parts) {
    if (parts.count < 2)
        return parts.count ? parts.at[0] : algebra->nothing;
    qsort(parts.at, parts.count, sizeof(Regex *), compare_alternatives);
    return regex_node(algebra,
                      (Regex){.kind = REGEX_CHOICE, .count = parts.count, .parts = parts.at});
}

/* ---- Two alternatives as one ---- */

/* The part at the start of a sequence, or at its end. */
static const Regex *outer(Parts parts, bool at_end, size_t skipped) {
    return parts.at[at_end ? parts.count - 1 - skipped : skipped];
}

static const Regex *joined(Algebra *algebra, const Regex *edge, const Regex *rest, bool at_end) {
    return at_end ? regex_then(algebra, rest, edge) : regex_then(algebra, edge, rest);
}

/* Without `count` parts at one end, and `times` turns of the next. */
static const Regex *shortened(Algebra *algebra, Parts parts, bool at_end, size_t count,
                              uint32_t times) {
    const size_t gone = count + (times > 0);
    const Regex *rest = regex_sequence(algebra, parts.at + (at_end ? 0 : gone), parts.count - gone);
    if (times == 0)
        return rest;
    const Repeat next = regex_as_repeat(outer(parts, at_end, count));
    const uint32_t high = next.high == NONE ? NONE : next.high - times;
    return joined(algebra, regex_repeat(algebra, next.part, next.low - times, high), rest, at_end);
}

static bool is_long_choice(const Regex *regex) {
    return regex && regex->measure.length > SHORT_CHOICE &&
           (regex->kind == REGEX_CHOICE || regex->measure.depth > 0);
}

/* Whether its first and last alternatives start with words of one length. */
static bool is_level(const Regex *regex) {
    const Parts branches = regex_as(REGEX_CHOICE, &regex);
    return regex->first_length > 0 &&
           regex->first_length == branches.at[branches.count - 1]->first_length;
}

/* Takes out the parts that both have at one end, and if it pays, the common turns of the next. */
static const Regex *factored(Algebra *algebra, Parts a, Parts b, bool at_end) {
    size_t count = 0;
    while (count < MIN(a.count, b.count) && outer(a, at_end, count) == outer(b, at_end, count))
        count++;
    Repeat turns = {algebra->empty, 0, 0};
    if (count < MIN(a.count, b.count)) {
        const Repeat other = regex_as_repeat(outer(b, at_end, count));
        turns = regex_as_repeat(outer(a, at_end, count));
        turns.low = turns.part == other.part ? MIN(turns.low, other.low) : 0;
    }
    const Regex *best = NULL;
    for (uint32_t with_turns = count == 0; with_turns <= (turns.low > 0); with_turns++) {
        const uint32_t times = with_turns * turns.low;
        const Regex *common = regex_sequence(algebra, a.at + (at_end ? a.count - count : 0), count);
        const Regex *rest = regex_or(algebra, shortened(algebra, a, at_end, count, times),
                                     shortened(algebra, b, at_end, count, times));
        if (algebra->for_ranges && is_long_choice(rest) && (at_end || !is_level(rest)))
            continue;
        rest = joined(algebra, regex_repeat(algebra, turns.part, times, times), rest, at_end);
        best = regex_cheaper(best, joined(algebra, common, rest, at_end));
    }
    return best;
}

static bool end_alike(Parts a, Parts b, bool at_end) {
    return regex_as_repeat(outer(a, at_end, 0)).part == regex_as_repeat(outer(b, at_end, 0)).part;
}

/* Null if they have nothing in common. */
static const Regex *merged(Algebra *algebra, const Regex *left, const Regex *right) {
    const Repeat x = regex_as_repeat(left);
    const Repeat y = regex_as_repeat(right);
    if (left->kind == REGEX_CLASS && right->kind == REGEX_CLASS)
        return regex_class(algebra, left->digits | right->digits);
    if (x.part == y.part && MAX(x.low, y.low) <= (uint64_t)MIN(x.high, y.high) + 1)
        return regex_repeat(algebra, x.part, MIN(x.low, y.low), MAX(x.high, y.high));
    const Parts a = regex_as(REGEX_SEQUENCE, &left);
    const Parts b = regex_as(REGEX_SEQUENCE, &right);
    if ((!end_alike(a, b, false) && !end_alike(a, b, true)) ||
        MAX(left->measure.depth, right->measure.depth) + 1 >= DEEPEST_CHOICE)
        return NULL;
    const uint64_t pair = (uint64_t)left->id << 32 | right->id;
    const uint32_t known = interner_find(&algebra->pairs, &pair, 1);
    if (known != NONE)
        return algebra->merged.at[known];
    const Regex *by_start = factored(algebra, a, b, false);
    const Regex *best = regex_cheaper(by_start, factored(algebra, a, b, true));
    if (ok(algebra->ctx) && VEC_RESERVE(algebra->ctx, algebra->merged, 1) &&
        intern(&algebra->pairs, &pair, 1) == algebra->merged.count)
        algebra->merged.at[algebra->merged.count++] = best;
    return best;
}

/* ---- Many ---- */

typedef struct Choice {
    Algebra *algebra;
    Regexes parts;
    bool optional;
} Choice;

static void add(Choice *c, const Regex *regex, bool merging);

static void add_alternative(Choice *c, const Regex *regex, bool merging) {
    const Regex *best = NULL;
    size_t partner = 0;
    uint64_t most_saved = 0;
    for (size_t i = 0; merging && i < c->parts.count && charge(c->algebra->ctx, 4); i++) {
        const Regex *one = merged(c->algebra, c->parts.at[i], regex);
        const uint64_t apart = one && one->kind == REGEX_CLASS
                                   ? UINT32_MAX
                                   : regex_cost(regex) + 1 + regex_cost(c->parts.at[i]);
        if (one && regex_cost(one) + most_saved < apart) {
            best = one;
            partner = i;
            most_saved = apart - regex_cost(one);
        }
    }
    if (!best) {
        (void)VEC_PUSH(c->algebra->ctx, c->parts, regex);
        return;
    }
    c->parts.at[partner] = c->parts.at[--c->parts.count];
    add(c, best, true);
}

static void add(Choice *c, const Regex *regex, bool merging) {
    const Repeat whole = regex_as_repeat(regex);
    if (regex == c->algebra->empty || (whole.low == 0 && whole.high == 1)) {
        c->optional = true;
        if (regex != c->algebra->empty)
            add(c, whole.part, merging);
    } else if (regex->kind != REGEX_CHOICE) {
        add_alternative(c, regex, merging);
    } else {
        merging &= c->parts.count > 0;
        for (size_t i = 0; i < regex->count; i++)
            add(c, regex->parts[i], merging);
    }
}

/* The empty word goes with the whole or with one alternative, as in (0|1*). */
static const Regex *close_choice(Choice *c) {
    Algebra *algebra = c->algebra;
    const Regex *result = regex_repeat(algebra, sorted_choice(algebra, c->parts), !c->optional, 1);
    for (size_t i = 0; result && c->optional && i < c->parts.count; i++) {
        const Repeat part = regex_as_repeat(c->parts.at[i]);
        const Regex *optional =
            part.low == 1 && part.high == NONE ? regex_repeat(algebra, part.part, 0, NONE) : NULL;
        if (optional) {
            c->parts.at[i] = optional;
            result = sorted_choice(algebra, c->parts);
            break;
        }
    }
    VEC_FREE(algebra->ctx, c->parts);
    return ok(algebra->ctx) ? result : NULL;
}

const Regex *regex_or(Algebra *algebra, const Regex *left, const Regex *right) {
    if (!left || !right)
        return NULL;
    if (left == right || left == algebra->nothing || right == algebra->nothing)
        return left == algebra->nothing ? right : left;
    const bool swap = regex_as(REGEX_CHOICE, &left).count < regex_as(REGEX_CHOICE, &right).count;
    Choice choice = {.algebra = algebra};
    add(&choice, swap ? right : left, false);
    add(&choice, swap ? left : right, true);
    return close_choice(&choice);
}
