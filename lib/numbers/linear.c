#include "numbers/linear.h"

#include "automaton/explore.h"
#include "automaton/minimize.h"
#include "numbers/threshold.h"
#include "numbers/tracks.h"

enum { SMALL_CONSTANT = 64, LAYER_STRIDE = MAX_LAYERS + 1 };

/* Keeps every sum within a key. Two values beyond all sums stand for the sinks. */
#define MOST_WEIGHT 0x1p44
#define ALWAYS (-((int64_t)1 << 55))
#define NEVER ((int64_t)1 << 55)

typedef struct Carries {
    Numeration numeration;
    uint32_t count;
    int64_t coefficient[MAX_LAYERS];
    int64_t constant;
    bool equality;
    /* The sums of the positive and of the negative coefficients from each one on. */
    int64_t positive[MAX_LAYERS + 1], negative[MAX_LAYERS + 1];
} Carries;

static uint64_t key_of(int64_t value, uint32_t layer) {
    return (uint64_t)(value - ALWAYS) * LAYER_STRIDE + layer;
}

/* In lsd a state is what the digits still to come must sum to, or stay under. */
static int64_t step_lsd(const Carries *c, int64_t rest, uint32_t layer, int64_t digit) {
    const int64_t base = c->numeration.base;
    rest -= c->coefficient[layer] * digit;
    if (layer + 1 < c->count)
        return rest;
    if (c->equality && rest % base != 0)
        return NEVER;
    return rest / base - (rest % base < 0);
}

/* In msd it is the sum so far. Once that is beyond the constant, and too far from 0 for any digits
 * to pull it back, the verdict is settled. */
static int64_t step_msd(const Carries *c, int64_t sum, uint32_t layer, int64_t digit) {
    const int64_t base = c->numeration.base;
    sum = (layer == 0 ? sum * base : sum) + c->coefficient[layer] * digit;
    const int64_t most = sum + (base - 1) * c->positive[layer + 1];
    const int64_t least = sum + (base - 1) * c->negative[layer + 1];
    if (most <= -c->positive[0] && most < c->constant)
        return c->equality ? NEVER : ALWAYS;
    return least >= -c->negative[0] && least > c->constant ? NEVER : sum;
}

static uint8_t expand_carry(void *data, const uint64_t *key, size_t length, Words *successors) {
    (void)length;
    const Carries *c = data;
    const bool lsd = c->numeration.order == UPC_ORDER_LSD;
    const uint32_t layer = *key % LAYER_STRIDE;
    const uint32_t next_layer = layer + 1 < c->count ? layer + 1 : 0;
    const int64_t value = (int64_t)(*key / LAYER_STRIDE) + ALWAYS;
    const bool settled = value == ALWAYS || value == NEVER;
    for (int64_t a = 0; a < c->numeration.base; a++) {
        const int64_t next = settled ? value
                             : lsd   ? step_lsd(c, value, layer, a)
                                     : step_msd(c, value, layer, a);
        successors->at[successors->count++] = key_of(next, next_layer);
    }
    if (settled)
        return make_label(layer, value == ALWAYS);
    const int64_t slack = lsd ? value : c->constant - value;
    return make_label(layer, c->equality ? slack == 0 : slack >= 0);
}

static Dfa *explore_carries(Context *ctx, Carries *c) {
    c->positive[c->count] = c->negative[c->count] = 0;
    for (uint32_t i = c->count; i-- > 0;) {
        c->positive[i] = c->positive[i + 1] + MAX(c->coefficient[i], 0);
        c->negative[i] = c->negative[i + 1] + MIN(c->coefficient[i], 0);
    }
    const uint64_t start = key_of(c->numeration.order == UPC_ORDER_LSD ? c->constant : 0, 0);
    const Exploration plan = {.letters = c->numeration.base,
                              .layers = c->count,
                              .width = 1,
                              .start = &start,
                              .expand = expand_carry,
                              .data = c};
    return dfa_into_minimal(ctx, dfa_explore(ctx, &plan));
}

/* A large constant is read from an extra track, so that it costs states for its digits and not for
 * its value. */
static Dfa *with_constant_track(Context *ctx, Carries *c, mpz_srcptr constant) {
    const uint32_t extra = c->count++;
    c->coefficient[extra] = -mpz_sgn(constant);
    const Big magnitude = big_view(mpz_limbs_read(constant), mpz_size(constant));
    Dfa *value = point_dfa(ctx, c->numeration, &magnitude);
    Dfa *dfa = explore_carries(ctx, c);
    dfa_replace(ctx, &dfa, tracks_restrict(ctx, dfa, extra, value));
    dfa_free(ctx, value);
    bool dropped[MAX_LAYERS] = {false};
    dropped[extra] = true;
    dfa_replace(ctx, &dfa, tracks_project(ctx, dfa, c->numeration.order, dropped));
    return dfa;
}

Dfa *linear_dfa(Context *ctx, Numeration numeration, const Linear *atom) {
    if (!allow_tracks(ctx, atom->count + 1))
        return NULL;
    Carries c = {
        .numeration = numeration, .count = (uint32_t)atom->count, .equality = atom->equality};
    double weight = 0;
    double largest[2] = {0, 0}; /* of each sign */
    for (size_t i = 0; i < atom->count; i++) {
        const bool negative = mpz_sgn(&atom->coefficients[i]) < 0;
        const double estimate = big_estimate(&atom->coefficients[i]);
        const double magnitude = estimate < 0 ? -estimate : estimate;
        weight += magnitude;
        largest[negative] = MAX(largest[negative], magnitude);
        c.coefficient[i] = mpz_get_si(&atom->coefficients[i]);
    }
    /* When the terms can cancel, there are about as many carries as the largest coefficient. */
    const bool unbounded = (largest[0] > 0 && largest[1] > 0) || weight >= MOST_WEIGHT;
    if (unbounded &&
        !foresee(ctx, MAX(largest[0], largest[1]) / numeration.base, row_bytes(numeration.base)))
        return NULL;
    if (weight >= MOST_WEIGHT) {
        allow_states(ctx, UINT64_MAX);
        return NULL;
    }
    if (mpz_cmpabs_ui(&atom->constant, 2 * (uint64_t)weight + SMALL_CONSTANT) > 0)
        return with_constant_track(ctx, &c, &atom->constant);
    c.constant = mpz_get_si(&atom->constant);
    return explore_carries(ctx, &c);
}
