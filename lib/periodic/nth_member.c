#include "periodic/nth_member.h"

#include "numbers/nth.h"
#include "periodic/queries.h"

/* Past the threshold the set is its purely periodic twin, whose whole periods are a product. */
static bool nth_periodic(Context *ctx, const Verdict *verdict, mpz_srcptr place, mpz_ptr member) {
    const Set pure = with_dfa(verdict->set, verdict->pure);
    const Verdict twin = {.periodic = true,
                          .period = verdict->period,
                          .threshold = big_view(NULL, 0),
                          .residue_count = verdict->residue_count};
    mpz_t rest;
    mpz_t periods;
    mpz_inits(rest, periods, NULL);
    count_members(ctx, verdict->set, verdict, &verdict->threshold, rest);
    mpz_sub(rest, place, rest);
    bool found = false;
    if (mpz_sgn(rest) < 0) {
        found = nth_number(ctx, verdict->set, place, member);
    } else if (!verdict_finite(verdict) &&
               count_members(ctx, pure, &twin, &verdict->threshold, periods)) {
        mpz_add(rest, rest, periods);
        mpz_fdiv_qr(periods, rest, rest, &verdict->residue_count);
        found = nth_number(ctx, pure, rest, member);
        mpz_addmul(member, periods, &verdict->period);
    }
    mpz_clears(rest, periods, NULL);
    return found;
}

static bool has_more_than(Context *ctx, const Verdict *verdict, mpz_srcptr place) {
    if (!verdict_finite(verdict))
        return true;
    const Big *ends[] = {&verdict->halves[0].threshold, &verdict->halves[1].threshold};
    mpz_t count;
    mpz_init(count);
    const bool more =
        count_members(ctx, verdict->set, verdict, ends[mpz_cmp(ends[0], ends[1]) < 0], count) &&
        mpz_cmp(count, place) > 0;
    mpz_clear(count);
    return more;
}

/* Halves that are spelt in different ways cannot be followed digit by digit together. */
static bool nth_signed(Context *ctx, const Verdict *verdict, mpz_srcptr place, mpz_ptr member) {
    const Set halves[] = {verdict->halves[0].set, verdict->halves[1].set};
    if (numeration_equal(halves[0].numeration, halves[1].numeration))
        return has_more_than(ctx, verdict, place) && nth_of_halves(ctx, halves, place, member);
    Arena arena = arena_open(ctx);
    const Big *tuple = nth_tuple(&arena, set_as_relation(&verdict->set), place);
    if (tuple)
        mpz_set(member, tuple);
    arena_close(&arena);
    return tuple != NULL;
}

bool nth_member(Context *ctx, const Verdict *verdict, mpz_srcptr place, mpz_ptr member) {
    if (verdict->halves)
        return nth_signed(ctx, verdict, place, member);
    return verdict->periodic ? nth_periodic(ctx, verdict, place, member)
                             : nth_number(ctx, verdict->set, place, member);
}
