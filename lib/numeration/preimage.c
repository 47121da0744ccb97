/* The inverse images of ranges under arithmetic. */
#include "numeration/ranges.h"

Ranges ranges_of_stride(Arena *arena, const Ranges *ranges, mpz_srcptr factor, mpz_srcptr offset) {
    const bool periodic = ranges_periodic(ranges);
    Cuts cuts = {0};
    mpz_t x;
    mpz_t modulus;
    mpz_inits(x, modulus, NULL);
    mpz_divexact(modulus, &ranges->modulus, factor);
    for (size_t i = 0; i < ranges->count; i++) {
        mpz_sub(x, &ranges->cuts[i], offset);
        mpz_cdiv_q(x, x, factor);
        if (periodic)
            mpz_mod(x, x, modulus);
        cuts_add(arena, &cuts, x);
    }
    mpz_sub(x, offset, factor);
    const bool below = periodic ? ranges_contain(ranges, x) : ranges->below;
    const Ranges result = ranges_from_cuts(arena, &cuts, below, periodic ? modulus : NULL);
    mpz_clears(x, modulus, NULL);
    return result;
}

Ranges ranges_of_mirror(Arena *arena, const Ranges *ranges) {
    const bool periodic = ranges_periodic(ranges);
    Cuts cuts = {0};
    mpz_t x;
    mpz_init(x);
    const bool below = periodic ? ranges_contain(ranges, x) : ranges->below != ranges->count % 2;
    for (size_t i = ranges->count; i-- > 0;) {
        mpz_neg(x, &ranges->cuts[i]);
        if (periodic)
            mpz_mod(x, x, &ranges->modulus);
        cuts_add(arena, &cuts, x);
    }
    mpz_clear(x);
    return ranges_from_cuts(arena, &cuts, below, periodic ? &ranges->modulus : NULL);
}

/* The x with unit * x in a periodic set: its points, or its complement's, divided one by one. */
static bool divide_points(Arena *arena, const Ranges *ranges, mpz_srcptr unit, size_t most,
                          Ranges *result) {
    mpz_srcptr modulus = &ranges->modulus;
    mpz_t left;
    mpz_t x;
    mpz_t inverse;
    mpz_t image;
    mpz_inits(left, x, inverse, image, NULL);
    ranges_size(ranges, left);
    mpz_sub(x, modulus, left);
    const bool sparse = mpz_cmp(left, x) <= 0;
    const bool few = mpz_cmp_ui(sparse ? left : x, most) <= 0;
    Cuts cuts = {0};
    mpz_invert(inverse, unit, modulus);
    for (size_t i = 0; few && i < ranges->count; i++) {
        if (ranges_rise_at(ranges, i) != sparse)
            continue;
        mpz_set(x, &ranges->cuts[i]);
        for (ranges_next_cut(ranges, x, left); mpz_cmp(x, left) < 0; mpz_add_ui(x, x, 1)) {
            mpz_mul(image, x, inverse);
            for (int side = 0; side < 2; side++, mpz_add_ui(image, image, 1)) {
                mpz_mod(image, image, modulus);
                cuts_add(arena, &cuts, image);
            }
        }
    }
    mpz_neg(x, unit);
    *result = ranges_from_cuts(arena, &cuts, ranges_contain(ranges, x), modulus);
    mpz_clears(left, x, inverse, image, NULL);
    return few;
}

bool ranges_of_affine(Arena *arena, const Ranges *ranges, mpz_srcptr factor, mpz_srcptr offset,
                      size_t most, Ranges *result) {
    mpz_t stride;
    mpz_t unit;
    mpz_t start;
    mpz_inits(stride, unit, start, NULL);
    mpz_gcd(stride, factor, &ranges->modulus);
    mpz_divexact(unit, factor, stride);
    Ranges strided = ranges_reduce(arena, ranges_of_stride(arena, ranges, stride, offset));
    if (ranges_periodic(&strided)) {
        mpz_mod(unit, unit, &strided.modulus);
        mpz_sub(start, unit, &strided.modulus);
        if (mpz_cmp_si(start, -1) == 0)
            mpz_set(unit, start);
    }
    bool accepted = true;
    if (strided.count == 0 || mpz_cmp_si(unit, 1) == 0) {
        *result = strided;
    } else if (mpz_cmp_si(unit, -1) == 0) {
        strided = ranges_of_mirror(arena, &strided);
        mpz_set_ui(stride, 1);
        *result = ranges_of_stride(arena, &strided, stride, unit);
    } else {
        accepted = divide_points(arena, &strided, unit, most, result);
    }
    mpz_clears(stride, unit, start, NULL);
    return accepted;
}

Ranges ranges_of_quotient(Arena *arena, const Ranges *ranges, mpz_srcptr divisor) {
    Cuts cuts = {0};
    mpz_t x;
    mpz_init(x);
    for (size_t i = 0; i < ranges->count; i++) {
        mpz_mul(x, &ranges->cuts[i], divisor);
        cuts_add(arena, &cuts, x);
    }
    mpz_mul(x, &ranges->modulus, divisor);
    const Ranges result = ranges_from_cuts(arena, &cuts, ranges->below, x);
    mpz_clear(x);
    return result;
}

bool ranges_of_remainder(Arena *arena, const Ranges *ranges, mpz_srcptr modulus, size_t most,
                         Ranges *result) {
    *result = *ranges;
    if (ranges_periodic(ranges) && mpz_divisible_p(modulus, &ranges->modulus))
        return true;
    const Big zero = big_view(NULL, 0);
    Ranges within;
    if ((ranges_periodic(ranges) &&
         big_estimate(modulus) / big_estimate(&ranges->modulus) * (double)ranges->count >
             (double)most) ||
        !ranges_unroll(arena, ranges, &zero, modulus, most + ranges->count, &within))
        return false;
    /* If the two ends of the period differ, there is a cut at 0 too. */
    const bool wraps = within.count % 2 == 1;
    Cuts cuts = {0};
    if (wraps)
        (void)VEC_PUSH(arena->ctx, cuts, zero);
    for (size_t i = 0; i < within.count; i++)
        (void)VEC_PUSH(arena->ctx, cuts, within.cuts[i]);
    *result = ranges_from_cuts(arena, &cuts, within.below != wraps, modulus);
    return true;
}
