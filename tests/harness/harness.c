#include "harness/harness.h"

#include <CUnit/Basic.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "api/internal.h"

Context *ctx;
static uint64_t seed;

uint64_t random_word(void) {
    uint64_t word = seed += 0x9e3779b97f4a7c15U;
    word = (word ^ word >> 32) * 0xd6e8feb86659fd93U;
    word = (word ^ word >> 32) * 0xd6e8feb86659fd93U;
    return word ^ word >> 32;
}

uint32_t random_below(uint32_t bound) {
    return (uint32_t)((random_word() >> 32) * bound >> 32);
}

bool check(bool holds, const char *file, unsigned line, const char *condition, const char *format,
           ...) {
    if (!holds) {
        va_list arguments;
        va_start(arguments, format);
        printf("\n%s:%u: ", file, line);
        vprintf(format, arguments);
        printf("\n%s%s\n", ctx->failure.text, ctx->error);
        va_end(arguments);
    }
    CU_assertImplementation(holds, line, condition, file, "", CU_FALSE);
    return holds;
}

static void set_up(void) {
    const char *chosen = getenv("UPC_SEED");
    seed = chosen ? strtoull(chosen, NULL, 10) : 1;
    ctx = upc_context_new();
}

static void tear_down(void) {
    names_free(ctx, &ctx->inputs);
    numerations_free(ctx);
    CHECK(ctx->memory == 0, "%lld bytes are still held", (long long)ctx->memory);
    upc_context_free(ctx);
}

int main(void) {
    if (CU_initialize_registry() != CUE_SUCCESS)
        return EXIT_FAILURE;
    CU_pSuite suite = CU_add_suite_with_setup_and_teardown("upc", NULL, NULL, set_up, tear_down);
    for (const Test *test = TESTS; test->name; test++)
        if (!CU_add_test(suite, test->name, test->run))
            return EXIT_FAILURE;
    (void)setvbuf(stdout, NULL, _IONBF, 0);
    CU_basic_set_mode(CU_BRM_VERBOSE);
    const bool passed = CU_basic_run_tests() == CUE_SUCCESS && CU_get_number_of_failures() == 0;
    CU_cleanup_registry();
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
