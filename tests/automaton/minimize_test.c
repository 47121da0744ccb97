#include "automaton/hopcroft.h"
#include "automaton/minimize.h"
#include "harness/oracle.h"

static void agrees_with_the_naive_algorithm(void) {
    for (int round = 0; round < 3000; round++) {
        Dfa *dfa = random_dfa(1 + random_below(round % 50 ? 20 : 200), 1 + random_below(4));
        if (round % 2)
            dfa_replace(ctx, &dfa, dfa_canonical(ctx, dfa));
        Dfa *minimal = dfa_minimize(ctx, dfa);
        Dfa *expected = naive_minimize(dfa);
        CHECK(dfa_identical(minimal, expected), "round %d", round);
        dfa_free(ctx, dfa);
        dfa_free(ctx, minimal);
        dfa_free(ctx, expected);
    }
}

static void hopcroft_alone_agrees_too(void) {
    for (int round = 0; round < 3000; round++) {
        Dfa *dfa = random_dfa(2 + random_below(40), 1 + random_below(4));
        uint32_t class_of[42];
        uint32_t classes = 2;
        dfa->label[1] = !dfa->label[0];
        for (uint32_t q = 0; q < dfa->states; q++)
            class_of[q] = dfa->label[q];
        hopcroft_refine(ctx, dfa, class_of, &classes);
        Dfa *minimal = dfa_renumber(ctx, dfa, 0, class_of, classes);
        CHECK(is_minimal_form(minimal, dfa), "round %d", round);
        dfa_free(ctx, dfa);
        dfa_free(ctx, minimal);
    }
}

/* A circuit that spells a Fibonacci word twice is the worst case for Hopcroft's algorithm. */
static void the_worst_case_takes_n_log_n_work(void) {
    enum { LENGTH = 46368 };
    Dfa *dfa = dfa_new(ctx, (uint64_t)2 * LENGTH, 1);
    for (uint32_t q = 0; q < dfa->states; q++) {
        dfa->next[q] = (q + 1) % dfa->states;
        dfa->label[q] = (uint64_t)q * 17711 % LENGTH < 17711;
    }
    Dfa *minimal = dfa_into_minimal(ctx, dfa);
    CU_ASSERT_EQUAL(minimal->states, LENGTH);
    CU_ASSERT(ctx->work < (uint64_t)2 * LENGTH * 17 * 10);
    dfa_free(ctx, minimal);
}

const Test TESTS[] = {TEST(agrees_with_the_naive_algorithm),
                      TEST(hopcroft_alone_agrees_too),
                      TEST(the_worst_case_takes_n_log_n_work),
                      {0}};
