#include "definable/condition.h"

#include <string.h>

#include "definable/form.h"

/* An atom is compared with this many of the parts before it. */
enum { MERGE_REACH = 64, SIGN_COST = 4 };

static const Condition *keep(Arena *arena, Condition condition) {
    return arena_copy(arena, &condition, 1, sizeof condition);
}

static bool is_constant(const Condition *condition) {
    return condition->kind == CONDITION_ATOM && condition->ranges.count == 0;
}

const Condition *condition_constant(Arena *arena, uint32_t arity, bool value) {
    return keep(arena, (Condition){.arity = arity, .ranges = ranges_constant(value)});
}

/* A single number takes two cuts, and is written once. */
static size_t ranges_cost(const Ranges *ranges) {
    size_t cost = 0;
    for (size_t i = 0; i < ranges->count; i++) {
        const Big *cut = &ranges->cuts[i];
        if (i == 0 || big_estimate(cut) - big_estimate(cut - 1) != 1)
            cost += 2 + (mpz_sgn(cut) ? mpz_sizeinbase(cut, 10) : 0);
    }
    return cost;
}

const Condition *condition_atom(Arena *arena, uint32_t arity, const int64_t *coefficients,
                                Ranges ranges) {
    if (!ok(arena->ctx))
        return NULL;
    if (ranges.count == 0)
        return condition_constant(arena, arity, ranges.below);
    const Form form = {coefficients, ranges.modulus};
    return keep(
        arena,
        (Condition){.arity = arity,
                    .cost = SIGN_COST + form_cost(&form, arity) + ranges_cost(&ranges),
                    .coefficients = arena_copy(arena, coefficients, arity, sizeof *coefficients),
                    .ranges = ranges});
}

const Condition *condition_not(Arena *arena, const Condition *condition) {
    if (!condition)
        return NULL;
    Condition opposite = *condition;
    if (condition->kind == CONDITION_ATOM) {
        opposite.ranges = ranges_complement(condition->ranges);
        return keep(arena, opposite);
    }
    const Condition **parts = arena_copy(arena, condition->parts, condition->count, sizeof *parts);
    const bool is_xor = condition->kind == CONDITION_XOR;
    for (size_t i = 0; parts && i < (is_xor ? 1 : condition->count); i++)
        parts[i] = condition_not(arena, parts[i]);
    if (!is_xor)
        opposite.kind = condition->kind == CONDITION_AND ? CONDITION_OR : CONDITION_AND;
    opposite.parts = parts;
    return keep(arena, opposite);
}

/* ---- Joining ---- */

typedef struct Joining {
    Arena *arena;
    ConditionKind kind;
    Conditions parts;
    bool constant; /* the join of the constants */
} Joining;

static bool is_same_sum(const Condition *left, const Condition *right) {
    return left->kind == CONDITION_ATOM && right->kind == CONDITION_ATOM &&
           mpz_cmp(&left->ranges.modulus, &right->ranges.modulus) == 0 &&
           memcmp(left->coefficients, right->coefficients, left->arity * sizeof(int64_t)) == 0;
}

static Ranges join_ranges(Arena *arena, ConditionKind kind, Ranges left, Ranges right) {
    const Ranges both[] = {left, right};
    if (kind != CONDITION_XOR)
        return ranges_combine(arena, both, 2, kind == CONDITION_AND);
    const Ranges bounds[] = {ranges_combine(arena, both, 2, false),
                             ranges_complement(ranges_combine(arena, both, 2, true))};
    return ranges_combine(arena, bounds, 2, true);
}

static void add_part(Joining *j, const Condition *part) {
    if (!part || !charge(j->arena->ctx, MERGE_REACH))
        return;
    if (is_constant(part)) {
        const bool value = part->ranges.below;
        j->constant = j->kind == CONDITION_AND  ? j->constant && value
                      : j->kind == CONDITION_OR ? j->constant || value
                                                : j->constant != value;
        return;
    }
    if (part->kind == j->kind) {
        for (size_t i = 0; i < part->count; i++)
            add_part(j, part->parts[i]);
        return;
    }
    for (size_t i = j->parts.count; i-- > 0 && i + MERGE_REACH >= j->parts.count;) {
        const Condition *earlier = j->parts.at[i];
        if (!is_same_sum(earlier, part))
            continue;
        memmove(j->parts.at + i, j->parts.at + i + 1, (--j->parts.count - i) * sizeof earlier);
        add_part(j, condition_atom(j->arena, part->arity, part->coefficients,
                                   join_ranges(j->arena, j->kind, earlier->ranges, part->ranges)));
        return;
    }
    (void)VEC_PUSH(j->arena->ctx, j->parts, part);
}

static const Condition *finish(const Joining *j, uint32_t arity) {
    const bool decided = j->kind != CONDITION_XOR && j->constant == (j->kind == CONDITION_OR);
    if (decided || j->parts.count == 0)
        return condition_constant(j->arena, arity, j->constant);
    Condition whole = {.kind = j->kind, .arity = arity, .count = j->parts.count};
    whole.parts = arena_copy(j->arena, j->parts.at, whole.count, sizeof *whole.parts);
    for (size_t i = 0; i < whole.count; i++)
        whole.cost += j->parts.at[i]->cost + (i > 0 ? SIGN_COST : 1);
    const Condition *result = whole.count == 1 ? j->parts.at[0] : keep(j->arena, whole);
    return j->kind == CONDITION_XOR && j->constant ? condition_not(j->arena, result) : result;
}

const Condition *condition_join(Arena *arena, ConditionKind kind, const Condition *const *parts,
                                size_t count) {
    Joining joining = {.arena = arena, .kind = kind, .constant = kind == CONDITION_AND};
    for (size_t i = 0; i < count && ok(arena->ctx); i++)
        add_part(&joining, parts[i]);
    const Condition *result = ok(arena->ctx) ? finish(&joining, parts[0]->arity) : NULL;
    VEC_FREE(arena->ctx, joining.parts);
    return result;
}

const Condition *condition_pair(Arena *arena, const Condition *left, ConditionKind kind,
                                const Condition *right) {
    const Condition *const parts[] = {left, right};
    return condition_join(arena, kind, parts, 2);
}

const Condition *condition_lift(Arena *arena, const Condition *condition, uint32_t arity,
                                const uint32_t *track_of) {
    if (!condition)
        return NULL;
    if (condition->kind == CONDITION_ATOM) {
        const Ranges *ranges = &condition->ranges;
        int64_t coefficients[MAX_LAYERS] = {0};
        for (uint32_t i = 0; i < condition->arity && !is_constant(condition); i++)
            coefficients[track_of[i]] = condition->coefficients[i];
        Cuts cuts = {0};
        for (size_t i = 0; i < ranges->count; i++)
            cuts_add(arena, &cuts, &ranges->cuts[i]);
        return condition_atom(arena, arity, coefficients,
                              ranges_from_cuts(arena, &cuts, ranges->below, &ranges->modulus));
    }
    Condition lifted = *condition;
    const Condition **parts = NEW(arena, const Condition *, condition->count);
    for (size_t i = 0; parts && i < condition->count; i++)
        parts[i] = condition_lift(arena, condition->parts[i], arity, track_of);
    lifted.arity = arity;
    lifted.parts = parts;
    return keep(arena, lifted);
}
