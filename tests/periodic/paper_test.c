/* The worked examples of Marsault and Sakarovitch. */
#include "harness/oracle.h"
#include "harness/sets.h"
#include "periodic/construction.h"
#include "periodic/up_criterion.h"

/* The construction has this many states and minimises to the set's automaton, which has that many.
 */
static void check_example(unsigned base, const char *text, uint32_t constructed, uint32_t minimal) {
    upc_set *set = compiled(base, UPC_ORDER_LSD, "%s", text);
    Construction construction;
    CU_ASSERT(construction_open(ctx, set_of(set), verdict_of(set), &construction));
    CHECK(construction.dfa->states == constructed && set->dfa->states == minimal,
          "%s: %u and %u states", text, construction.dfa->states, set->dfa->states);
    CU_ASSERT(is_minimal_form(set->dfa, construction.dfa));
    construction_close(ctx, &construction);
    upc_set_free(set);
}

static void the_constructions(void) {
    check_example(2, "n % 3 == 2", 3 * 2, 3);
    check_example(2, "n % 4 == 1", 3 + 4, 4);
    check_example(2, "n % 12 == 5", 3 + 4 * 6, 6);
    check_example(3, "n % 18 in {0, 2, 4, 5, 9}", 4 + 9 * 2, 8);
    check_example(2, "n >= 5", 15 + 1, 5);
    check_example(2, "n % 24 == 0 and n >= 1", 7 + 2 + 8 * 6, 8);
}

static void the_pascal_automaton_moves_as_defined(void) {
    upc_set *set = compiled(2, UPC_ORDER_LSD, "n %% 3 == 2");
    Construction pascal;
    construction_open(ctx, set_of(set), verdict_of(set), &pascal);
    Output names = output_open(ctx, NULL, NULL);
    for (uint32_t q = 0, i = 0; i < 4; i++, q = dfa_row(pascal.dfa, q)[i != 2])
        put_state_name(&names, &pascal, q);
    CU_ASSERT_STRING_EQUAL(names.pending.at, "(0,0)(1,1)(1,0)(2,1)");
    output_close(&names);
    construction_close(ctx, &pascal);
    upc_set_free(set);
}

/* Like the paper's complete example: two Pascal quotients, for 3 and 5, each with a 0-circuit. */
static void a_complete_example_of_the_criterion(void) {
    upc_set *set = compiled(
        2, UPC_ORDER_LSD,
        "(n %% 2 == 0 and (n / 2) %% 3 != 0 or n %% 2 == 1 and (n / 2) %% 5 != 0) xor n in {1, 2}");
    UpAnalysis analysis;
    CU_ASSERT(up_analyse(ctx, set->dfa, &analysis) && analysis.breaks == 0);
    CU_ASSERT_EQUAL_FATAL(analysis.leaves.count, 2);
    CU_ASSERT_EQUAL(analysis.leaves.at[0].pascal.p * analysis.leaves.at[1].pascal.p, 15);
    unsigned embedded = 0;
    for (uint32_t q = 0; q < set->dfa->states; q++) {
        const uint32_t image = analysis.embedding[q];
        embedded += image != NONE;
        CU_ASSERT(image == NONE || (leaf_at(&analysis, image) &&
                                    dfa_row(set->dfa, image)[1] == dfa_row(set->dfa, q)[1]));
    }
    CU_ASSERT_EQUAL(embedded, 2 + 1);
    up_close(&analysis);
    upc_set_free(set);
}

static void random_constructions_minimise_to_their_sets(void) {
    upc_context_set_limits(ctx, 600, 0);
    int checked = 0;
    for (int round = 0; round < 300; round++) {
        upc_set *set = compiled(2 + random_below(5), UPC_ORDER_LSD, "%s", random_periodic_text());
        Construction construction = {.keys = interner_open(ctx, 0)};
        if (set && construction_open(ctx, set_of(set), verdict_of(set), &construction))
            checked += CHECK(is_minimal_form(set->dfa, construction.dfa), "round %d", round);
        construction_close(ctx, &construction);
        upc_set_free(set);
    }
    CU_ASSERT(checked > 100);
}

const Test TESTS[] = {TEST(the_constructions),
                      TEST(the_pascal_automaton_moves_as_defined),
                      TEST(a_complete_example_of_the_criterion),
                      TEST(random_constructions_minimise_to_their_sets),
                      {0}};
