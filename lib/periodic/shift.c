/* Is n in the set just when n + shift is? The two numbers are run side by side, with the carry of
 * the addition, over their `depth` lowest digits; the criterion's labels account for the rest. The
 * pairs of states met at one digit are kept linear in number. */
#include "periodic/pure.h"
#include "support/interner.h"
#include "support/modular.h"

static uint32_t digit_at(const Digits *digits, size_t place) {
    return place < digits->count ? digits->at[place] : 0;
}

/* ---- lsd ---- */

/* What is left of the shift after `place` digits, modulo a leaf's period. */
typedef struct Remainder {
    size_t place;
    uint32_t value;
} Remainder;

typedef struct LsdTest {
    const UpAnalysis *u;
    const Digits *shift;
    Remainder *remainders; /* for each leaf */
} LsdTest;

/* Whether `plain` accepts y just when `shifted` accepts y + the shift's high part + carry. At
 * least one of them is in a leaf, where adding is a matter of marks. */
static bool agree_in_leaf(const LsdTest *t, uint32_t plain, uint32_t shifted, uint32_t carry,
                          size_t place) {
    const Leaf *leaf = leaf_at(t->u, shifted);
    if (!leaf || leaf != leaf_at(t->u, plain))
        return false;
    const uint32_t p = leaf->pascal.p;
    const uint32_t base = t->u->dfa->letters;
    Remainder *rest = &t->remainders[component_at(t->u, shifted)->leaf];
    for (const uint32_t shrink = inverse_mod(base, p); p > 1 && rest->place < place; rest->place++)
        rest->value =
            mul_mod(sub_mod(rest->value, digit_at(t->shift, rest->place) % p, p), shrink, p);
    const uint32_t z = t->u->mark[shifted] / p;
    const uint32_t added = mul_mod(rest->value + carry, pow_mod(base, z, p), p);
    return plain == leaf->marked[z * p + add_mod(t->u->mark[shifted] % p, added, p)];
}

static bool step_lsd(const LsdTest *t, const uint64_t *triple, size_t place, Interner *next) {
    const Dfa *dfa = t->u->dfa;
    for (uint32_t a = 0; a < dfa->letters; a++) {
        const uint32_t sum = a + digit_at(t->shift, place) + (uint32_t)triple[1];
        const uint32_t carry = sum >= dfa->letters;
        const uint32_t plain = dfa_row(dfa, (uint32_t)(triple[0] >> 32))[a];
        const uint32_t shifted = dfa_row(dfa, (uint32_t)triple[0])[sum - carry * dfa->letters];
        const uint64_t key[2] = {(uint64_t)plain << 32 | shifted, carry};
        if (!leaf_at(t->u, plain) && !leaf_at(t->u, shifted))
            intern(next, key, 2);
        else if (!agree_in_leaf(t, plain, shifted, carry, place + 1))
            return false;
    }
    return true;
}

/* If the shift is a period, a state and a carry determine the other state, as the automaton is
 * minimal. So more than 2n triples at one place is a failure. */
static bool test_lsd(Arena *arena, const UpAnalysis *u, const Digits *shift) {
    Context *ctx = arena->ctx;
    const LsdTest test = {u, shift, NEW_ZEROED(arena, Remainder, u->leaves.count)};
    const uint64_t start[2] = {0, 0};
    Interner now = interner_open(ctx, 2);
    intern(&now, start, 2);
    bool agree = true;
    for (size_t place = 0; now.count > 0 && agree; place++) {
        Interner next = interner_open(ctx, 2);
        for (size_t i = 0; i < now.count && agree; i++)
            agree = charge(ctx, 16 * (uint64_t)u->dfa->letters) &&
                    step_lsd(&test, now.words.at + 2 * i, place, &next) &&
                    next.count <= 2 * (uint64_t)u->dfa->states;
        interner_close(&now);
        now = next;
    }
    interner_close(&now);
    return agree;
}

/* ---- msd ---- */

/* The states after n's top digits and after those of n + shift, given the carry from below. */
typedef struct Pair {
    uint32_t plain, shifted, carry;
} Pair;

typedef VEC(Pair) Pairs;

/* What a pair demands is an equation between a function of one state and a function of the other.
 * So a pair whose ends are already joined by others is dropped, and a forest remains. */
static size_t root_of(size_t *parent, size_t node) {
    for (; parent[node] != node; node = parent[node])
        parent[node] = parent[parent[node]];
    return node;
}

static size_t node_of(uint32_t state, uint32_t carry, unsigned side) {
    return (size_t)state * 4 + (size_t)carry * 2 + side;
}

static void step_msd(Context *ctx, const Dfa *dfa, Pair pair, uint32_t digit, size_t *parent,
                     Pairs *next) {
    for (uint32_t carry = 0; carry < 2; carry++) {
        for (uint32_t a = 0; a < dfa->letters; a++) {
            const uint32_t sum = a + digit + carry;
            if ((sum >= dfa->letters) != pair.carry)
                continue;
            const Pair new_pair = {dfa_row(dfa, pair.plain)[a],
                                   dfa_row(dfa, pair.shifted)[sum - pair.carry * dfa->letters],
                                   carry};
            const size_t left = root_of(parent, node_of(new_pair.plain, carry, 0));
            const size_t right = root_of(parent, node_of(new_pair.shifted, carry, 1));
            if (left != right && VEC_PUSH(ctx, *next, new_pair))
                parent[MAX(left, right)] = MIN(left, right);
        }
    }
}

/* Above the lowest `depth` digits only the remainder modulo k matters, and a label gives it. */
static void start_msd(Context *ctx, const Pure *pure, const Digits *shift, Pairs *pairs) {
    const uint32_t k = pure->msd->modulus;
    uint32_t high = 0;
    for (size_t place = shift->count; place > pure->depth; place--)
        high = (uint32_t)(((uint64_t)high * pure->set.dfa->letters + shift->at[place - 1]) % k);
    for (uint32_t carry = 0; carry < 2; carry++) {
        for (uint32_t x = 0; x < k && ok(ctx); x++) {
            const Pair pair = {pure->msd->labelled[x],
                               pure->msd->labelled[((uint64_t)x + high + carry) % k], carry};
            (void)VEC_PUSH(ctx, *pairs, pair);
        }
    }
}

static bool test_msd(Arena *arena, const Pure *pure, const Digits *shift) {
    Context *ctx = arena->ctx;
    const Dfa *dfa = pure->set.dfa;
    size_t *parent = NEW(arena, size_t, 4 * (size_t)dfa->states);
    for (size_t node = 0; parent && node < 4 * (size_t)dfa->states; node++)
        parent[node] = node;
    Pairs now = {0};
    start_msd(ctx, pure, shift, &now);
    for (size_t place = pure->depth; place-- > 0 && parent;) {
        Pairs next = {0};
        for (size_t i = 0; i < now.count && charge(ctx, 4 * (uint64_t)dfa->letters); i++)
            step_msd(ctx, dfa, now.at[i], digit_at(shift, place), parent, &next);
        for (size_t i = 0; i < next.count; i++) {
            const size_t left = node_of(next.at[i].plain, next.at[i].carry, 0);
            const size_t right = node_of(next.at[i].shifted, next.at[i].carry, 1);
            parent[left] = left;
            parent[right] = right;
        }
        VEC_FREE(ctx, now);
        now = next;
    }
    bool agree = true;
    for (size_t i = 0; i < now.count && agree; i++)
        agree = now.at[i].carry || dfa->label[now.at[i].plain] == dfa->label[now.at[i].shifted];
    VEC_FREE(ctx, now);
    return agree;
}

bool is_period_of(Context *ctx, const Pure *pure, mpz_srcptr shift) {
    Arena arena = arena_open(ctx);
    Digits digits = {0};
    const bool agree =
        big_to_digits(ctx, shift, pure->set.dfa->letters, &digits) &&
        (pure->lsd ? test_lsd(&arena, pure->lsd, &digits) : test_msd(&arena, pure, &digits));
    VEC_FREE(ctx, digits);
    arena_close(&arena);
    return agree && ok(ctx);
}
