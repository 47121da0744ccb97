#include "numbers/count.h"

#include "numbers/flow.h"

/* A key is twice a state, plus 1 if the digits read so far are less than the bound's. In msd a
 * word that is not less has the bound's own digits, and is followed apart. */
static void count_digit(Flow *flow, Set set, uint32_t bound_digit, uint32_t *tight) {
    const bool lsd = set.order == UPC_ORDER_LSD;
    for (size_t entry = 0; entry < flow->now.keys.count; entry++) {
        const uint64_t key = flow->now.keys.at[entry];
        const uint32_t *row = dfa_row(set.dfa, (uint32_t)(key / 2));
        for (uint32_t a = 0; a < set.dfa->letters; a++) {
            const bool less = !lsd || a < bound_digit || (a == bound_digit && key % 2);
            flow_add_entry(flow, entry, 2 * (uint64_t)row[a] + less);
        }
    }
    for (uint32_t a = 0; a < bound_digit && !lsd; a++)
        flow_add_one(flow, 2 * (uint64_t)dfa_row(set.dfa, *tight)[a] + 1);
    *tight = dfa_row(set.dfa, *tight)[bound_digit];
}

bool count_below(Context *ctx, Set set, mpz_srcptr bound, mpz_ptr count) {
    const bool lsd = set.order == UPC_ORDER_LSD;
    Digits digits = {0};
    Flow flow;
    flow_open(ctx, 2 * (size_t)set.dfa->states, &flow);
    big_to_digits(ctx, bound, set.dfa->letters, &digits);
    if (lsd)
        flow_add_one(&flow, 0);
    uint32_t tight = 0;
    for (size_t i = 0; flow_advance(&flow) && i < digits.count; i++)
        count_digit(&flow, set, digits.at[lsd ? i : digits.count - 1 - i], &tight);
    mpz_set_ui(count, 0);
    for (size_t entry = 0; entry < flow.now.keys.count && ok(ctx); entry++) {
        const uint64_t key = flow.now.keys.at[entry];
        const Big words = flow_count(&flow, entry);
        if (key % 2 && dfa_final(set.dfa, (uint32_t)(key / 2)))
            mpz_add(count, count, &words);
    }
    flow_close(&flow);
    VEC_FREE(ctx, digits);
    return ok(ctx);
}
