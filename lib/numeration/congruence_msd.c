/* A congruence in msd, without counting modulo the whole period p.
 *
 * After a prefix x, the numbers with i more digits fill a window of b^i residues that starts at
 * x * b^i mod p. Usually a small window is all members or none. A state is the verdicts of the
 * windows up to the first that is mixed, at the latest the j-th, and where that one starts. That
 * start fixes every larger window, so it is all that matters of x. */
#include "automaton/explore.h"
#include "automaton/minimize.h"
#include "numeration/congruence.h"

enum { WORK_PER_WINDOW = 32 };

/* A key is the last window's number, then its start, then a bit for each window before it. */
typedef struct Windows {
    Context *ctx;
    const Ranges *residues;
    uint32_t base;
    size_t depth, limbs, width;
    Big *size; /* b^i */
    mpz_t start, cut;
} Windows;

static uint64_t *verdicts_of(const Windows *w, uint64_t *key) {
    return key + 1 + w->limbs;
}

/* Completes a key whose verdicts are known below window `level`, which begins at w->start. */
static void settle(Windows *w, size_t level, uint64_t *key) {
    for (;; level++) {
        mpz_mod(w->start, w->start, &w->residues->modulus);
        if (level == w->depth || !charge(w->ctx, WORK_PER_WINDOW + w->limbs))
            break;
        ranges_next_cut(w->residues, w->start, w->cut);
        mpz_sub(w->cut, w->cut, w->start);
        if (mpz_cmp(w->cut, &w->size[level]) < 0)
            break;
        verdicts_of(w, key)[level / 64] |= (uint64_t)ranges_contain(w->residues, w->start)
                                           << level % 64;
        mpz_mul_ui(w->start, w->start, w->base);
    }
    key[0] = level;
    big_export(w->start, key + 1, w->limbs);
}

static uint8_t expand_windows(void *data, const uint64_t *key, size_t length, Words *successors) {
    Windows *w = data;
    const size_t level = key[0] - 1; /* window 0 is never mixed */
    const Big start = big_view(key + 1, w->limbs);
    const size_t first_verdict = 1 + w->limbs;
    for (uint32_t a = 0; a < w->base; a++, successors->count += length) {
        uint64_t *next = successors->at + successors->count;
        for (size_t i = first_verdict; i < length; i++)
            next[i] = key[i] >> 1 | (i + 1 < length ? key[i + 1] << 63 : 0);
        mpz_set(w->start, &start);
        mpz_addmul_ui(w->start, &w->size[level], a);
        settle(w, level, next);
    }
    return key[first_verdict] & 1;
}

Dfa *congruence_msd(Context *ctx, uint32_t base, const Ranges *residues, size_t depth) {
    Arena arena = arena_open(ctx);
    Windows w = {.ctx = ctx,
                 .residues = residues,
                 .base = base,
                 .depth = depth,
                 .limbs = mpz_size(&residues->modulus),
                 .size = NEW(&arena, Big, depth)};
    w.width = 1 + w.limbs + (depth + 63) / 64;
    uint64_t *start = NEW_ZEROED(&arena, uint64_t, w.width);
    mpz_inits(w.start, w.cut, NULL);
    mpz_set_ui(w.cut, 1);
    for (size_t i = 0; i < depth && ok(ctx); i++, mpz_mul_ui(w.cut, w.cut, base))
        w.size[i] = big_copy(&arena, w.cut);
    Dfa *dfa = NULL;
    if (ok(ctx)) {
        settle(&w, 0, start);
        const Exploration plan = {.letters = base,
                                  .layers = 1,
                                  .width = w.width,
                                  .start = start,
                                  .expand = expand_windows,
                                  .data = &w};
        dfa = dfa_explore(ctx, &plan);
    }
    mpz_clears(w.start, w.cut, NULL);
    arena_close(&arena);
    return dfa_into_minimal(ctx, dfa);
}
