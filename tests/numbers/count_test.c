#include "harness/oracle.h"
#include "harness/sets.h"
#include "numbers/count.h"
#include "numbers/counting.h"

static CountingMethod *const METHODS[] = {count_by_digits, count_by_halves, count_by_series};

/* A third of the bounds are mostly zeros, and a third mostly the greatest digit. */
static Counting random_counting(const Dfa *dfa, size_t length) {
    Counting counting = {.dfa = dfa, .order = random_order()};
    const uint32_t style = random_below(3);
    for (size_t i = 0; i < length; i++) {
        const uint32_t digit = style == 2 || random_below(20) == 0 ? random_below(dfa->letters)
                                                                   : style * (dfa->letters - 1);
        (void)VEC_PUSH(ctx, counting.bound, (uint8_t)digit);
    }
    return counting;
}

static uint64_t count_by_scanning(const Counting *c) {
    const size_t length = c->bound.count;
    uint64_t bound = 0;
    for (size_t i = length; i-- > 0;)
        bound = bound * c->dfa->letters + c->bound.at[i];
    uint64_t count = 0;
    for (uint64_t n = 0; n < bound; n++) {
        uint32_t word[8];
        for (uint64_t i = 0, rest = n; i < length; i++, rest /= c->dfa->letters)
            word[c->order == UPC_ORDER_LSD ? i : length - 1 - i] =
                (uint32_t)(rest % c->dfa->letters);
        uint32_t state = 0;
        for (size_t i = 0; i < length; i++)
            state = dfa_row(c->dfa, state)[word[i]];
        count += dfa_final(c->dfa, state);
    }
    return count;
}

static void each_method_agrees_with_scanning(void) {
    mpz_t count;
    mpz_init(count);
    for (int round = 0; round < 1000; round++) {
        Dfa *dfa = random_dfa(1 + random_below(12), 2 + random_below(3));
        Counting counting = random_counting(dfa, random_below(8));
        const uint64_t expected = count_by_scanning(&counting);
        for (size_t m = 0; m < COUNT_OF(METHODS); m++)
            CHECK(METHODS[m](ctx, &counting, count) && mpz_cmp_ui(count, expected) == 0,
                  "round %d, method %zu", round, m);
        VEC_FREE(ctx, counting.bound);
        dfa_free(ctx, dfa);
    }
    mpz_clear(count);
}

static void the_methods_agree_on_long_bounds(void) {
    mpz_t expected;
    mpz_t count;
    mpz_inits(expected, count, NULL);
    for (int round = 0; round < 100; round++) {
        Dfa *dfa = round % 25 == 0 ? random_dfa(1 + random_below(3), MAX_LETTERS)
                                   : random_dfa(1 + random_below(20), 2 + random_below(4));
        Counting counting = random_counting(dfa, random_below(2500));
        count_by_digits(ctx, &counting, expected);
        for (size_t m = 1; m < COUNT_OF(METHODS); m++)
            CHECK(METHODS[m](ctx, &counting, count) && mpz_cmp(count, expected) == 0,
                  "round %d, method %zu", round, m);
        VEC_FREE(ctx, counting.bound);
        dfa_free(ctx, dfa);
    }
    mpz_clears(expected, count, NULL);
}

/* Below 7 * 10^k - 1, there are 7 * 9^k - 1 numbers without a 7. */
static void check_sevens(upc_order order, unsigned long k, int64_t memory) {
    upc_set *set = compiled(10, order, "~/.*7.*/");
    mpz_t bound;
    mpz_t count;
    mpz_t expected;
    mpz_inits(bound, count, expected, NULL);
    mpz_ui_pow_ui(bound, 10, k);
    mpz_mul_ui(bound, bound, 7);
    mpz_sub_ui(bound, bound, 1);
    mpz_ui_pow_ui(expected, 9, k);
    mpz_mul_ui(expected, expected, 7);
    mpz_sub_ui(expected, expected, 1);
    const int64_t limit = ctx->max_memory;
    ctx->max_memory = ctx->memory + memory;
    CU_ASSERT(count_below(ctx, set_of(set), bound, count) && mpz_cmp(count, expected) == 0);
    ctx->max_memory = limit;
    mpz_clears(bound, count, expected, NULL);
    upc_set_free(set);
}

static void counts_below_a_huge_bound(void) {
    for (upc_order order = UPC_ORDER_LSD; order <= UPC_ORDER_MSD; order++)
        check_sevens(order, 100000, 100 << 20);
}

static void counts_in_little_memory(void) {
    for (upc_order order = UPC_ORDER_LSD; order <= UPC_ORDER_MSD; order++)
        check_sevens(order, 10000, 150 << 10);
}

static void counts_along_a_chain_of_states(void) {
    upc_set *set = compiled(10, UPC_ORDER_LSD, "n >= 3^40000");
    mpz_t bound;
    mpz_t count;
    mpz_inits(bound, count, NULL);
    mpz_ui_pow_ui(bound, 3, 40001);
    count_below(ctx, set_of(set), bound, count);
    mpz_mul_ui(bound, bound, 2);
    mpz_mul_ui(count, count, 3);
    CU_ASSERT(mpz_cmp(count, bound) == 0);
    mpz_clears(bound, count, NULL);
    upc_set_free(set);
}

const Test TESTS[] = {
    TEST(each_method_agrees_with_scanning), TEST(the_methods_agree_on_long_bounds),
    TEST(counts_below_a_huge_bound),        TEST(counts_in_little_memory),
    TEST(counts_along_a_chain_of_states),   {0}};
