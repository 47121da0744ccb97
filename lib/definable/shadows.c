/* Witnesses for relations whose every line is periodic. A boundary of irrational slope casts a
 * shadow that is not, and periods that grow without bound show in the gaps between members. */
#include <string.h>

#include "definable/form.h"
#include "definable/witness.h"

enum { HERE, THERE, BETWEEN, RESULT, ROLES };
enum { MOST_SUMS = 32 };

typedef struct Search {
    Arena *arena;
    Scope scope;
    Forms sums;
    Witness *witness;
} Search;

/* The relation or its complement, with one track in another role. */
static Predicate side_of(const Scope *scope, bool others, uint32_t track, uint32_t role) {
    const Variables variables = variables_in_role(scope, HERE) ^
                                only(variable_of(scope, track, HERE)) ^
                                only(variable_of(scope, track, role));
    const Predicate members = predicate_member(scope, variables);
    return others ? predicate_not(scope, members) : members;
}

static Predicate values_of(const Scope *scope, Predicate tuples, const int64_t *coefficients) {
    Weight sum[MOST_VARIABLES] = {{0}};
    size_t count = 0;
    for (uint32_t i = 0; i < scope->relation.tracks.count; i++)
        if (coefficients[i] != 0)
            sum[count++] = (Weight){variable_of(scope, i, HERE), coefficients[i]};
    uint32_t result = sum[0].variable;
    if (count > 1) {
        result += RESULT;
        sum[count++] = (Weight){result, -1};
        tuples = predicate_and(scope, tuples, predicate_linear(scope, sum, count, true, NULL));
    }
    return predicate_exists(scope, ~only(result), tuples);
}

/* Tries the shadow of some tuples, which are taken over, under each sum. */
static bool casts_shadow(Search *s, Predicate tuples, Witness witness) {
    const uint32_t arity = s->scope.relation.tracks.count;
    bool found = false;
    for (size_t i = 0; i < s->sums.list.count && !found && tuples.dfa; i++) {
        const int64_t *coefficients = s->sums.list.at[i].coefficients;
        const Predicate shared = {dfa_share(tuples.dfa), tuples.variables};
        *s->witness = witness;
        memcpy(s->witness->vector, coefficients, arity * sizeof *coefficients);
        found = testifies(s->arena, &s->scope, values_of(&s->scope, shared, coefficients),
                          s->witness, NULL);
    }
    dfa_free(s->scope.ctx, tuples.dfa);
    return found;
}

static bool try_boundary(Search *s, uint32_t track, uint32_t step) {
    const Scope *scope = &s->scope;
    const uint32_t there = variable_of(scope, track, THERE);
    const Weight sum[] = {{there, 1}, {variable_of(scope, track, HERE), -1}};
    const uint64_t limb = step;
    const Big distance = big_view(&limb, 1);
    Predicate next = predicate_linear(scope, sum, 2, true, &distance);
    next = predicate_and(scope, side_of(scope, false, track, THERE), next);
    next = predicate_exists(scope, only(there), next);
    return casts_shadow(
        s, predicate_join(scope, side_of(scope, false, track, HERE), CONNECTIVE_XOR, next),
        (Witness){.kind = WITNESS_BOUNDARY, .track = track, .step = step});
}

static Predicate is_before(const Scope *scope, uint32_t left, uint32_t right) {
    const Weight sum[] = {{right, 1}, {left, -1}};
    return predicate_not(scope, predicate_linear(scope, sum, 2, false, NULL));
}

static bool try_gaps(Search *s, uint32_t track, bool others) {
    const Scope *scope = &s->scope;
    const uint32_t here = variable_of(scope, track, HERE);
    Predicate inner = side_of(scope, others, track, BETWEEN);
    inner = predicate_and(scope, inner, is_before(scope, here, here + BETWEEN));
    inner = predicate_and(scope, inner, is_before(scope, here + BETWEEN, here + THERE));
    Predicate pairs = predicate_not(scope, predicate_exists(scope, only(here + BETWEEN), inner));
    pairs = predicate_and(scope, pairs, is_before(scope, here, here + THERE));
    pairs = predicate_and(scope, pairs, side_of(scope, others, track, HERE));
    pairs = predicate_and(scope, pairs, side_of(scope, others, track, THERE));
    pairs = predicate_exists(scope, ~(only(here) | only(here + THERE)), pairs);
    const Weight sum[] = {{here, 1}, {here + THERE, -1}, {here + RESULT, 1}};
    pairs = predicate_and(scope, pairs, predicate_linear(scope, sum, 3, true, NULL));
    *s->witness = (Witness){.kind = WITNESS_GAPS, .track = track, .others = others};
    return testifies(s->arena, scope, predicate_exists(scope, ~only(here + RESULT), pairs),
                     s->witness, NULL);
}

static bool try_all(Search *s, uint32_t steps) {
    const uint32_t arity = s->scope.relation.tracks.count;
    bool found = false;
    for (int others = 0; others < 2 && !found; others++)
        found = casts_shadow(s, side_of(&s->scope, others, 0, HERE),
                             (Witness){.kind = WITNESS_SHADOW, .others = others});
    for (uint32_t step = 1; step <= steps; step++)
        for (uint32_t track = 0; track < arity && !found; track++)
            found = try_boundary(s, track, step);
    for (int others = 0; others < 2; others++)
        for (uint32_t track = 0; track < arity && !found; track++)
            found = try_gaps(s, track, others);
    return found;
}

bool find_shadow(Arena *arena, Relation relation, unsigned effort, Witness *witness) {
    Arena scratch = arena_open(arena->ctx);
    Search s = {
        arena, {arena->ctx, relation, ROLES}, forms_open(&scratch, relation.tracks), witness};
    forms_add_axes(&s.sums, NULL);
    for (int64_t bound = 1; bound <= effort; bound++)
        forms_add_small(&s.sums, bound, NULL, MOST_SUMS);
    const bool found = scope_fits(&s.scope) && try_all(&s, 1 + 4 * effort);
    forms_close(&s.sums);
    arena_close(&scratch);
    return found;
}
