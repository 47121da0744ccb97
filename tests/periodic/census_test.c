/* All minimal automata of a size that are stable under padding: both criteria against a shift test,
 * and the counts against an independent census. UPC_THOROUGH in the environment adds the half a
 * million with five states. */
#include <stdlib.h>
#include <string.h>

#include "harness/oracle.h"
#include "periodic/verdict.h"

typedef struct Census {
    Dfa *dfa;
    upc_order order;
    uint64_t shift;
    unsigned automata, periodic, breaking_only_up_4;
} Census;

static bool is_stable(Set set) {
    for (uint32_t q = 0; q < set.dfa->states && set.order == UPC_ORDER_LSD; q++)
        if (set.dfa->label[q] != set.dfa->label[dfa_row(set.dfa, q)[0]])
            return false;
    return set.order == UPC_ORDER_LSD || set.dfa->next[0] == 0;
}

static void check_parameters(Set set, const Verdict *verdict) {
    uint64_t period = 1;
    while (!naive_shift_test(set, period))
        period++;
    uint64_t threshold = 0;
    for (uint64_t n = 0; n < 500; n++)
        if (accepts_number(set, n, 0) != accepts_number(set, n + period, 0))
            threshold = n + 1;
    uint64_t residues = 0;
    for (uint64_t n = threshold; n < threshold + period; n++)
        residues += accepts_number(set, n, 0);
    CU_ASSERT_EQUAL(mpz_get_ui(&verdict->period), period);
    CU_ASSERT_EQUAL(mpz_get_ui(&verdict->threshold), threshold);
    CU_ASSERT_EQUAL(mpz_get_ui(&verdict->residue_count), residues);
}

static void count_automaton(Census *census) {
    const Set set = set_in(census->dfa, notation_of_base(census->dfa->letters, census->order));
    if (!is_stable(set) || !is_minimal_form(set.dfa, set.dfa))
        return;
    Verdict verdict;
    CU_ASSERT(decide(ctx, set, &verdict));
    CU_ASSERT_EQUAL(verdict.periodic, naive_shift_test(set, census->shift));
    if (verdict.periodic)
        check_parameters(set, &verdict);
    else
        CU_ASSERT(verdict.fault_states.count > 0);
    census->automata++;
    census->periodic += verdict.periodic;
    census->breaking_only_up_4 += !verdict.periodic && strcmp(verdict.condition, "UP-4") == 0;
    verdict_close(&verdict);
}

/* Fills the table from `cell` on in every way that is numbered breadth-first. */
static void enumerate(Census *census, size_t cell, uint32_t reached) {
    Dfa *dfa = census->dfa;
    if (cell == dfa_cells(dfa)) {
        for (uint32_t finals = 0; finals < 1U << dfa->states; finals++) {
            for (uint32_t q = 0; q < dfa->states; q++)
                dfa->label[q] = finals >> q & 1;
            count_automaton(census);
        }
        return;
    }
    for (uint32_t target = 0;
         cell / dfa->letters < reached && target <= reached && target < dfa->states; target++) {
        dfa->next[cell] = target;
        enumerate(census, cell + 1, MAX(reached, target + 1));
    }
}

/* With n states, a period divides lcm(1, ..., n) * base^n. */
static unsigned take(uint32_t base, uint32_t states, upc_order order, unsigned automata,
                     unsigned periodic) {
    Census census = {
        .dfa = dfa_new(ctx, states, base), .order = order, .shift = states < 5 ? 12 : 60};
    census.dfa->breadth_first = true;
    for (uint32_t i = 0; i < states; i++)
        census.shift *= base;
    enumerate(&census, 0, 1);
    CHECK(census.automata == automata && census.periodic == periodic,
          "base %u, %u states, %s: %u automata, %u periodic", base, states, order_name(order),
          census.automata, census.periodic);
    dfa_free(ctx, census.dfa);
    return census.breaking_only_up_4;
}

static void lsd_census(void) {
    take(2, 2, UPC_ORDER_LSD, 4, 2);
    take(2, 3, UPC_ORDER_LSD, 88, 12);
    CU_ASSERT_EQUAL(take(2, 4, UPC_ORDER_LSD, 2678, 48), 8);
    take(3, 2, UPC_ORDER_LSD, 24, 4);
    take(3, 3, UPC_ORDER_LSD, 4968, 26);
    take(4, 2, UPC_ORDER_LSD, 112, 2);
    if (getenv("UPC_THOROUGH"))
        take(2, 5, UPC_ORDER_LSD, 102440, 396);
}

static void msd_census(void) {
    take(2, 2, UPC_ORDER_MSD, 8, 4);
    take(2, 3, UPC_ORDER_MSD, 218, 24);
    take(2, 4, UPC_ORDER_MSD, 8920, 170);
    take(3, 2, UPC_ORDER_MSD, 48, 10);
    take(3, 3, UPC_ORDER_MSD, 11958, 164);
    take(4, 2, UPC_ORDER_MSD, 224, 16);
    if (getenv("UPC_THOROUGH"))
        take(2, 5, UPC_ORDER_MSD, 477092, 1750);
}

const Test TESTS[] = {TEST(lsd_census), TEST(msd_census), {0}};
