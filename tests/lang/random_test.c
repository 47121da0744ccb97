/* Random specifications against direct evaluation. */
#include <stdlib.h>
#include <unistd.h>

#include "harness/expression.h"
#include "harness/oracle.h"
#include "harness/sets.h"

static bool agrees(const upc_set *set, const Expression *formula, const char *text, bool logic) {
    for (unsigned i = 0; i < (logic ? 50 : 200); i++) {
        const uint64_t n = logic || i < 150 ? i : random_word() >> (24 + random_below(32));
        if (!CHECK(accepts_number(set_of(set), n, i % 3) == formula_holds(formula, (int64_t)n),
                   "at %lu in base %u, %s:\n%s", n, upc_set_base(set), order_name(set->order),
                   text))
            return false;
    }
    return true;
}

/* Some formulas are too large for a quick test; nine in ten must not be. */
static void check_formulas(int rounds, bool logic) {
    char path[] = "/tmp/upc-test-XXXXXX";
    CU_ASSERT_EQUAL(close(mkstemp(path)), 0);
    upc_context_set_limits(ctx, 20000, 0);
    int checked = 0;
    for (int round = 0; round < rounds; round++) {
        const uint32_t base = logic && round % 4 ? 2 + random_below(2) : random_base();
        Expression *formula = random_formula(base, random_below(4), logic);
        char *text = NULL;
        size_t length = 0;
        FILE *out = open_memstream(&text, &length);
        if (logic)
            print_preamble(out, base, path);
        (void)fputs("{ n : ", out);
        print_expression(out, formula);
        CU_ASSERT(fputs(" }", out) >= 0 && fclose(out) == 0);
        upc_set *set = compiled(base, (upc_order)(round % 3), "%s", text);
        CHECK(set || ctx->failure.too_large, "%s", text);
        checked += set && agrees(set, formula, text, logic);
        upc_set_free(set);
        expression_free(formula);
        free(text);
    }
    CHECK(10 * checked > 9 * rounds, "%d of %d were checked", checked, rounds);
    CU_ASSERT_EQUAL(remove(path), 0);
}

static void formulas_of_one_variable(void) {
    check_formulas(1500, false);
}

static void formulas_with_quantifiers(void) {
    check_formulas(1000, true);
}

const Test TESTS[] = {TEST(formulas_of_one_variable), TEST(formulas_with_quantifiers), {0}};
