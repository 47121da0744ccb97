/* B^R_p is a complete tree of depth j whose leaves are generalised Pascal automata, one for each
 * value modulo d. D_m is a complete tree over the numbers with as many digits as m - 1, whose
 * leaves loop on 0 and go to a sink on any other digit. */
#include "periodic/construction.h"

#include <inttypes.h>

#include "automaton/explore.h"
#include "numeration/congruence.h"
#include "support/modular.h"

/* The words of a key. VALUE is the number read, or PAST once neither tree knows it. */
enum { RESIDUE, PHASE, DEPTH, VALUE, WIDTH };
#define PAST UINT64_MAX

typedef struct Builder {
    Context *ctx;
    Set set, pure;
    uint32_t p, psi, depth;
    uint32_t low_digits;  /* the depth of D_m */
    uint64_t low_numbers; /* how many it tells apart; 0 if there is no threshold */
} Builder;

static uint8_t expand_state(void *data, const uint64_t *key, size_t length, Words *successors) {
    const Builder *b = data;
    const uint32_t base = b->set.dfa->letters;
    const uint64_t deepest = MAX(b->depth, b->low_digits);
    /* A length that leaves the tree and has the same phase gives the next digit's weight. */
    const uint64_t read =
        key[DEPTH] < b->depth ? key[DEPTH] : key[PHASE] + (uint64_t)b->psi * b->depth;
    const uint32_t weight = pow_mod(base, read, b->p);
    uint64_t place = 1;
    for (uint64_t i = 0; i < key[DEPTH]; i++)
        place *= base;
    for (uint32_t a = 0; a < base; a++, successors->count += length) {
        uint64_t *next = successors->at + successors->count;
        next[RESIDUE] = (key[RESIDUE] + (uint64_t)a * weight) % b->p;
        next[PHASE] = (key[PHASE] + 1) % b->psi;
        next[DEPTH] = MIN(key[DEPTH] + 1, deepest);
        const bool known = next[DEPTH] < b->depth ||
                           (key[VALUE] < b->low_numbers && (key[DEPTH] < b->low_digits || a == 0));
        next[VALUE] = known && key[VALUE] != PAST ? key[VALUE] + a * place : PAST;
    }
    const Big number = big_view(key[VALUE] == PAST ? key + RESIDUE : key + VALUE, 1);
    return set_contains(b->ctx, key[VALUE] == PAST ? b->pure : b->set, &number);
}

/* Finds the sizes, and refuses a construction that is too large. */
static bool plan_sizes(Builder *b, const Verdict *verdict, Construction *c) {
    const uint32_t base = b->set.dfa->letters;
    const double row = row_bytes(base);
    if (!foresee(b->ctx, big_estimate(&verdict->period) + big_estimate(&verdict->threshold), row))
        return false;
    mpz_t k;
    mpz_init(k);
    c->depth = b->depth = (uint32_t)split_period(&verdict->period, base, k);
    c->k = (uint32_t)mpz_get_ui(k);
    mpz_clear(k);
    b->p = (uint32_t)mpz_get_ui(&verdict->period);
    c->d = b->p / c->k;
    b->psi = multiplicative_order(base, c->k);
    b->low_numbers = mpz_sgn(&verdict->threshold) > 0;
    for (; mpz_cmp_ui(&verdict->threshold, b->low_numbers) > 0; b->low_numbers *= base)
        b->low_digits++;
    double tree = 1;
    for (uint32_t i = 1; i < b->depth; i++)
        tree *= base;
    return foresee(b->ctx, MAX(tree, (double)b->p * b->psi), row);
}

bool construction_open(Context *ctx, Set set, const Verdict *verdict, Construction *construction) {
    *construction = (Construction){.keys = interner_open(ctx, WIDTH)};
    Builder builder = {.ctx = ctx, .set = set, .pure = with_dfa(set, verdict->pure)};
    if (!plan_sizes(&builder, verdict, construction))
        return false;
    const uint64_t start[WIDTH] = {[VALUE] =
                                       builder.low_numbers > 0 || builder.depth > 0 ? 0 : PAST};
    const Exploration plan = {.letters = set.dfa->letters,
                              .layers = 1,
                              .width = WIDTH,
                              .start = start,
                              .expand = expand_state,
                              .data = &builder,
                              .keys = &construction->keys};
    construction->dfa = dfa_explore(ctx, &plan);
    return ok(ctx);
}

void construction_close(Context *ctx, Construction *construction) {
    dfa_free(ctx, construction->dfa);
    interner_close(&construction->keys);
}

static const uint64_t *key_of(const Construction *construction, uint32_t state) {
    size_t length = 0;
    return interner_key(&construction->keys, state, &length);
}

void put_state_name(Output *out, const Construction *construction, uint32_t state) {
    const uint64_t *key = key_of(construction, state);
    if (key[VALUE] == PAST)
        put_format(out, "(%" PRIu64 ",%" PRIu64 ")", key[RESIDUE] % construction->k, key[PHASE]);
    else
        put_number(out, key[VALUE]);
}

uint32_t construction_copy(const Construction *construction, uint32_t state) {
    const uint64_t *key = key_of(construction, state);
    return key[VALUE] == PAST ? (uint32_t)(key[RESIDUE] % construction->d) : NONE;
}
