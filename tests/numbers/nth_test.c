#include <stdlib.h>
#include <string.h>

#include "harness/oracle.h"
#include "harness/sets.h"

enum { LISTED = 60 };

typedef struct List {
    char *members[LISTED];
    size_t count;
} List;

static bool keep(void *data, const char *member) {
    List *list = data;
    list->members[list->count++] = strdup(member);
    return list->count < LISTED;
}

static void expect_nth(const upc_set *set, const char *k, const char *expected, const char *text) {
    char *member = NULL;
    const upc_status status = upc_set_nth(set, k, &member);
    CHECK(status == UPC_OK &&
              (member && expected ? strcmp(member, expected) == 0 : member == expected),
          "member %.40s of %s is %.40s, not %.40s", k, text, expected ? expected : "none",
          member ? member : "none");
    free(member);
}

/* Takes over the set. Where the list ends, there is no next member. */
static void compare_with_list(upc_set *set, size_t stride, const char *text) {
    List list = {.count = 0};
    CHECK(set && upc_set_list(set, UPC_LIST_MEMBERS, keep, &list) == UPC_OK, "%s", text);
    for (size_t i = 0; set && i <= list.count && i < LISTED; i++) {
        char k[32];
        (void)snprintf(k, sizeof k, "%zu", i + 1);
        if (i % stride == 0 || i == list.count)
            expect_nth(set, k, i < list.count ? list.members[i] : NULL, text);
    }
    for (size_t i = 0; i < list.count; i++)
        free(list.members[i]);
    upc_set_free(set);
}

static void agrees_with_the_list(void) {
    for (int round = 0; round < 150; round++) {
        const Notation notation = notation_of_base(random_base(), random_order());
        compare_with_list(set_from(random_set(1 + random_below(6), notation), notation.order), 1,
                          "a random set");
        const char *text = random_periodic_text();
        compare_with_list(compiled(random_base(), random_order(), "%s", text), 1, text);
    }
}

static void agrees_in_other_numerations_and_for_relations(void) {
    static const char *const texts[] = {"base fib; n % 7 == 3 or n == 1",
                                        "base pell; /1.*0/",
                                        "base -2; n % 3 == 1 and n > -30",
                                        "base -3; /.*1/",
                                        "base -2; -9 < n and n < 20",
                                        "base -2; n != n",
                                        "base -10; n < 0",
                                        "base 2; { (x, y) : y == 3*x }",
                                        "base 3; { (x, y, z) : x + y == z }",
                                        "base 2; { (x, y) : x < y and y < 6 }",
                                        "base -2; { (x, y) : x + y < 2 }",
                                        "{ (x@fib, y@-2) : x % 2 == 1 and y != 0 }"};
    for (size_t i = 0; i < 2 * COUNT_OF(texts); i++)
        compare_with_list(compiled(0, i % 2 ? UPC_ORDER_LSD : UPC_ORDER_MSD, "%s", texts[i / 2]),
                          strchr(texts[i / 2], '{') ? 7 : 1, texts[i / 2]);
}

/* Without the digit 9, the k-th number from 0 is k in base 9. With little memory, few rows are
 * kept. */
static void finds_huge_members(void) {
    mpz_t k;
    mpz_init(k);
    mpz_ui_pow_ui(k, 7, 3000);
    char *expected = mpz_get_str(NULL, 9, k);
    mpz_add_ui(k, k, 1);
    char *place = mpz_get_str(NULL, 10, k);
    const int64_t limit = ctx->max_memory;
    for (int round = 0; round < 4; round++) {
        upc_set *set = compiled(10, round % 2 ? UPC_ORDER_LSD : UPC_ORDER_MSD, "~/.*9.*/");
        ctx->max_memory = round < 2 ? limit : 400 << 10;
        expect_nth(set, place, expected, "the numbers without 9");
        ctx->max_memory = limit;
        upc_set_free(set);
    }
    free(place);
    free(expected);
    mpz_clear(k);
}

static void counts_from_one(void) {
    upc_set *set = compiled(10, UPC_ORDER_MSD, "n > 4");
    char *member = NULL;
    CU_ASSERT_EQUAL(upc_set_nth(set, "0", &member), UPC_ERROR_INPUT);
    CU_ASSERT_EQUAL(upc_set_nth(set, "-1", &member), UPC_ERROR_INPUT);
    CU_ASSERT_PTR_NULL(member);
    expect_nth(set, "1", "5", "n > 4");
    upc_set_free(set);
}

const Test TESTS[] = {TEST(agrees_with_the_list),
                      TEST(agrees_in_other_numerations_and_for_relations),
                      TEST(finds_huge_members),
                      TEST(counts_from_one),
                      {0}};
