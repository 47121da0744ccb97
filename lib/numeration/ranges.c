#include "numeration/ranges.h"

#include <stdlib.h>
#include <string.h>

#include "support/modular.h"

enum { WORK_PER_CUT = 32 };

Ranges ranges_constant(bool all) {
    return (Ranges){.modulus = big_view(NULL, 0), .below = all};
}

void cuts_add(Arena *arena, Cuts *cuts, mpz_srcptr cut) {
    if (ok(arena->ctx))
        (void)VEC_PUSH(arena->ctx, *cuts, big_copy(arena, cut));
}

/* A cut beside a number that sorts like it, so that most comparisons follow no pointer. */
typedef struct RankedCut {
    double rank;
    Big cut;
} RankedCut;

static int compare_ranked(const void *left, const void *right) {
    const RankedCut *a = left;
    const RankedCut *b = right;
    return a->rank != b->rank ? (a->rank > b->rank) - (a->rank < b->rank)
                              : mpz_cmp(&a->cut, &b->cut);
}

static void sort_cuts(Context *ctx, Cuts *cuts) {
    size_t sorted = 1;
    while (sorted < cuts->count && mpz_cmp(&cuts->at[sorted - 1], &cuts->at[sorted]) <= 0)
        sorted++;
    RankedCut *ranked = sorted < cuts->count ? mem_new(ctx, cuts->count, sizeof *ranked) : NULL;
    if (!ranked)
        return;
    for (size_t i = 0; i < cuts->count; i++)
        ranked[i] = (RankedCut){big_estimate(&cuts->at[i]), cuts->at[i]};
    qsort(ranked, cuts->count, sizeof *ranked, compare_ranked);
    for (size_t i = 0; i < cuts->count; i++)
        cuts->at[i] = ranked[i].cut;
    mem_free(ctx, ranked);
}

Ranges ranges_from_cuts(Arena *arena, Cuts *cuts, bool below, mpz_srcptr modulus) {
    Ranges ranges = ranges_constant(below);
    size_t kept = 0;
    if (charge(arena->ctx, WORK_PER_CUT * cuts->count)) {
        sort_cuts(arena->ctx, cuts);
        for (size_t i = 0; i < cuts->count; i++) {
            if (kept > 0 && mpz_cmp(&cuts->at[kept - 1], &cuts->at[i]) == 0)
                kept--;
            else
                cuts->at[kept++] = cuts->at[i];
        }
    }
    if (kept > 0) {
        ranges.cuts = arena_copy(arena, cuts->at, kept, sizeof *cuts->at);
        ranges.count = kept;
        if (modulus)
            ranges.modulus = big_copy(arena, modulus);
    }
    VEC_FREE(arena->ctx, *cuts);
    return ok(arena->ctx) ? ranges : ranges_constant(false);
}

Ranges ranges_interval(Arena *arena, mpz_srcptr low, mpz_srcptr end) {
    if (low && end && mpz_cmp(low, end) >= 0)
        return ranges_constant(false);
    Cuts cuts = {0};
    if (low)
        cuts_add(arena, &cuts, low);
    if (end)
        cuts_add(arena, &cuts, end);
    return ranges_from_cuts(arena, &cuts, !low, NULL);
}

Ranges ranges_point(Arena *arena, mpz_srcptr x) {
    mpz_t end;
    mpz_init(end);
    mpz_add_ui(end, x, 1);
    const Ranges point = ranges_interval(arena, x, end);
    mpz_clear(end);
    return point;
}

Ranges ranges_multiples(Arena *arena, mpz_srcptr modulus) {
    if (mpz_cmp_ui(modulus, 1) == 0)
        return ranges_constant(true);
    Cuts cuts = {0};
    for (int64_t cut = 0; cut < 2; cut++)
        (void)VEC_PUSH(arena->ctx, cuts, big_of(arena, cut));
    return ranges_from_cuts(arena, &cuts, false, modulus);
}

Ranges ranges_from_table(Arena *arena, const uint8_t *member, uint64_t period) {
    Cuts cuts = {0};
    for (uint64_t x = 0; x < period; x++)
        if (member[x] != member[(x + period - 1) % period])
            (void)VEC_PUSH(arena->ctx, cuts, big_of(arena, (int64_t)x));
    const Big modulus = big_view(&period, 1);
    return ranges_reduce(arena, ranges_from_cuts(arena, &cuts, member[period - 1], &modulus));
}

void ranges_to_table(const Ranges *ranges, uint8_t *member, uint32_t period) {
    for (size_t i = 0, from = 0; i <= ranges->count; i++) {
        const size_t to = i < ranges->count ? mpz_get_ui(&ranges->cuts[i]) : period;
        memset(member + from, !ranges_rise_at(ranges, i), to - from);
        from = to;
    }
}

/* How many cuts are at most x. */
static size_t rank(const Ranges *ranges, mpz_srcptr x) {
    size_t low = 0;
    for (size_t high = ranges->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (mpz_cmp(&ranges->cuts[middle], x) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool is_reduced(const Ranges *ranges, mpz_srcptr x) {
    return !ranges_periodic(ranges) || (mpz_sgn(x) >= 0 && mpz_cmp(x, &ranges->modulus) < 0);
}

bool ranges_contain(const Ranges *ranges, mpz_srcptr x) {
    if (is_reduced(ranges, x))
        return ranges->below != rank(ranges, x) % 2;
    mpz_t residue;
    mpz_init(residue);
    mpz_mod(residue, x, &ranges->modulus);
    const bool member = ranges->below != rank(ranges, residue) % 2;
    mpz_clear(residue);
    return member;
}

bool ranges_next_cut(const Ranges *ranges, mpz_srcptr x, mpz_ptr cut) {
    if (is_reduced(ranges, x))
        mpz_set(cut, x);
    else
        mpz_mod(cut, x, &ranges->modulus);
    const size_t index = rank(ranges, cut);
    if (index == ranges->count && !ranges_periodic(ranges))
        return false;
    mpz_sub(cut, x, cut);
    if (index == ranges->count)
        mpz_add(cut, cut, &ranges->modulus);
    mpz_add(cut, cut, &ranges->cuts[index == ranges->count ? 0 : index]);
    return true;
}

size_t ranges_bits(const Ranges *ranges) {
    size_t bits = mpz_sizeinbase(&ranges->modulus, 2);
    for (size_t i = 0; i < ranges->count; i++)
        bits = MAX(bits, mpz_sizeinbase(&ranges->cuts[i], 2));
    return bits;
}

void ranges_size(const Ranges *ranges, mpz_ptr size) {
    mpz_mul_ui(size, &ranges->modulus, ranges->below);
    for (size_t i = 0; i < ranges->count; i++) {
        if (ranges_rise_at(ranges, i))
            mpz_sub(size, size, &ranges->cuts[i]);
        else
            mpz_add(size, size, &ranges->cuts[i]);
    }
}

Ranges ranges_complement(Ranges ranges) {
    ranges.below = !ranges.below;
    return ranges;
}

/* A sweep over all cuts, counting the operands that hold; each kind of cut is sorted apart. */
Ranges ranges_combine(Arena *arena, const Ranges *operands, size_t count, bool all) {
    Context *ctx = arena->ctx;
    Cuts edges[2] = {{0}, {0}}; /* falling, rising */
    Cuts cuts = {0};
    mpz_srcptr modulus = NULL;
    size_t holding = 0;
    for (size_t i = 0; i < count; i++) {
        holding += operands[i].below;
        if (ranges_periodic(&operands[i]))
            modulus = &operands[i].modulus;
        for (size_t c = 0; c < operands[i].count; c++) {
            Cuts *kind = &edges[ranges_rise_at(&operands[i], c)];
            (void)VEC_PUSH(ctx, *kind, operands[i].cuts[c]);
        }
    }
    sort_cuts(ctx, &edges[0]);
    sort_cuts(ctx, &edges[1]);
    const size_t needed = all ? count : 1;
    const bool below = holding >= needed;
    for (size_t at[2] = {0, 0}; at[0] < edges[0].count || at[1] < edges[1].count;) {
        const bool rises =
            at[0] == edges[0].count ||
            (at[1] < edges[1].count && mpz_cmp(&edges[1].at[at[1]], &edges[0].at[at[0]]) <= 0);
        const Big cut = edges[rises].at[at[rises]++];
        if (rises ? ++holding == needed : holding-- == needed)
            (void)VEC_PUSH(ctx, cuts, cut);
    }
    VEC_FREE(ctx, edges[0]);
    VEC_FREE(ctx, edges[1]);
    return ranges_from_cuts(arena, &cuts, below, modulus);
}

static bool repeats(const Ranges *ranges, size_t times, mpz_ptr period) {
    if (ranges->count % (2 * times) != 0 || !mpz_divisible_ui_p(&ranges->modulus, times))
        return false;
    mpz_divexact_ui(period, &ranges->modulus, times);
    const size_t step = ranges->count / times;
    mpz_t gap;
    mpz_init(gap);
    size_t i = step;
    for (; i < ranges->count; i++) {
        mpz_sub(gap, &ranges->cuts[i], &ranges->cuts[i - step]);
        if (mpz_cmp(gap, period) != 0)
            break;
    }
    mpz_clear(gap);
    return i == ranges->count;
}

Ranges ranges_reduce(Arena *arena, Ranges ranges) {
    if (!ranges_periodic(&ranges) || ranges.count / 2 > UINT32_MAX)
        return ranges;
    const Factors factors = factorize((uint32_t)(ranges.count / 2));
    mpz_t period;
    mpz_init(period);
    for (size_t i = 0; i < factors.count; i++) {
        while (ok(arena->ctx) && repeats(&ranges, factors.prime[i], period)) {
            ranges.count /= factors.prime[i];
            ranges.modulus = big_copy(arena, period);
        }
    }
    mpz_clear(period);
    return ok(arena->ctx) ? ranges : ranges_constant(false);
}

Ranges ranges_on_naturals(Ranges ranges) {
    for (; !ranges_periodic(&ranges) && ranges.count > 0 && mpz_sgn(ranges.cuts) <= 0;
         ranges.count--) {
        ranges.below = !ranges.below;
        ranges.cuts++;
    }
    return ranges;
}

bool ranges_unroll(Arena *arena, const Ranges *ranges, mpz_srcptr low, mpz_srcptr end, size_t most,
                   Ranges *result) {
    Cuts cuts = {0};
    mpz_t x;
    mpz_t cut;
    mpz_inits(x, cut, NULL);
    for (mpz_set(x, low); cuts.count <= most && ok(arena->ctx) && ranges_next_cut(ranges, x, cut) &&
                          mpz_cmp(cut, end) < 0;
         mpz_swap(x, cut))
        cuts_add(arena, &cuts, cut);
    mpz_clears(x, cut, NULL);
    const bool few = cuts.count <= most;
    *result = ranges_from_cuts(arena, &cuts, ranges_contain(ranges, low), NULL);
    return few;
}

bool ranges_single(const Ranges *ranges) {
    if (ranges->count != 2 || ranges->below || ranges_periodic(ranges))
        return false;
    mpz_t width;
    mpz_init(width);
    mpz_sub(width, &ranges->cuts[1], &ranges->cuts[0]);
    const bool single = mpz_cmp_ui(width, 1) == 0;
    mpz_clear(width);
    return single;
}
