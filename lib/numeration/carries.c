#include "numeration/carries.h"

#include "automaton/explore.h"
#include "automaton/minimize.h"

enum { LAYER_STRIDE = MAX_LAYERS + 1 };

/* Two values beyond all sums stand for the sinks. */
#define ALWAYS (-((int64_t)1 << 55))
#define NEVER ((int64_t)1 << 55)

typedef struct Carries {
    Notation notation;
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
    const int64_t base = c->notation.numeration.digits;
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
    const int64_t base = c->notation.numeration.digits;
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
    const bool lsd = c->notation.order == UPC_ORDER_LSD;
    const uint32_t layer = *key % LAYER_STRIDE;
    const uint32_t next_layer = layer + 1 < c->count ? layer + 1 : 0;
    const int64_t value = (int64_t)(*key / LAYER_STRIDE) + ALWAYS;
    const bool settled = value == ALWAYS || value == NEVER;
    for (int64_t a = 0; a < c->notation.numeration.digits; a++) {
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

Dfa *carries_dfa(Context *ctx, Notation notation, const Linear *atom) {
    Carries c = {.notation = notation,
                 .count = (uint32_t)atom->count,
                 .constant = mpz_get_si(&atom->constant),
                 .equality = atom->equality};
    for (uint32_t i = c.count; i-- > 0;) {
        c.coefficient[i] = mpz_get_si(&atom->coefficients[i]);
        c.positive[i] = c.positive[i + 1] + MAX(c.coefficient[i], 0);
        c.negative[i] = c.negative[i + 1] + MIN(c.coefficient[i], 0);
    }
    const uint64_t start = key_of(notation.order == UPC_ORDER_LSD ? c.constant : 0, 0);
    const Exploration plan = {.letters = notation.numeration.digits,
                              .layers = c.count,
                              .width = 1,
                              .start = &start,
                              .expand = expand_carry,
                              .data = &c};
    return dfa_into_minimal(ctx, dfa_explore(ctx, &plan));
}
