/* What a formula means. Its automaton is each atom's, on the tracks that it reads, and their
 * products. */
#include "automaton/product.h"
#include "definable/condition.h"
#include "definable/form.h"
#include "numbers/sums.h"

static Dfa *atom_dfa(Context *ctx, Relation domain, const Condition *atom) {
    if (atom->ranges.count == 0)
        return atom->ranges.below ? dfa_share(domain.dfa) : relation_complement(ctx, domain);
    Arena arena = arena_open(ctx);
    bool reads[MAX_LAYERS];
    Big coefficients[MAX_LAYERS];
    uint32_t count = 0;
    uint32_t last = 0;
    for (uint32_t track = 0; track < atom->arity; track++) {
        reads[track] = atom->coefficients[track] != 0;
        if (reads[track])
            coefficients[count++] = big_of(&arena, atom->coefficients[last = track]);
    }
    Dfa *dfa =
        sum_dfa(ctx, track_notation(domain.tracks, last), coefficients, count, &atom->ranges);
    dfa_replace(ctx, &dfa, relation_restrict(ctx, domain, reads, dfa));
    arena_close(&arena);
    return dfa;
}

static Dfa *compile(Context *ctx, Relation domain, const Condition *condition) {
    static const Connective CONNECTIVES[] = {[CONDITION_AND] = CONNECTIVE_AND,
                                             [CONDITION_OR] = CONNECTIVE_OR,
                                             [CONDITION_XOR] = CONNECTIVE_XOR};
    if (!ok(ctx))
        return NULL;
    if (condition->kind == CONDITION_ATOM)
        return atom_dfa(ctx, domain, condition);
    Fold fold = {.connective = CONNECTIVES[condition->kind]};
    for (size_t i = 0; i < condition->count; i++)
        fold_add(ctx, &fold, compile(ctx, domain, condition->parts[i]));
    return fold_finish(ctx, &fold);
}

Dfa *condition_dfa(Context *ctx, Tracks tracks, const Condition *condition) {
    Dfa *domain = relation_domain(ctx, tracks);
    Dfa *dfa = compile(ctx, (Relation){domain, tracks}, condition);
    dfa_free(ctx, domain);
    return dfa;
}

bool condition_holds(const Condition *condition, const Big *tuple) {
    if (condition->kind == CONDITION_ATOM) {
        mpz_t sum;
        mpz_init(sum);
        if (condition->coefficients)
            form_value(&(Form){condition->coefficients, big_view(NULL, 0)}, condition->arity, tuple,
                       sum);
        const bool holds = ranges_contain(&condition->ranges, sum);
        mpz_clear(sum);
        return holds;
    }
    size_t held = 0;
    for (size_t i = 0; i < condition->count; i++)
        held += condition_holds(condition->parts[i], tuple);
    return condition->kind == CONDITION_AND  ? held == condition->count
           : condition->kind == CONDITION_OR ? held > 0
                                             : held % 2;
}
