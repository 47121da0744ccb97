#include "harness/oracle.h"
#include "harness/sets.h"
#include "numbers/padding.h"

enum { STATES = 7, MOST = 300 };

static bool accepts_any_spelling(Set words, uint64_t number) {
    for (unsigned zeros = 0; zeros <= STATES; zeros++)
        if (accepts_number(words, number, zeros))
            return true;
    return false;
}

static void check_readings(Set words) {
    Dfa *as_written = read_as_written(ctx, words.dfa, words.order);
    Dfa *padded = read_padded(ctx, words.dfa, words.order);
    uint64_t first = MOST;
    for (uint64_t n = MOST; n-- > 0;) {
        const bool usual = accepts_number(words, n, n == 0);
        CU_ASSERT_EQUAL(accepts_number(with_dfa(words, as_written), n, random_below(3)), usual);
        CU_ASSERT_EQUAL(accepts_number(with_dfa(words, padded), n, random_below(3)),
                        accepts_any_spelling(words, n));
        first = usual != accepts_any_spelling(words, n) ? n : first;
    }
    mpz_t least;
    mpz_init(least);
    const bool differ = readings_differ(ctx, words.dfa, words.order, least);
    CU_ASSERT_EQUAL(differ, !dfa_identical(as_written, padded));
    if (differ)
        CU_ASSERT_EQUAL(MIN(mpz_get_ui(least), MOST), first);
    mpz_clear(least);
    dfa_free(ctx, as_written);
    dfa_free(ctx, padded);
}

static void both_readings_agree_with_running_the_words(void) {
    for (int round = 0; round < 1500; round++) {
        Dfa *words = random_dfa(1 + random_below(STATES), 2 + random_below(2));
        check_readings(set_in(words, notation_of_base(words->letters, random_order())));
        dfa_free(ctx, words);
    }
}

const Test TESTS[] = {TEST(both_readings_agree_with_running_the_words), {0}};
