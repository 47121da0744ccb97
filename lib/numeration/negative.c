/* Each half of base -b is respelt in base b, with a carry. Linear atoms are carries too. */
#include "numeration/negative.h"

#include <stdlib.h>

#include "automaton/explore.h"
#include "automaton/minimize.h"
#include "numeration/family.h"
#include "numeration/halves.h"

/* A key is a layer, a mode and a number. */
enum { LAYER, MODE, NUMBER, WIDTH };
enum { PLAIN, NEGATED, FAILED };

typedef struct Carries {
    bool lsd, equality;
    int64_t b;
    uint32_t count;
    int64_t coefficient[MAX_LAYERS];
    int64_t constant;
    int64_t far; /* a sum this large never shrinks, and is past the constant */
} Carries;

static int64_t floor_quotient(int64_t a, int64_t b) {
    return a / b - (a % b < 0);
}

/* In lsd the number is what the digits to come must sum to, or stay under. As -b * y <= r just when
 * not y <= -floor(r / b) - 1, each place negates an inequality. */
static void end_place_lsd(const Carries *c, uint64_t *key) {
    const int64_t rest = (int64_t)key[NUMBER];
    key[NUMBER] = (uint64_t)(-floor_quotient(rest, c->b) - !c->equality);
    if (!c->equality)
        key[MODE] ^= NEGATED;
    else if (rest % c->b != 0)
        key[MODE] = FAILED;
}

/* In msd it is the sum so far. Of a sum that is far from 0, only the sign matters. */
static void end_place_msd(const Carries *c, uint64_t *key) {
    const int64_t sum = (int64_t)key[NUMBER];
    key[NUMBER] = (uint64_t)MAX(-c->far, MIN(sum, c->far));
    if (c->equality && llabs(sum) >= c->far)
        key[MODE] = FAILED;
}

static uint8_t expand_carry(void *data, const uint64_t *key, size_t length, Words *successors) {
    const Carries *c = data;
    const uint32_t layer = (uint32_t)key[LAYER];
    const int64_t number = (int64_t)key[NUMBER];
    const int64_t before = !c->lsd && layer == 0 ? -c->b * number : number;
    const int64_t step = c->lsd ? -c->coefficient[layer] : c->coefficient[layer];
    for (int64_t a = 0; a < c->b; a++, successors->count += length) {
        uint64_t *next = successors->at + successors->count;
        next[LAYER] = (layer + 1) % c->count;
        next[MODE] = key[MODE];
        next[NUMBER] = (uint64_t)(before + step * a);
        if (next[LAYER] == 0)
            (c->lsd ? end_place_lsd : end_place_msd)(c, next);
        if (next[MODE] == FAILED)
            next[NUMBER] = 0;
    }
    const int64_t slack = c->lsd ? number : c->constant - number;
    return make_label(layer, c->equality ? slack == 0 && key[MODE] != FAILED
                                         : (slack >= 0) != (key[MODE] == NEGATED));
}

static Dfa *negative_linear(Context *ctx, Notation notation, const Linear *atom) {
    Carries c = {.lsd = notation.order == UPC_ORDER_LSD,
                 .equality = atom->equality,
                 .b = notation.numeration.digits,
                 .count = (uint32_t)atom->count,
                 .constant = mpz_get_si(&atom->constant)};
    for (uint32_t i = 0; i < c.count; i++) {
        c.coefficient[i] = mpz_get_si(&atom->coefficients[i]);
        c.far += llabs(c.coefficient[i]);
    }
    c.far = MAX(c.far, llabs(c.constant) + 1);
    const uint64_t start[WIDTH] = {[NUMBER] = c.lsd ? (uint64_t)c.constant : 0};
    const Exploration plan = {.letters = notation.numeration.digits,
                              .layers = c.count,
                              .width = WIDTH,
                              .start = start,
                              .expand = expand_carry,
                              .data = &c};
    return dfa_into_minimal(ctx, dfa_explore(ctx, &plan));
}

static const Family NEGATIVE = {signed_spell, signed_value, signed_ranges, negative_linear};

/* Bit 0 of a state says that this place's digit is subtracted, and bit 1 that 1 was borrowed. */
System *negative_system(Context *ctx, uint32_t b) {
    System *system = system_new(ctx, &NEGATIVE, dfa_constant(ctx, b, true));
    Half *halves = system ? NEW(&system->arena, Half, 2) : NULL;
    const size_t count = (size_t)RESPELLER_STATES * b;
    Arc *arcs = halves ? NEW(&system->arena, Arc, count) : NULL;
    if (!arcs)
        return NULL;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t from = i / b;
        const int digit = (int)(i % b);
        const int sum = (from & 1 ? -digit : digit) - (int)(from >> 1);
        arcs[i] = (Arc){(uint8_t)from,
                        (uint8_t)((~from & 1) | (sum < 0 ? 2 : 0)),
                        {(uint8_t)digit, (uint8_t)(sum < 0 ? sum + (int)b : sum)}};
    }
    for (unsigned side = 0; side < 2; side++)
        halves[side] = (Half){numeration_of_base(b), arcs, count, 1U << side, 3};
    system->halves = halves;
    system->radix = -(int)b;
    return system;
}
