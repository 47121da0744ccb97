#include "numbers/count.h"

#include "numbers/counting.h"

/* Up to here the counts are too short for their length to matter. */
enum { SHORT_BOUND_LIMBS = 128 };

static CountingMethod *cheapest_method(Context *ctx, const Counting *counting) {
    const FlowCosts flow = flow_costs(ctx, counting);
    if (series_cost(counting) < MIN(flow.by_digits, flow.by_halves))
        return count_by_series;
    return flow.by_halves < flow.by_digits ? count_by_halves : count_by_digits;
}

/* Where a faster method runs out of memory, the slowest may yet do. */
bool count_below(Context *ctx, Set set, mpz_srcptr bound, mpz_ptr count) {
    Counting counting = {.dfa = set.dfa, .order = set.order};
    if (big_to_digits(ctx, bound, set.dfa->letters, &counting.bound)) {
        CountingMethod *method =
            mpz_size(bound) > SHORT_BOUND_LIMBS ? cheapest_method(ctx, &counting) : count_by_digits;
        if (!method(ctx, &counting, count) && method != count_by_digits && context_recover(ctx))
            count_by_digits(ctx, &counting, count);
    }
    VEC_FREE(ctx, counting.bound);
    return ok(ctx);
}
