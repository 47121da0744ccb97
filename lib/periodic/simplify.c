#include "periodic/simplify.h"

enum { LONGEST_PERIOD = 1 << 16, FEW_CUTS = 8, CLAUSE_COST = 4 };

typedef struct Bitmaps {
    uint32_t period;
    uint8_t *whole, *coarse, *removed, *added;
    uint32_t *votes;
} Bitmaps;

static size_t count_cuts(const uint8_t *member, uint32_t period) {
    size_t cuts = member[0] != member[period - 1];
    for (uint32_t x = 1; x < period; x++)
        cuts += member[x] != member[x - 1];
    return cuts;
}

/* Each residue modulo `divisor` goes by the majority. Returns the cost of saying it so. */
static size_t approximate(const Bitmaps *b, uint32_t divisor) {
    for (uint32_t x = 0; x < b->period; x++)
        b->votes[x % divisor] = (x < divisor ? 0 : b->votes[x % divisor]) + b->whole[x];
    for (uint32_t x = 0; x < b->period; x++) {
        b->coarse[x] = 2 * b->votes[x % divisor] > b->period / divisor;
        b->removed[x] = b->coarse[x] > b->whole[x];
        b->added[x] = b->coarse[x] < b->whole[x];
    }
    return count_cuts(b->coarse, divisor) + count_cuts(b->removed, b->period) +
           count_cuts(b->added, b->period) + CLAUSE_COST;
}

bool simplify_residues(Arena *arena, const Ranges *residues, Patched *patched) {
    if (!ranges_periodic(residues) || residues->count <= FEW_CUTS ||
        mpz_cmp_ui(&residues->modulus, LONGEST_PERIOD) > 0)
        return false;
    const uint32_t period = (uint32_t)mpz_get_ui(&residues->modulus);
    const Bitmaps b = {period,
                       NEW(arena, uint8_t, period),
                       NEW(arena, uint8_t, period),
                       NEW(arena, uint8_t, period),
                       NEW(arena, uint8_t, period),
                       NEW(arena, uint32_t, period)};
    if (!ok(arena->ctx))
        return false;
    ranges_to_table(residues, b.whole, period);
    uint32_t best = 0;
    size_t least = residues->count;
    for (uint32_t divisor = 2; divisor <= period / 2; divisor++) {
        const size_t cost = period % divisor == 0 ? approximate(&b, divisor) : least;
        if (cost < least) {
            least = cost;
            best = divisor;
        }
    }
    if (best == 0)
        return false;
    approximate(&b, best);
    *patched = (Patched){ranges_from_table(arena, b.coarse, best),
                         ranges_from_table(arena, b.removed, period),
                         ranges_from_table(arena, b.added, period)};
    return ok(arena->ctx);
}
