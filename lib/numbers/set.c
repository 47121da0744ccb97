#include "numbers/set.h"

#include "automaton/product.h"
#include "numeration/halves.h"
#include "numeration/threshold.h"

Dfa *set_half(Context *ctx, Set set, bool negative, Set *half) {
    const Half *own = &set.numeration.system->halves[negative];
    const Notation notation = {own->numeration, set.order};
    const Big zero = big_view(NULL, 0);
    Dfa *dfa = half_of(ctx, own, set.order, set.dfa);
    if (negative && dfa && dfa_final(dfa, 0))
        dfa_combine(ctx, &dfa, CONNECTIVE_AND_NOT, point_dfa(ctx, notation, &zero));
    *half = set_in(dfa, notation);
    return dfa;
}

bool set_contains(Context *ctx, Set set, mpz_srcptr number) {
    uint8_t few[GMP_NUMB_BITS + 1];
    Digits digits = {0};
    if (mpz_sgn(number) < 0 && !numeration_signed(set.numeration))
        return false;
    if (mpz_size(number) <= 1 && numeration_base(set.numeration))
        digits = (Digits){few, 0, sizeof few};
    uint32_t state = 0;
    numeration_spell(ctx, set.numeration, number, &digits);
    for (size_t i = 0; i < digits.count && ok(ctx); i++) {
        const size_t place = set.order == UPC_ORDER_LSD ? i : digits.count - 1 - i;
        state = dfa_row(set.dfa, state)[digits.at[place]];
    }
    if (digits.at != few)
        VEC_FREE(ctx, digits);
    return ok(ctx) && dfa_final(set.dfa, state);
}
