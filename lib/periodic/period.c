/* The least period. The criteria give k, and the least j for which d divides b^j. For a prime base
 * that settles it. Otherwise b^j is cut down prime by prime, by shift tests. */
#include "numbers/walk.h"
#include "periodic/pure.h"
#include "support/modular.h"

enum { WITNESSES = 16 };

/* In lsd, a state is in a leaf just when what it accepts has a period coprime with the base. So j
 * is the longest way to a leaf. */
static size_t longest_way_to_leaf(Context *ctx, const UpAnalysis *u) {
    uint32_t *height = mem_zeroed(ctx, u->component_count, sizeof *height);
    for (uint32_t c = 0; height && c < u->component_count; c++) {
        const uint32_t *row = dfa_row(u->dfa, u->components[c].root);
        for (uint32_t a = 0; a < u->dfa->letters && u->components[c].leaf == NONE; a++)
            height[c] = MAX(height[c], height[u->component_of[row[a]]] + 1);
    }
    const size_t longest = height ? height[u->component_count - 1] : 0;
    mem_free(ctx, height);
    return longest;
}

bool pure_measure(Arena *arena, Pure *pure) {
    mpz_t k;
    mpz_init_set_ui(k, pure->msd ? pure->msd->modulus : 1);
    for (size_t i = 0; pure->lsd && i < pure->lsd->leaves.count; i++)
        mpz_lcm_ui(k, k, pure->lsd->leaves.at[i].pascal.p);
    pure->k = big_copy(arena, k);
    mpz_clear(k);
    if (pure->lsd)
        pure->depth = longest_way_to_leaf(arena->ctx, pure->lsd);
    else if (pure->msd)
        pure->depth = pure->msd->depth;
    return ok(arena->ctx);
}

typedef struct Search {
    Context *ctx;
    const Pure *pure;
    Factors base;
    size_t least[9], most[9]; /* bounds on each prime's exponent in d */
    Ranges start;             /* the set's first few cuts */
    mpz_ptr shift;
} Search;

typedef bool Test(const Search *search);

static void set_shift(const Search *s, const size_t *exponents) {
    mpz_t power;
    mpz_init(power);
    mpz_set(s->shift, &s->pure->k);
    for (size_t i = 0; i < s->base.count; i++) {
        mpz_ui_pow_ui(power, s->base.prime[i], exponents[i]);
        mpz_mul(s->shift, s->shift, power);
    }
    mpz_clear(power);
}

/* Most shifts that are not periods already move one of the first cuts, or change the verdict on 0.
 */
static bool keeps_first_cuts(const Search *s) {
    mpz_t moved;
    mpz_init(moved);
    bool kept = set_contains(s->ctx, s->pure->set, s->shift) == s->start.below;
    for (size_t i = 0; i < s->start.count && kept; i++) {
        mpz_add(moved, &s->start.cuts[i], s->shift);
        kept = set_contains(s->ctx, s->pure->set, moved) == ranges_rise_at(&s->start, i);
        mpz_sub_ui(moved, moved, 1);
        kept = kept && set_contains(s->ctx, s->pure->set, moved) != ranges_rise_at(&s->start, i);
    }
    mpz_clear(moved);
    return kept;
}

static bool is_period(const Search *s) {
    return is_period_of(s->ctx, s->pure, s->shift);
}

/* The periods are the multiples of the least, so each exponent can be found apart. A test that
 * fails proves a lower bound even if the test is only a necessary condition. */
static void raise_lower_bounds(Search *s, Test *test) {
    for (size_t i = 0; i < s->base.count; i++) {
        const size_t most = s->most[i];
        for (size_t high = most; s->least[i] < high && ok(s->ctx);) {
            s->most[i] = s->least[i] + (high - s->least[i]) / 2;
            set_shift(s, s->most);
            if (test(s))
                high = s->most[i];
            else
                s->least[i] = s->most[i] + 1;
        }
        s->most[i] = most;
    }
    set_shift(s, s->least);
}

static bool is_settled(const Search *s) {
    for (size_t i = 0; i < s->base.count; i++)
        if (s->least[i] < s->most[i])
            return false;
    return true;
}

bool pure_least_period(Context *ctx, const Pure *pure, mpz_ptr period) {
    Search s = {
        .ctx = ctx, .pure = pure, .base = factorize(pure->set.dfa->letters), .shift = period};
    for (size_t i = 0; i < s.base.count; i++)
        s.most[i] = pure->depth * s.base.exponent[i];
    if (s.base.count == 1 && pure->depth > 0)
        s.least[0] = s.most[0] - s.base.exponent[0] + 1;
    set_shift(&s, s.most);
    if (is_settled(&s))
        return ok(ctx);
    Arena arena = arena_open(ctx);
    set_to_ranges(&arena, pure->set, period, false, NULL, WITNESSES, &s.start);
    s.start = ranges_on_naturals(s.start);
    raise_lower_bounds(&s, keeps_first_cuts);
    if (!is_settled(&s) && !is_period(&s))
        raise_lower_bounds(&s, is_period);
    arena_close(&arena);
    return ok(ctx);
}
