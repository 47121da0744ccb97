#include "automaton/components.h"
#include "harness/oracle.h"

static void agree_with_the_transitive_closure(void) {
    for (int round = 0; round < 2000; round++) {
        Dfa *dfa = random_dfa(1 + random_below(30), 1 + random_below(3));
        dfa_replace(ctx, &dfa, dfa_canonical(ctx, dfa));
        uint32_t reaches[30];
        for (uint32_t q = 0; q < dfa->states; q++)
            reaches[q] = 1U << q;
        for (size_t step = 0; step < dfa_cells(dfa) * dfa->states; step++)
            reaches[step / dfa->letters % dfa->states] |= reaches[dfa->next[step % dfa_cells(dfa)]];
        Arena arena = arena_open(ctx);
        uint32_t count = 0;
        const uint32_t *component = dfa_components(&arena, dfa, &count);
        bool right = component[0] == count - 1;
        for (uint32_t p = 0; p < dfa->states; p++)
            for (uint32_t q = 0; q < dfa->states; q++)
                right = right && (component[p] == component[q]) == (reaches[p] == reaches[q]) &&
                        (!(reaches[p] >> q & 1) || component[p] >= component[q]);
        CHECK(right, "round %d", round);
        arena_close(&arena);
        dfa_free(ctx, dfa);
    }
}

const Test TESTS[] = {TEST(agree_with_the_transitive_closure), {0}};
