#include "definable/predicate.h"

#include "automaton/alphabet.h"
#include "numbers/linear.h"
#include "numbers/tracks.h"

/* The tracks of some variables, whose numerations are stored. */
static Tracks tracks_of(const Scope *scope, Variables variables, Numeration *numerations) {
    Tracks tracks = {0, scope->relation.tracks.order, numerations};
    for (uint32_t v = 0; v < MOST_VARIABLES; v++)
        if (variables & only(v))
            numerations[tracks.count++] = scope->relation.tracks.numerations[v / scope->roles];
    return tracks;
}

/* All predicates have the relation's letters. */
static Predicate predicate_of(const Scope *scope, Dfa *dfa, Variables variables) {
    dfa_replace(scope->ctx, &dfa, dfa_with_letters(scope->ctx, dfa, scope->relation.dfa->letters));
    return (Predicate){dfa, variables};
}

Variables variables_in_role(const Scope *scope, uint32_t role) {
    Variables variables = 0;
    for (uint32_t track = 0; track < scope->relation.tracks.count; track++)
        variables |= only(variable_of(scope, track, role));
    return variables;
}

Predicate predicate_member(const Scope *scope, Variables variables) {
    return (Predicate){dfa_share(scope->relation.dfa), variables};
}

Predicate predicate_linear(const Scope *scope, const Weight *weights, size_t count, bool equality,
                           mpz_srcptr constant) {
    int64_t weight[MOST_VARIABLES] = {0};
    for (size_t i = 0; i < count; i++)
        weight[weights[i].variable] += weights[i].coefficient;
    Arena arena = arena_open(scope->ctx);
    Big coefficients[MOST_VARIABLES];
    Linear atom = {0, coefficients, equality, constant ? *constant : big_view(NULL, 0)};
    Variables variables = 0;
    for (uint32_t v = 0; v < MOST_VARIABLES; v++) {
        if (weight[v] == 0)
            continue;
        coefficients[atom.count++] = big_of(&arena, weight[v]);
        variables |= only(v);
    }
    const uint32_t track = (uint32_t)__builtin_ctzll(variables) / scope->roles;
    Dfa *dfa = linear_dfa(scope->ctx, track_notation(scope->relation.tracks, track), &atom);
    arena_close(&arena);
    return predicate_of(scope, dfa, variables);
}

Predicate predicate_join(const Scope *scope, Predicate left, Connective connective,
                         Predicate right) {
    uint8_t readers[MOST_VARIABLES];
    uint32_t layers = 0;
    for (uint32_t v = 0; v < MOST_VARIABLES; v++)
        if ((left.variables | right.variables) & only(v))
            readers[layers++] = (left.variables & only(v) ? LEFT_READS : 0) |
                                (right.variables & only(v) ? RIGHT_READS : 0);
    Dfa *dfa = dfa_product_layered(scope->ctx, left.dfa, connective, right.dfa, readers, layers);
    dfa_free(scope->ctx, left.dfa);
    dfa_free(scope->ctx, right.dfa);
    return (Predicate){dfa, left.variables | right.variables};
}

Predicate predicate_not(const Scope *scope, Predicate predicate) {
    Numeration numerations[MOST_VARIABLES];
    const Tracks tracks = tracks_of(scope, predicate.variables, numerations);
    const Predicate all =
        predicate_of(scope, relation_domain(scope->ctx, tracks), predicate.variables);
    return predicate_join(scope, all, CONNECTIVE_AND_NOT, predicate);
}

Predicate predicate_exists(const Scope *scope, Variables bound, Predicate predicate) {
    bool dropped[MOST_VARIABLES];
    uint32_t layers = 0;
    for (uint32_t v = 0; v < MOST_VARIABLES; v++)
        if (predicate.variables & only(v))
            dropped[layers++] = bound & only(v);
    if (predicate.variables & bound)
        dfa_replace(
            scope->ctx, &predicate.dfa,
            tracks_project(scope->ctx, predicate.dfa, scope->relation.tracks.order, dropped));
    return (Predicate){predicate.dfa, predicate.variables & ~bound};
}
