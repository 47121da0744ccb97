#include "numbers/set.h"

bool set_contains(Context *ctx, Set set, mpz_srcptr number) {
    uint8_t few[GMP_NUMB_BITS + 1];
    Digits digits = {0};
    if (mpz_size(number) <= 1)
        digits = (Digits){few, 0, sizeof few};
    uint32_t state = 0;
    big_to_digits(ctx, number, set.dfa->letters, &digits);
    for (size_t i = 0; i < digits.count; i++) {
        const size_t place = set.order == UPC_ORDER_LSD ? i : digits.count - 1 - i;
        state = dfa_row(set.dfa, state)[digits.at[place]];
    }
    if (digits.at != few)
        VEC_FREE(ctx, digits);
    return ok(ctx) && dfa_final(set.dfa, state);
}
