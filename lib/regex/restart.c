#include "regex/restart.h"

#include <string.h>

static bool moves_like_the_start(const Dfa *dfa, uint32_t state) {
    return memcmp(dfa_row(dfa, state) + 1, dfa_row(dfa, 0) + 1, row_bytes(dfa->letters - 1)) == 0;
}

uint32_t restarting_nfa(Context *ctx, const Dfa *dfa, Nfa *result) {
    uint32_t again = 1;
    while (again < dfa->states && !moves_like_the_start(dfa, again))
        again++;
    if (again == dfa->states || !VEC_PUSH(ctx, result->initial, 0))
        return NONE;
    result->letters = dfa->letters;
    const uint32_t shared = dfa->states;
    for (uint32_t q = 0; q <= shared && charge(ctx, dfa->letters); q++) {
        const bool restarts = q == 0 || q == again;
        (void)VEC_PUSH(ctx, result->label, q < shared && dfa_final(dfa, q) ? NFA_FINAL : 0);
        if (restarts)
            nfa_add_empty_move(ctx, result, q, shared);
        for (uint32_t a = q == shared; a < (restarts ? 1 : dfa->letters); a++)
            nfa_add_move(ctx, result, q, a, a, dfa_row(dfa, q % shared)[a]);
    }
    return ok(ctx) ? again : NONE;
}
