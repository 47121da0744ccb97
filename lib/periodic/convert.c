#include "periodic/convert.h"

#include <inttypes.h>

#include "automaton/determinize.h"
#include "numbers/digits.h"
#include "periodic/description.h"
#include "periodic/recurrence.h"
#include "support/race.h"

/* Up to this many states, a subset costs less than arithmetic on residues does. */
enum { QUICK_TO_REVERSE = 64 };

/* Reversal makes subsets as large as the automaton. A set that is a few ranges is built anew. */
static Dfa *change_order(Context *ctx, Set set) {
    if (!set.dfa || set.dfa->states <= QUICK_TO_REVERSE)
        return dfa_reverse(ctx, set.dfa);
    Arena arena = arena_open(ctx);
    Verdict verdict;
    Description description;
    const bool described = decide(ctx, set, &verdict) && verdict.periodic &&
                           describe(&arena, set, &verdict, generous_cuts(set), &description);
    Dfa *dfa = described ? description_dfa(ctx, (Notation){set.numeration, other_order(set.order)},
                                           &description)
                         : dfa_reverse(ctx, set.dfa);
    verdict_close(&verdict);
    arena_close(&arena);
    return dfa;
}

/* A periodic set in terms that hold in any base. */
typedef struct Translation {
    Arena arena;
    Verdict verdict;
    bool described;
    Description description;
    Recurrence recurrence;
    uint32_t base;
    Dfa *results[2];
} Translation;

static bool translation_open(Context *ctx, Set set, uint32_t base, Translation *t) {
    *t = (Translation){.arena = arena_open(ctx), .base = base};
    if (!decide(ctx, set, &t->verdict))
        return false;
    if (!t->verdict.periodic)
        return fail(ctx, UPC_ERROR_INPUT,
                    "this set in base %" PRIu32 " has no automaton in base %" PRIu32
                    ": by Cobham's theorem, only periodic sets have automata in two bases that are "
                    "not powers of one number",
                    set.dfa->letters, base);
    t->described = describe(&t->arena, set, &t->verdict, generous_cuts(set), &t->description);
    return t->described || recurrence_of(&t->arena, set, &t->recurrence);
}

static void translation_close(Translation *t) {
    verdict_close(&t->verdict);
    arena_close(&t->arena);
}

static Dfa *translate(Context *ctx, const Translation *t, upc_order order) {
    const Notation target = notation_of_base(t->base, order);
    return t->described ? description_dfa(ctx, target, &t->description)
                        : recurrence_dfa(ctx, target, &t->recurrence);
}

static upc_order order_of_lane(unsigned lane) {
    return lane ? UPC_ORDER_MSD : UPC_ORDER_LSD;
}

static void translate_in_lane(Context *ctx, unsigned lane, void *data) {
    Translation *t = data;
    t->results[lane] = translate(ctx, t, order_of_lane(lane));
}

static bool are_dependent(uint32_t base, uint32_t other) {
    return base_root(base) == base_root(other);
}

Dfa *convert(Context *ctx, Set set, Notation target) {
    if (!set.dfa)
        return NULL;
    Dfa *dfa = NULL;
    if (!are_dependent(set.dfa->letters, target.numeration.digits)) {
        Translation t;
        if (translation_open(ctx, set, target.numeration.digits, &t))
            dfa = translate(ctx, &t, target.order);
        translation_close(&t);
        return dfa;
    }
    dfa = set.dfa->letters == target.numeration.digits
              ? dfa_share(set.dfa)
              : regroup_digits(ctx, set, target.numeration.digits);
    if (set.order != target.order)
        dfa_replace(ctx, &dfa, change_order(ctx, (Set){dfa, set.order, target.numeration}));
    return dfa;
}

Dfa *convert_base(Context *ctx, Set set, uint32_t base, upc_order *order) {
    *order = set.order;
    if (are_dependent(set.dfa->letters, base))
        return convert(ctx, set, notation_of_base(base, set.order));
    Translation t;
    RaceResult result = {0};
    if (translation_open(ctx, set, base, &t))
        race(ctx, translate_in_lane, &t, 1, &result);
    *order = order_of_lane(result.winner);
    dfa_free(ctx, t.results[!result.winner]);
    translation_close(&t);
    return dfa_checked(ctx, t.results[result.winner]);
}
