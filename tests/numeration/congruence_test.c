#include "automaton/minimize.h"
#include "harness/oracle.h"
#include "harness/sets.h"
#include "numeration/congruence.h"
#include "numeration/finite.h"
#include "numeration/threshold.h"

/* The textbook automaton: the remainder so far, and in lsd the weight of the next digit. */
static Dfa *by_remainders(Notation notation, const uint8_t *member, uint32_t p) {
    const bool lsd = notation.order == UPC_ORDER_LSD;
    Dfa *dfa = dfa_new(ctx, (uint64_t)p * (lsd ? p : 1), notation.numeration.digits);
    for (uint32_t q = 0; q < dfa->states; q++) {
        const uint32_t weight = (q / p + 1) % p;
        dfa->label[q] = member[q % p];
        for (uint32_t a = 0; a < notation.numeration.digits; a++)
            dfa_row(dfa, q)[a] =
                lsd ? (weight * notation.numeration.digits + p - 1) % p * p + (q + a * weight) % p
                    : (q * notation.numeration.digits + a) % p;
    }
    dfa_replace(ctx, &dfa, dfa_canonical(ctx, dfa));
    return dfa_into_minimal(ctx, dfa);
}

static void gives_the_minimal_automaton(void) {
    for (int round = 0; round < 2500; round++) {
        const Notation notation = notation_of_base(random_base(), random_order());
        const uint32_t p = 1 + random_below(round % 8 ? 50 : 200);
        uint8_t member[200] = {0};
        for (uint32_t runs = random_below(round % 3 ? 4 : p); runs > 0; runs--)
            for (uint32_t x = random_below(p), left = 1 + random_below(2) * random_below(p);
                 left > 0; left--)
                member[(x + left) % p] ^= 1;
        Arena arena = arena_open(ctx);
        const Ranges residues = ranges_from_table(&arena, member, p);
        upc_set *built = set_from(ranges_dfa(ctx, notation, &residues), notation.order);
        upc_set *expected = set_from(by_remainders(notation, member, p), notation.order);
        CHECK(same_automaton(built, expected) && built->dfa->states == expected->dfa->states,
              "round %d: p = %u, base %u", round, p, notation.numeration.digits);
        upc_set_free(built);
        upc_set_free(expected);
        arena_close(&arena);
    }
}

static void thresholds_are_right_on_both_sides(void) {
    for (int round = 0; round < 2000; round++) {
        const Notation notation =
            notation_of_base(round % 50 ? random_base() : 256, random_order());
        uint64_t least = 1;
        for (uint32_t digits = random_below(7); digits > 0; digits--)
            least = least * notation.numeration.digits +
                    (round % 2 ? 0 : random_below(notation.numeration.digits));
        least += random_below(3) - (uint64_t)1;
        const Big bound = big_view(&least, 1);
        Dfa *dfa = threshold_dfa(ctx, notation, &bound);
        for (uint64_t n = least - MIN(least, 20); n < least + 20; n++)
            CU_ASSERT_EQUAL(accepts_number(set_in(dfa, notation), n, random_below(3)), n >= least);
        dfa_free(ctx, dfa);
    }
}

static void lists_are_built_minimal(void) {
    for (int round = 0; round < 1000; round++) {
        Points points = {.notation =
                             notation_of_base(round % 2 ? 2 : random_base(), random_order())};
        const Notation notation = points.notation;
        bool listed[300] = {false};
        for (uint32_t count = random_below(20); count > 0; count--) {
            const uint64_t n = random_below(1 + random_below(COUNT_OF(listed)));
            const Big number = big_view(&n, 1);
            listed[n] = points_add(ctx, &points, &number);
        }
        Dfa *dfa = points_finish(ctx, &points);
        CU_ASSERT(is_minimal_form(dfa, dfa));
        for (uint64_t n = 0; n < 2 * COUNT_OF(listed); n++)
            CU_ASSERT_EQUAL(accepts_number(set_in(dfa, notation), n, random_below(9)),
                            n < COUNT_OF(listed) && listed[n]);
        dfa_free(ctx, dfa);
    }
}

static void expect_small(unsigned base, upc_order order, const char *text, uint64_t states) {
    upc_context_set_limits(ctx, 4 * states, 0);
    upc_set *set = compiled(base, order, "%s", text);
    CHECK(set && upc_set_states(set) == states, "%s has %u states", text,
          set ? set->dfa->states : 0);
    upc_set_free(set);
}

/* Each is built within a small multiple of its final size. The msd sizes of multiples are those of
 * Alexeev, Minimal DFAs for testing divisibility (2004). */
static void never_builds_much_more_than_the_result(void) {
    expect_small(2, UPC_ORDER_LSD, "n % 10007 == 3", 10007);
    expect_small(2, UPC_ORDER_LSD, "n % (2^20 * 10007) == 0", 10007 + 20 + 1);
    expect_small(2, UPC_ORDER_MSD, "n % (2^20 * 10007) == 0", 10007 + 20);
    expect_small(10, UPC_ORDER_MSD, "n % (7 * 10^100) == 0", 7 + 100);
    expect_small(2, UPC_ORDER_LSD, "(n / 2^40) % 2 == 1", 43);
    expect_small(2, UPC_ORDER_LSD, "n % 2^64 < 2^63", 66);
    expect_small(10, UPC_ORDER_MSD, "n >= 10^1000", 1002);
}

const Test TESTS[] = {TEST(gives_the_minimal_automaton),
                      TEST(thresholds_are_right_on_both_sides),
                      TEST(lists_are_built_minimal),
                      TEST(never_builds_much_more_than_the_result),
                      {0}};
