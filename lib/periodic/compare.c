/* Most sets that differ do so early, which a walk along both finds with no conversion. Otherwise
 * one is converted to the other's base and order, whichever is cheaper. If neither can be, Cobham's
 * theorem says that they differ, and the walk goes on until they do. */
#include "periodic/compare.h"

#include "automaton/product.h"
#include "numbers/digits.h"
#include "numbers/walk.h"
#include "periodic/convert.h"
#include "periodic/verdict.h"
#include "support/race.h"

/* The first look covers this many runs, and numbers of as many bits as the automata are small. */
enum { EARLY_RUNS = 1 << 10, EARLY_WORK = 1 << 20, FEWEST_BITS = 12, MOST_BITS = 1 << 10 };

/* Both sets' membership flips at the same numbers, until one flips first. */
static bool walk_both(Context *ctx, const Set *sets, mpz_srcptr bound, mpz_ptr least) {
    Walk *walks[] = {walk_open(ctx, sets[0], bound), walk_open(ctx, sets[1], bound)};
    mpz_t other;
    mpz_init(other);
    bool differ = false;
    for (uint64_t cuts = 0; !differ && (!bound || cuts / 2 < EARLY_RUNS); cuts++) {
        const bool in_left = walk_find(walks[0], cuts % 2 == 0, least);
        const bool in_right = walk_find(walks[1], cuts % 2 == 0, other);
        if (!in_left && !in_right)
            break;
        differ = in_left != in_right || mpz_cmp(least, other) != 0;
        if (in_right && (!in_left || mpz_cmp(other, least) < 0))
            mpz_set(least, other);
    }
    mpz_clear(other);
    walk_close(walks[0]);
    walk_close(walks[1]);
    return differ && ok(ctx);
}

static bool differ_early(Context *ctx, const Set *sets, mpz_ptr least) {
    const size_t bits = EARLY_WORK / (dfa_cells(sets[0].dfa) + dfa_cells(sets[1].dfa));
    mpz_t bound;
    mpz_init(bound);
    mpz_setbit(bound, MAX(FEWEST_BITS, MIN(bits, MOST_BITS)));
    const bool differ = walk_both(ctx, sets, bound, least);
    mpz_clear(bound);
    return differ;
}

typedef struct Comparison {
    Set sets[2];
    bool convertible[2];
    Dfa *differences[2];
} Comparison;

/* A lane works on copies, since the other reads the same automata and sharing one writes to it. */
static void compare_in_lane(Context *ctx, unsigned lane, void *data) {
    Comparison *c = data;
    if (!c->convertible[!lane]) {
        allow_states(ctx, UINT64_MAX);
        return;
    }
    Dfa *dfa = dfa_copy(ctx, c->sets[!lane].dfa);
    dfa_replace(ctx, &dfa, convert(ctx, with_dfa(c->sets[!lane], dfa), notation_of(c->sets[lane])));
    dfa_replace(ctx, &dfa, dfa_product(ctx, c->sets[lane].dfa, CONNECTIVE_XOR, dfa));
    c->differences[lane] = dfa;
}

bool least_difference(Context *ctx, Set left, Set right, mpz_ptr least) {
    Comparison c = {.sets = {left, right}};
    if (differ_early(ctx, c.sets, least))
        return true;
    const bool dependent = base_root(left.dfa->letters) == base_root(right.dfa->letters);
    for (unsigned i = 0; i < 2; i++)
        c.convertible[i] = dependent || is_periodic(ctx, c.sets[i]);
    if (!c.convertible[0] && !c.convertible[1])
        return walk_both(ctx, c.sets, NULL, least);
    if (!c.convertible[1])
        c = (Comparison){{right, left}, {false, true}, {NULL, NULL}};
    RaceResult result = {0};
    const bool differ =
        race(ctx, compare_in_lane, &c, 1, &result) &&
        least_member(ctx, with_dfa(c.sets[result.winner], c.differences[result.winner]), least);
    dfa_free(ctx, c.differences[0]);
    dfa_free(ctx, c.differences[1]);
    return differ;
}
