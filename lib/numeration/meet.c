/* The intersection of congruences, by the Chinese remainder theorem.
 *
 * Let g be the gcd of the moduli. A number's two residues differ by a multiple of g, and where both
 * move up together that difference stays. So two runs meet in one run for each multiple of g that
 * can be the difference between a member of one and a member of the other. */
#include "numeration/ranges.h"

typedef struct Run {
    mpz_t low, end;
} Run;

typedef struct Meeting {
    Arena *arena;
    size_t most;
    Cuts cuts;
    bool wraps;
    mpz_t gcd, lcm;
    mpz_t lift; /* 0 modulo the left modulus, and -g modulo the right */
} Meeting;

/* The run that starts at a cut; the last may end in the next period. */
static void read_run(const Ranges *ranges, size_t cut, Run *run) {
    mpz_set(run->low, &ranges->cuts[cut]);
    ranges_next_cut(ranges, run->low, run->end);
}

static void add_run(Meeting *m, Run *run) {
    mpz_mod(run->low, run->low, m->lcm);
    mpz_mod(run->end, run->end, m->lcm);
    m->wraps |= mpz_cmp(run->end, run->low) < 0;
    cuts_add(m->arena, &m->cuts, run->low);
    cuts_add(m->arena, &m->cuts, run->end);
}

/* With the left residue r and the right r - k * g, the number is r + k * lift. */
static void meet_runs(Meeting *m, const Run *left, const Run *right) {
    Run run;
    mpz_t k;
    mpz_inits(run.low, run.end, k, NULL);
    mpz_sub(k, left->low, right->end);
    mpz_fdiv_q(k, k, m->gcd);
    while (m->cuts.count <= m->most && charge(m->arena->ctx, 64)) {
        mpz_add_ui(k, k, 1);
        mpz_set(run.low, right->low);
        mpz_set(run.end, right->end);
        mpz_addmul(run.low, k, m->gcd);
        mpz_addmul(run.end, k, m->gcd);
        if (mpz_cmp(run.low, left->end) >= 0)
            break;
        if (mpz_cmp(run.low, left->low) < 0)
            mpz_set(run.low, left->low);
        if (mpz_cmp(run.end, left->end) > 0)
            mpz_set(run.end, left->end);
        mpz_addmul(run.low, k, m->lift);
        mpz_addmul(run.end, k, m->lift);
        add_run(m, &run);
    }
    mpz_clears(run.low, run.end, k, NULL);
}

bool ranges_meet(Arena *arena, const Ranges *left, const Ranges *right, size_t most,
                 Ranges *result) {
    if (left->count * right->count > most * most)
        return false;
    Arena scratch = arena_open(arena->ctx);
    Meeting m = {.arena = &scratch, .most = most};
    Run runs[2];
    mpz_inits(m.gcd, m.lcm, m.lift, runs[0].low, runs[0].end, runs[1].low, runs[1].end, NULL);
    mpz_gcdext(m.gcd, m.lift, NULL, &left->modulus, &right->modulus);
    mpz_mul(m.lift, m.lift, &left->modulus);
    mpz_neg(m.lift, m.lift);
    mpz_lcm(m.lcm, &left->modulus, &right->modulus);
    for (size_t l = left->below; l < left->count && m.cuts.count <= most; l += 2) {
        read_run(left, l, &runs[0]);
        for (size_t r = right->below; r < right->count; r += 2) {
            read_run(right, r, &runs[1]);
            meet_runs(&m, &runs[0], &runs[1]);
        }
    }
    const bool few = m.cuts.count <= most;
    for (size_t i = 0; few && i < m.cuts.count; i++)
        m.cuts.at[i] = big_copy(arena, &m.cuts.at[i]);
    if (few)
        *result = ranges_reduce(arena, ranges_from_cuts(arena, &m.cuts, m.wraps, m.lcm));
    VEC_FREE(arena->ctx, m.cuts);
    mpz_clears(m.gcd, m.lcm, m.lift, runs[0].low, runs[0].end, runs[1].low, runs[1].end, NULL);
    arena_close(&scratch);
    return few;
}
