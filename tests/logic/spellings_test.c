/* What the constructors rewrite, against the same set in a form that they leave alone. */
#include <stdio.h>
#include <string.h>

#include "harness/oracle.h"
#include "harness/sets.h"

static void check_same(upc_set *left, upc_set *right, int round) {
    CHECK(same_automaton(left, right), "round %d", round);
    upc_set_free(left);
    upc_set_free(right);
}

static bool in_window(uint64_t n, const uint32_t *window) {
    return (n + window[1]) % window[0] < window[2];
}

static void congruences_merge(void) {
    for (int round = 0; round < 400; round++) {
        uint32_t w[2][3];
        for (int i = 0; i < 2; i++) {
            w[i][0] = 2 + random_below(40);
            w[i][1] = random_below(w[i][0]);
            w[i][2] = 1 + random_below(random_below(2) ? 1 : w[i][0]);
        }
        const uint32_t least = random_below(30);
        upc_set *set =
            compiled(2, UPC_ORDER_MSD, "(n + %u) %% %u < %u and n >= %u and (n + %u) %% %u < %u",
                     w[0][1], w[0][0], w[0][2], least, w[1][1], w[1][0], w[1][2]);
        bool right = set != NULL;
        for (uint64_t n = 0; right && n < (uint64_t)w[0][0] * w[1][0] + least; n++)
            right = accepts_number(set_of(set), n, 0) ==
                    (n >= least && in_window(n, w[0]) && in_window(n, w[1]));
        CHECK(right, "round %d", round);
        upc_set_free(set);
    }
}

/* With a further variable on its side, n is no longer what the equation spells. */
static void an_equation_gives_fields(void) {
    static const char *const sets[] = {"/.*1/", "/1.*/", "~/.*11.*/", "{1..}"};
    for (int round = 0; round < 60; round++) {
        const uint32_t low = 1 + random_below(2);
        const uint32_t top = 2 * low * (33 + random_below(4));
        const uint32_t end = top / low + 1 - random_below(4);
        const uint32_t offset = random_below(3) * 5;
        const char *q = sets[random_below(3)];
        const char *r = sets[random_below(4)];
        const upc_order order = random_order();
        check_same(
            compiled(2, order, "exists q in %s, r in %s: r < %u and n == %u*q + %u*r + %u", q, r,
                     end, top, low, offset),
            compiled(2, order,
                     "exists q in %s, r in %s, z in /0/: r < %u and n + z == %u*q + %u*r + %u", q,
                     r, end, top, low, offset),
            round);
    }
}

static void a_predicate_takes_fields_in(void) {
    for (int round = 0; round < 20; round++) {
        const uint32_t place = 1 + random_below(40);
        const uint32_t width = 2 + random_below(15);
        const upc_order order = random_order();
        static const char *const body = "(x in /.*1/ xor y in /1.?/) and x != y + 1";
        check_same(compiled(2, order, "def f(x, y) = %s; f(3 * (n / %u) - 2, n / 4 %% %u)", body,
                            place, width),
                   compiled(2, order,
                            "exists x, y, z in /.*/: z == 0 and x + z == 3 * (n / %u) - 2 and y + "
                            "z == n / 4 %% %u and %s",
                            place, width, body),
                   round);
    }
}

static void quotients_make_remainders(void) {
    for (int round = 0; round < 100; round++) {
        const int64_t low = 1 + random_below(6);
        const int64_t ratio = 2 + random_below(6);
        const int64_t times = 1 + random_below(3);
        const int64_t weight = times * ratio + (random_below(4) == 0);
        upc_set *set = compiled(3, UPC_ORDER_LSD, "%ld * (n / %ld) + n %% 2 - %ld * (n / %ld) < 4",
                                times, low, weight, low * ratio);
        bool right = set != NULL;
        for (int64_t n = 0; right && n < 300; n++)
            right = accepts_number(set_of(set), (uint64_t)n, 0) ==
                    (times * (n / low) + n % 2 - weight * (n / (low * ratio)) < 4);
        CHECK(right, "round %d", round);
        upc_set_free(set);
    }
}

/* With z beside it, x is neither divided nor alone with multiples of the unit. */
static void low_digits_are_dropped(void) {
    static const char *const sets[] = {"/(10)+1?/", "/1.*01./", "~/.*11.*/"};
    static const char *const joints[] = {"n == X / U",
                                         "n + 1 == X / U % 3",
                                         "exists r: X == U*n + r and r < U",
                                         "exists r in {3..200}: X + r == U*n",
                                         "X == U*n + C",
                                         "X + U*n == 9*U + C",
                                         "X != U*n + C and X < 3*U",
                                         "X + C == U*n",
                                         "U*n <= X and X < U*n + U",
                                         "U*n < X and X <= U*n + U",
                                         "U*n + X < 7*U and X > 2*U",
                                         "X == U*n + C and X / U > 2*n - 9"};
    for (int round = 0; round < 80; round++) {
        char forms[2][100] = {"", ""};
        for (int i = 0; i < 2; i++)
            for (const char *c = joints[(size_t)round % COUNT_OF(joints)]; *c; c++)
                (void)snprintf(forms[i] + strlen(forms[i]), 10,
                               *c != 'X' ? "%c"
                               : i       ? "(x + z)"
                                         : "x",
                               *c);
        const uint32_t unit = 128 * (1 + random_below(3));
        const uint32_t constant = random_below(300);
        const char *set = sets[random_below(3)];
        const upc_order order = random_order();
        check_same(compiled(2, order, "const U = %u; const C = %u; exists x in %s: %s", unit,
                            constant, set, forms[0]),
                   compiled(2, order, "const U = %u; const C = %u; exists x in %s, z in /0/: %s",
                            unit, constant, set, forms[1]),
                   round);
    }
}

static void variables_count_from_their_bounds(void) {
    for (int round = 0; round < 100; round++) {
        const int64_t p = 1 + random_below(9);
        const int64_t q = 1 + random_below(9);
        const int64_t ratio = 1 + random_below(3);
        const int64_t gap = (int64_t)random_below(5) - 2;
        upc_set *set = compiled(3, random_order(),
                                "exists a, b: n == %ld*a + %ld*b and %s %ld*b + %ld and a <= 4*b",
                                p, q, round % 2 ? "a >" : "a <", ratio, gap);
        bool right = set != NULL;
        for (int64_t n = 0; right && n < 150; n++) {
            bool found = false;
            for (int64_t b = 0, a = 0; q * b <= n; b++)
                found |= (n - q * b) % p == 0 && (a = (n - q * b) / p) <= 4 * b &&
                         (round % 2 ? a > ratio * b + gap : a < ratio * b + gap);
            right = accepts_number(set_of(set), (uint64_t)n, 0) == found;
        }
        CHECK(right, "round %d", round);
        upc_set_free(set);
    }
}

const Test TESTS[] = {TEST(low_digits_are_dropped),
                      TEST(variables_count_from_their_bounds),
                      TEST(quotients_make_remainders),
                      TEST(congruences_merge),
                      TEST(an_equation_gives_fields),
                      TEST(a_predicate_takes_fields_in),
                      {0}};
