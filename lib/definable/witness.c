#include "definable/witness.h"

#include "automaton/alphabet.h"
#include "numbers/members.h"
#include "periodic/verdict.h"

bool testifies(Arena *arena, const Scope *scope, Predicate set, Witness *witness, mpz_ptr period) {
    Context *ctx = scope->ctx;
    const uint32_t track = (uint32_t)__builtin_ctzll(set.variables) / scope->roles;
    const Notation notation = track_notation(scope->relation.tracks, track);
    dfa_replace(ctx, &set.dfa, dfa_with_letters(ctx, set.dfa, notation.numeration.digits));
    if (!set.dfa)
        return false;
    const Set numbers = set_in(set.dfa, notation);
    Verdict verdict;
    const bool aperiodic = decide(ctx, numbers, &verdict) && !verdict.periodic;
    if (period && ok(ctx) && verdict.periodic)
        mpz_lcm(period, period, &verdict.period);
    verdict_close(&verdict);
    Tuples first = {0};
    if (aperiodic && first_tuples(arena, set_as_relation(&numbers), SHOWN_NUMBERS, &first)) {
        witness->numbers = arena_copy(arena, first.at, first.count, sizeof *first.at);
        witness->count = first.count;
    }
    VEC_FREE(ctx, first);
    dfa_free(ctx, set.dfa);
    return aperiodic && ok(ctx);
}
