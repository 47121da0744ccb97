#include <stdlib.h>
#include <string.h>

#include "harness/oracle.h"
#include "harness/sets.h"

/* Returns the length of the text. */
static size_t check_round_trip(const upc_set *set, upc_format format,
                               const upc_write_options *options) {
    char *text = written(set, format, options);
    upc_set *again = text ? compiled(0, UPC_ORDER_ANY, "%s", text) : NULL;
    CHECK(same_automaton(set, again), "%.2000s", text ? text : "");
    const size_t length = text ? strlen(text) : 0;
    upc_set_free(again);
    free(text);
    return length;
}

static void automata_come_back_from_every_format(void) {
    static const uint32_t large_bases[] = {11, 36, 37, 100, 256};
    for (int round = 0; round < 200; round++) {
        const Notation notation = notation_of_base(
            round % 5 ? random_base() : large_bases[random_below(5)], random_order());
        upc_set *set = set_from(random_set(1 + random_below(8), notation), notation.order);
        for (upc_format format = UPC_FORMAT_DOT; format <= UPC_FORMAT_WALNUT; format++)
            check_round_trip(set, format, NULL);
        upc_set_free(set);
    }
}

static void the_construction_comes_back_minimised(void) {
    upc_set *set = compiled(2, UPC_ORDER_LSD, "n %% 12 == 5 and n > 6");
    for (upc_format format = UPC_FORMAT_DOT; format <= UPC_FORMAT_WALNUT; format++)
        check_round_trip(set, format, &(upc_write_options){.pascal = true});
    upc_set_free(set);
}

static void periodic_sets_come_back_from_formulas(void) {
    for (int round = 0; round < 1000; round++) {
        const char *text = random_periodic_text();
        upc_set *set =
            compiled(random_base(), random_order(), round % 2 ? "%s" : "set n = %s", text);
        check_round_trip(set, UPC_FORMAT_UP, NULL);
        char *formula = NULL;
        CU_ASSERT_EQUAL(upc_set_formula(set, &formula), UPC_OK);
        upc_set *again = formula ? compiled(upc_set_base(set), set->order, "%s", formula) : NULL;
        CHECK(!formula || same_automaton(set, again), "%s became %s", text, formula);
        free(formula);
        upc_set_free(again);
        upc_set_free(set);
    }
}

static void expect_compact(unsigned base, upc_order order, const char *text, size_t most) {
    upc_set *set = compiled(base, order, "%s", text);
    const size_t length = check_round_trip(set, UPC_FORMAT_UP, NULL);
    CHECK(length <= most, "%s takes %zu bytes", text, length);
    upc_set_free(set);
}

static void huge_sets_have_short_formulas(void) {
    expect_compact(2, UPC_ORDER_LSD, "/.*1.{40}/", 200);
    for (upc_order order = UPC_ORDER_LSD; order <= UPC_ORDER_MSD; order++) {
        expect_compact(10, order, "n % 3 == 0 and n >= 10^100", 200);
        expect_compact(10, order, "n % 3 == 0 xor n < 10^100", 200);
        expect_compact(3, order, "n % 7 == 0 and 10^20 <= n < 10^50", 300);
        expect_compact(2, order, "n % 3 == 0 xor 2^70 < n <= 5 * 2^70", 300);
        expect_compact(2, order, "n % 2 == 0 or n % 2^60 == 1", 10000);
        expect_compact(10, order, "set s = /.*7.*/ & {0..10^20} | {n : n % 3 == 0 and n > 10^30}",
                       40000);
    }
}

const Test TESTS[] = {TEST(automata_come_back_from_every_format),
                      TEST(the_construction_comes_back_minimised),
                      TEST(periodic_sets_come_back_from_formulas),
                      TEST(huge_sets_have_short_formulas),
                      {0}};
