#include "numeration/pascal.h"

#include "support/modular.h"
#include "support/sort.h"

PascalMoves pascal_moves(Pascal pascal, uint32_t base, uint32_t z) {
    const uint32_t p = pascal.p;
    const uint32_t weight = pow_mod(base, z, p);
    if (z + 1 < pascal.t)
        return (PascalMoves){z + 1, 0, 1 % p, weight};
    /* (x, t) is equivalent to ((x - s) / b^t, 0). */
    const uint32_t shrink = inverse_mod(pow_mod(base, pascal.t, p), p);
    return (PascalMoves){0, mul_mod(sub_mod(0, pascal.s, p), shrink, p), shrink,
                         mul_mod(weight, shrink, p)};
}

void pascal_fill(Dfa *dfa, uint32_t first, Pascal pascal, const Ranges *residues, uint32_t unit) {
    const uint32_t p = pascal.p;
    const uint32_t base = dfa->letters;
    uint32_t *cell = dfa_row(dfa, first);
    for (uint32_t z = 0; z < pascal.t; z++) {
        const PascalMoves moves = pascal_moves(pascal, base, z);
        const uint32_t digit_step = mul_mod(moves.digit_step, unit, p);
        const uint32_t targets = first + moves.next_z * p;
        ranges_to_table(residues, dfa->label + first + (size_t)z * p, p);
        for (uint32_t x = 0, on_zero = moves.start; x < p; x++) {
            for (uint32_t a = 0, target = on_zero; a < base; a++) {
                *cell++ = targets + target;
                target = add_mod(target, digit_step, p);
            }
            on_zero = add_mod(on_zero, moves.x_step, p);
        }
    }
}

/* A set modulo p as sorted points. It is a translate of another if the gaps between its points
 * are a rotation of the other's, which the Knuth-Morris-Pratt automaton of those gaps finds. */
typedef struct Shape {
    Context *ctx;
    uint32_t p, count;
    uint32_t *points, *border, *scaled;
} Shape;

static uint32_t gap_after(const Shape *shape, const uint32_t *points, uint32_t i) {
    return sub_mod(points[i + 1 < shape->count ? i + 1 : 0], points[i], shape->p);
}

static uint32_t extend_match(const Shape *shape, uint32_t matched, uint32_t gap) {
    while (matched > 0 && gap_after(shape, shape->points, matched) != gap)
        matched = shape->border[matched - 1];
    return matched + (gap_after(shape, shape->points, matched) == gap);
}

static void list_points(Shape *shape, const Ranges *residues, bool members) {
    uint32_t count = 0;
    for (size_t i = 0, from = 0; i <= residues->count; i++) {
        const size_t to = i < residues->count ? mpz_get_ui(&residues->cuts[i]) : shape->p;
        for (size_t x = from; x < to && ranges_rise_at(residues, i) != members; x++)
            shape->points[count++] = (uint32_t)x;
        from = to;
    }
    shape->border[0] = 0;
    for (uint32_t i = 1; i < count; i++)
        shape->border[i] =
            extend_match(shape, shape->border[i - 1], gap_after(shape, shape->points, i));
}

/* Whether factor * R + s = R for some s, which is then stored. */
static bool find_translation(const Shape *shape, uint32_t factor, uint32_t *s) {
    const uint32_t count = shape->count;
    if (!charge(shape->ctx, 12 * (uint64_t)count))
        return false;
    for (uint32_t i = 0; i < count; i++)
        shape->scaled[i] = mul_mod(shape->points[i], factor, shape->p);
    sort_indices(shape->ctx, shape->scaled, count);
    uint32_t matched = 0;
    for (uint64_t i = 0; i + 1 < 2 * (uint64_t)count; i++) {
        matched =
            extend_match(shape, matched, gap_after(shape, shape->scaled, (uint32_t)(i % count)));
        if (matched == count) {
            *s = sub_mod(shape->points[0], shape->scaled[(i + 1) % count], shape->p);
            return true;
        }
    }
    return false;
}

/* The exponents that work are the multiples of t, and the order of b is one of them. */
bool pascal_parameters(Context *ctx, uint32_t base, const Ranges *residues, Pascal *pascal) {
    *pascal = (Pascal){1, 0, 1};
    if (!ranges_periodic(residues))
        return ok(ctx);
    if (!foresee(ctx, big_estimate(&residues->modulus), row_bytes(base)))
        return false;
    const uint32_t p = (uint32_t)mpz_get_ui(&residues->modulus);
    mpz_t size;
    mpz_init(size);
    ranges_size(residues, size);
    const uint32_t members = (uint32_t)mpz_get_ui(size);
    mpz_clear(size);

    const uint32_t count = MIN(members, p - members);
    Arena scratch = arena_open(ctx);
    charge(ctx, 4 * (uint64_t)count);
    Shape shape = {ctx,
                   p,
                   count,
                   NEW(&scratch, uint32_t, count),
                   NEW(&scratch, uint32_t, count),
                   NEW(&scratch, uint32_t, count)};
    if (ok(ctx)) {
        list_points(&shape, residues, count == members);
        *pascal = (Pascal){p, 0, multiplicative_order(base, p)};
        const Factors factors = factorize(pascal->t);
        for (size_t i = 0; i < factors.count; i++)
            while (pascal->t % factors.prime[i] == 0 &&
                   find_translation(&shape, pow_mod(base, pascal->t / factors.prime[i], p),
                                    &pascal->s))
                pascal->t /= factors.prime[i];
    }
    arena_close(&scratch);
    return foresee(ctx, (double)pascal->p * pascal->t, row_bytes(base));
}
