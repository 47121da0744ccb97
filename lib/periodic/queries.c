#include "periodic/queries.h"

#include "numbers/count.h"
#include "numbers/walk.h"
#include "periodic/convert.h"
#include "support/contest.h"

enum { MOST_REMEMBERED = 1 << 16, LONG_BOUND = 1024 /* bits */ };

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

/* In the order 0, -1, 1, -2, 2. */
static void visit_halves(Visit *v, const Verdict *halves) {
    Walk *walks[2];
    mpz_t next[2];
    bool found[2];
    for (unsigned side = 0; side < 2; side++) {
        const Verdict *half = &halves[side];
        walks[side] = walk_open(v->ctx, half->set, verdict_finite(half) ? &half->threshold : NULL);
        mpz_init(next[side]);
        found[side] = walk_find(walks[side], true, next[side]);
    }
    for (mpz_set(v->number, next[0]);
         first_of_halves(found, v->number, next[1]) && ok(v->ctx) && v->visitor(v->data, v->number);
         mpz_set(v->number, next[0])) {
        const bool side = mpz_sgn(v->number) < 0;
        found[side] = walk_find(walks[side], true, next[side]);
    }
    for (unsigned side = 0; side < 2; side++) {
        walk_close(walks[side]);
        mpz_clear(next[side]);
    }
}

bool visit_list(Context *ctx, Set set, const Verdict *verdict, upc_list list,
                NumberVisitor *visitor, void *data) {
    if (verdict->halves && list != UPC_LIST_MEMBERS)
        return visit_list(ctx, verdict->halves->set, verdict->halves, list, visitor, data);
    Visit v = {.ctx = ctx, .visitor = visitor, .data = data};
    mpz_init(v.number);
    if (verdict->halves)
        visit_halves(&v, verdict->halves);
    else if (list == UPC_LIST_RESIDUES)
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

typedef struct Counting {
    Set set;
    mpz_t code, counts[2];
} Counting;

static bool count_in_order(Context *ctx, unsigned entrant, void *data) {
    Counting *c = data;
    const Notation notation = {c->set.numeration, entrant ? UPC_ORDER_LSD : c->set.order};
    Dfa *dfa = convert(ctx, c->set, notation);
    if (dfa)
        count_below(ctx, set_of_codes(set_in(dfa, notation)), c->code, c->counts[entrant]);
    dfa_free(ctx, dfa);
    return true;
}

/* In msd, padding keeps a long chain of states all in use at once, so lsd may be far quicker. */
static bool count_codes(Context *ctx, Set set, mpz_srcptr bound, mpz_ptr count) {
    Counting c = {.set = set};
    mpz_inits(c.code, c.counts[0], c.counts[1], NULL);
    const bool tries_both = set.order == UPC_ORDER_MSD && mpz_sizeinbase(bound, 2) > LONG_BOUND;
    unsigned winner = 0;
    if (numeration_encode(ctx, set.numeration, bound, c.code) &&
        contest(ctx, count_in_order, &c, 1 + tries_both, &winner))
        mpz_swap(count, c.counts[winner]);
    mpz_clears(c.code, c.counts[0], c.counts[1], NULL);
    return ok(ctx);
}

static bool count_halves(Context *ctx, const Verdict *halves, mpz_srcptr bound, mpz_ptr count) {
    mpz_t negative;
    mpz_init(negative);
    if (count_members(ctx, halves[0].set, &halves[0], bound, count) &&
        count_members(ctx, halves[1].set, &halves[1], bound, negative))
        mpz_add(count, count, negative);
    mpz_clear(negative);
    return ok(ctx);
}

/* Whole periods past the threshold are counted by multiplying. */
bool count_members(Context *ctx, Set set, const Verdict *verdict, mpz_srcptr bound, mpz_ptr count) {
    if (verdict->halves)
        return count_halves(ctx, verdict->halves, bound, count);
    if (!verdict->periodic || mpz_cmp(bound, &verdict->threshold) <= 0)
        return count_codes(ctx, set, bound, count);
    mpz_t periods;
    mpz_t rest;
    mpz_inits(periods, rest, NULL);
    mpz_sub(rest, bound, &verdict->threshold);
    mpz_fdiv_qr(periods, rest, rest, &verdict->period);
    mpz_add(rest, rest, &verdict->threshold);
    count_codes(ctx, set, rest, count);
    mpz_addmul(count, periods, &verdict->residue_count);
    mpz_clears(periods, rest, NULL);
    return ok(ctx);
}
