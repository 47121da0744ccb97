#include "definable/witness.h"

#include "automaton/alphabet.h"
#include "numbers/members.h"
#include "periodic/verdict.h"

/* A set that starts with nearly all numbers shows its pattern by those that it lacks. Both kinds
 * are infinitely many. */
static void show_numbers(Arena *arena, Relation set, Witness *witness) {
    Context *ctx = arena->ctx;
    Dfa *others = relation_complement(ctx, set);
    Tuples first[2] = {{0}, {0}};
    if (first_tuples(arena, set, SHOWN_NUMBERS, &first[0]) &&
        first_tuples(arena, (Relation){others, set.tracks}, SHOWN_NUMBERS, &first[1])) {
        witness->lacks = mpz_cmpabs_ui(&first[0].at[SHOWN_NUMBERS - 1], SHOWN_NUMBERS + 2) < 0;
        witness->numbers = arena_copy(arena, first[witness->lacks].at, SHOWN_NUMBERS, sizeof(Big));
    }
    VEC_FREE(ctx, first[0]);
    VEC_FREE(ctx, first[1]);
    dfa_free(ctx, others);
}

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
    if (aperiodic)
        show_numbers(arena, set_as_relation(&numbers), witness);
    dfa_free(ctx, set.dfa);
    return aperiodic && ok(ctx);
}
