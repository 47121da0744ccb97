/* How many residues there are. The members below k * b^j are counted over j digits. A word leaves
 * the count as soon as its share is known: in lsd on entering a leaf, whose density is |R| / p,
 * and in msd once its verdict can no longer change in the digits that remain. */
#include "automaton/predecessors.h"
#include "numbers/flow.h"
#include "periodic/pure.h"

enum { SHALLOW = 8, BATCH = 2048 };

/* A sum of terms that are each multiplied by the base at every later step. The recent ones are kept
 * apart, so that the long sum is multiplied rarely. */
typedef struct Horner {
    mpz_t old, recent, power;
    size_t steps;
} Horner;

static void horner_flush(Horner *sum, uint32_t base) {
    mpz_ui_pow_ui(sum->power, base, sum->steps);
    mpz_addmul(sum->recent, sum->old, sum->power);
    mpz_swap(sum->old, sum->recent);
    mpz_set_ui(sum->recent, 0);
    sum->steps = 0;
}

static void horner_step(Horner *sum, uint32_t base) {
    mpz_mul_ui(sum->recent, sum->recent, base);
    if (++sum->steps == BATCH)
        horner_flush(sum, base);
}

/* The length of the shortest word that changes each state's verdict, or NONE. */
static uint32_t *distances_to_change(Arena *arena, const Dfa *dfa) {
    uint32_t *distance = NEW_NONE(arena, dfa->states);
    uint32_t *queue = NEW(arena, uint32_t, dfa->states);
    Predecessors inverse;
    if (!predecessors_of(arena, dfa, &inverse))
        return NULL;
    uint32_t count = 0;
    for (size_t cell = 0; cell < dfa_cells(dfa); cell++) {
        const uint32_t q = (uint32_t)(cell / dfa->letters);
        if (distance[q] == NONE && dfa->label[q] != dfa->label[dfa->next[cell]]) {
            distance[q] = 1;
            queue[count++] = q;
        }
    }
    for (uint32_t head = 0; head < count; head++) {
        const uint32_t *start = inverse.start + (size_t)queue[head] * dfa->letters;
        for (uint32_t move = start[0]; move < start[dfa->letters]; move++) {
            if (distance[inverse.source[move]] == NONE) {
                distance[inverse.source[move]] = distance[queue[head]] + 1;
                queue[count++] = inverse.source[move];
            }
        }
    }
    return distance;
}

/* Whether the share of a word that has reached `state` is known, which is then stored. */
static bool share_of(const Pure *pure, const uint32_t *distance, uint32_t state, size_t left,
                     mpz_ptr share) {
    if (pure->msd) {
        mpz_set_ui(share, dfa_final(pure->set.dfa, state));
        return left == 0 || (distance && distance[state] > left);
    }
    const Leaf *leaf = leaf_at(pure->lsd, state);
    if (leaf) {
        mpz_divexact_ui(share, &pure->k, leaf->pascal.p);
        mpz_mul_ui(share, share, leaf->residues);
    }
    return leaf != NULL;
}

static void sum_shares(Arena *arena, const Pure *pure, Horner *sum) {
    const Dfa *dfa = pure->set.dfa;
    const uint32_t *distance =
        pure->msd && pure->depth > SHALLOW ? distances_to_change(arena, dfa) : NULL;
    Flow flow;
    flow_open(arena->ctx, dfa->states, &flow);
    for (uint32_t x = 0; x < (pure->msd ? pure->msd->modulus : 1); x++)
        flow_add_one(&flow, pure->msd ? pure->msd->labelled[x] : 0);
    mpz_t share;
    mpz_init(share);
    for (size_t left = pure->depth + 1; left-- > 0 && flow_advance(&flow);) {
        horner_step(sum, dfa->letters);
        for (size_t entry = 0; entry < flow.now.keys.count; entry++) {
            const uint32_t state = (uint32_t)flow.now.keys.at[entry];
            if (share_of(pure, distance, state, left, share)) {
                const Big words = flow_count(&flow, entry);
                mpz_addmul(sum->recent, &words, share);
                continue;
            }
            for (uint32_t a = 0; a < dfa->letters; a++)
                flow_add_entry(&flow, entry, dfa_row(dfa, state)[a]);
        }
    }
    mpz_clear(share);
    flow_close(&flow);
}

bool pure_count_residues(Context *ctx, const Pure *pure, mpz_srcptr period, mpz_ptr count) {
    const Dfa *dfa = pure->set.dfa;
    if (pure->depth == 0) {
        /* The states are the residues, t times over. */
        uint64_t finals = 0;
        for (uint32_t q = 0; q < dfa->states; q++)
            finals += dfa->label[q];
        mpz_mul_ui(count, period, finals);
        mpz_divexact_ui(count, count, dfa->states);
        return ok(ctx);
    }
    Arena arena = arena_open(ctx);
    Horner sum = {.steps = 0};
    mpz_inits(sum.old, sum.recent, sum.power, NULL);
    sum_shares(&arena, pure, &sum);
    horner_flush(&sum, dfa->letters);
    mpz_ui_pow_ui(sum.power, dfa->letters, pure->depth);
    mpz_mul(sum.power, sum.power, &pure->k);
    mpz_mul(count, sum.old, period);
    mpz_tdiv_q(count, count, sum.power);
    mpz_clears(sum.old, sum.recent, sum.power, NULL);
    arena_close(&arena);
    return ok(ctx);
}
