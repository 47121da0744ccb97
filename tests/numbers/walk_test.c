#include "automaton/product.h"
#include "harness/oracle.h"
#include "harness/sets.h"
#include "numbers/count.h"
#include "numbers/greatest.h"
#include "numbers/walk.h"
#include "numeration/threshold.h"

enum { MOST = 6000 };

static void check_walk(Set set, uint64_t bound) {
    const Big limit = big_view(&bound, 1);
    Walk *walk = walk_open(ctx, set, &limit);
    mpz_t found;
    mpz_init(found);
    const uint32_t style = random_below(3);
    for (uint64_t n = 0, steps = 0; n < bound; n++, steps++) {
        const bool member = style == 0 || (style == 1 ? steps % 2 : random_below(2));
        while (n < bound && accepts_number(set, n, 0) != member)
            n++;
        const bool exists = walk_find(walk, member, found);
        if (!CHECK(exists == (n < bound) && (!exists || mpz_cmp_ui(found, n) == 0), "at %lu", n))
            break;
    }
    mpz_clear(found);
    walk_close(walk);
}

static void check_count_and_greatest(Set set, uint64_t bound) {
    uint64_t count = 0;
    uint64_t greatest = 0;
    for (uint64_t n = 0; n < bound; n++) {
        count += accepts_number(set, n, 0);
        greatest = accepts_number(set, n, 0) ? n : greatest;
    }
    const Big limit = big_view(&bound, 1);
    mpz_t result;
    mpz_init(result);
    CHECK(count_below(ctx, set, &limit, result) && mpz_cmp_ui(result, count) == 0, "below %lu",
          bound);
    Dfa *finite = threshold_dfa(ctx, notation_of(set), &limit);
    dfa_replace(ctx, &finite, dfa_product(ctx, set.dfa, CONNECTIVE_AND_NOT, finite));
    if (count > 0)
        CHECK(greatest_member(ctx, with_dfa(set, finite), result) &&
                  mpz_cmp_ui(result, greatest) == 0,
              "below %lu", bound);
    dfa_free(ctx, finite);
    mpz_clear(result);
}

static void agrees_with_scanning(void) {
    for (int round = 0; round < 600; round++) {
        const Notation notation = notation_of_base(2 + random_below(4), random_order());
        Dfa *dfa = random_set(1 + random_below(12), notation);
        check_walk(set_in(dfa, notation), random_below(MOST));
        check_count_and_greatest(set_in(dfa, notation), random_below(MOST));
        dfa_free(ctx, dfa);
    }
}

/* 10^300 - 9^300 numbers below 10^300 have a 7. */
static void counts_past_many_limbs(void) {
    for (upc_order order = UPC_ORDER_LSD; order <= UPC_ORDER_MSD; order++) {
        upc_set *set = compiled(10, order, "/.*7.*/");
        mpz_t bound;
        mpz_t count;
        mpz_t without;
        mpz_inits(bound, count, without, NULL);
        mpz_ui_pow_ui(bound, 10, 300);
        mpz_ui_pow_ui(without, 9, 300);
        count_below(ctx, set_of(set), bound, count);
        mpz_add(count, count, without);
        CU_ASSERT(mpz_cmp(count, bound) == 0);
        mpz_clears(bound, count, without, NULL);
        upc_set_free(set);
    }
}

const Test TESTS[] = {TEST(agrees_with_scanning), TEST(counts_past_many_limbs), {0}};
