#include "periodic/queries.h"

#include "numbers/count.h"
#include "numbers/walk.h"

enum { MOST_REMEMBERED = 1 << 16 };

typedef struct Visit {
    Context *ctx;
    NumberVisitor *visitor;
    void *data;
    mpz_t number;
} Visit;

/* `count`, if not null, is how many there are. */
static void visit_below(Visit *v, Set set, mpz_srcptr bound, mpz_srcptr count) {
    Walk *walk = walk_open(v->ctx, set, bound);
    for (uint64_t seen = 0; !(count && mpz_cmp_ui(count, seen) == 0); seen++)
        if (!walk_find(walk, true, v->number) || !v->visitor(v->data, v->number))
            break;
    walk_close(walk);
}

static void visit_repeats(Visit *v, const Cuts *round, mpz_srcptr period) {
    mpz_t offset;
    mpz_init(offset);
    for (size_t i = 0; charge(v->ctx, 16); i = (i + 1) % round->count) {
        if (i == 0)
            mpz_add(offset, offset, period);
        mpz_add(v->number, &round->at[i], offset);
        if (!v->visitor(v->data, v->number))
            break;
    }
    mpz_clear(offset);
}

/* After one period's worth of members past the threshold, the rest are those plus the period. */
static void visit_periodic(Visit *v, Set set, const Verdict *verdict) {
    Arena arena = arena_open(v->ctx);
    Walk *walk = walk_open(v->ctx, set, NULL);
    Cuts round = {0};
    const size_t size = mpz_get_ui(&verdict->residue_count);
    while (round.count < size && walk_find(walk, true, v->number) && v->visitor(v->data, v->number))
        if (mpz_cmp(v->number, &verdict->threshold) >= 0)
            cuts_add(&arena, &round, v->number);
    walk_close(walk);
    if (round.count == size && size > 0)
        visit_repeats(v, &round, &verdict->period);
    VEC_FREE(v->ctx, round);
    arena_close(&arena);
}

bool visit_list(Context *ctx, Set set, const Verdict *verdict, upc_list list,
                NumberVisitor *visitor, void *data) {
    Visit v = {.ctx = ctx, .visitor = visitor, .data = data};
    mpz_init(v.number);
    if (list == UPC_LIST_RESIDUES)
        visit_below(&v, with_dfa(set, verdict->pure), &verdict->period, &verdict->residue_count);
    else if (list == UPC_LIST_EXCEPTIONS)
        visit_below(&v, with_dfa(set, verdict->exceptions), &verdict->threshold, NULL);
    else if (verdict_finite(verdict))
        visit_below(&v, set, &verdict->threshold, NULL);
    else if (verdict->periodic && mpz_cmp_ui(&verdict->residue_count, MOST_REMEMBERED) <= 0)
        visit_periodic(&v, set, verdict);
    else
        visit_below(&v, set, NULL, NULL);
    mpz_clear(v.number);
    return ok(ctx);
}

/* Whole periods past the threshold are counted by multiplying. */
bool count_members(Context *ctx, Set set, const Verdict *verdict, mpz_srcptr bound, mpz_ptr count) {
    if (!verdict->periodic || mpz_cmp(bound, &verdict->threshold) <= 0)
        return count_below(ctx, set, bound, count);
    mpz_t periods;
    mpz_t rest;
    mpz_inits(periods, rest, NULL);
    mpz_sub(rest, bound, &verdict->threshold);
    mpz_fdiv_qr(periods, rest, rest, &verdict->period);
    mpz_add(rest, rest, &verdict->threshold);
    count_below(ctx, set, rest, count);
    mpz_addmul(count, periods, &verdict->residue_count);
    mpz_clears(periods, rest, NULL);
    return ok(ctx);
}
