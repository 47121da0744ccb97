#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "harness/sets.h"
#include "support/output.h"

static void *count_multiples(void *result) {
    static const char text[] = "base 2; exists x, y: n == 97 * x + 101 * y";
    upc_context *own = upc_context_new();
    upc_set *set = NULL;
    upc_set *again = NULL;
    upc_compile_text(own, NULL, text, strlen(text), NULL, &set);
    char *xml = written(set, UPC_FORMAT_XML, NULL);
    upc_compile_text(own, NULL, xml, strlen(xml), NULL, &again);
    upc_set_count(again, "9600", result);
    free(xml);
    upc_set_free(set);
    upc_set_free(again);
    upc_context_free(own);
    return NULL;
}

/* By Sylvester, half of the numbers below 96 * 100 are sums. */
static void two_contexts_work_on_two_threads(void) {
    pthread_t threads[2];
    char *counts[2] = {NULL, NULL};
    for (int i = 0; i < 2; i++)
        CU_ASSERT_EQUAL_FATAL(pthread_create(&threads[i], NULL, count_multiples, &counts[i]), 0);
    for (int i = 0; i < 2; i++) {
        CU_ASSERT_EQUAL(pthread_join(threads[i], NULL), 0);
        CU_ASSERT_STRING_EQUAL(counts[i], "4800");
        free(counts[i]);
    }
}

static void cancel_on_progress(void *data, upc_message kind, const char *text) {
    if (kind == UPC_MESSAGE_PROGRESS && strstr(text, " states, "))
        upc_context_cancel(data);
}

static void a_listener_can_cancel_and_the_context_lives_on(void) {
    upc_context_set_listener(ctx, UPC_MESSAGE_PROGRESS, cancel_on_progress, ctx);
    CU_ASSERT_PTR_NULL(compiled(2, UPC_ORDER_ANY, "/.*1.{40}/ & /1.{40}0.*/"));
    CU_ASSERT_EQUAL(ctx->failure.status, UPC_ERROR_CANCELLED);
    upc_context_set_listener(ctx, 0, NULL, NULL);
    upc_set *set = compiled(2, UPC_ORDER_ANY, "n > 1");
    CU_ASSERT_PTR_NOT_NULL(set);
    upc_set_free(set);
}

static void sets_combine(void) {
    static const char *const expected[] = {"n % 2 == 0 or n < 7", "{0, 2, 4, 6}",
                                           "n % 2 == 0 and n > 7", "n % 2 == 0 xor n < 7"};
    upc_set *even = compiled(3, UPC_ORDER_LSD, "n %% 2 == 0");
    upc_set *low = compiled(10, UPC_ORDER_MSD, "n < 7");
    for (upc_operation operation = UPC_UNION; operation <= UPC_SYMMETRIC_DIFFERENCE; operation++) {
        upc_set *combined = NULL;
        upc_set *direct = compiled(3, UPC_ORDER_LSD, "%s", expected[operation]);
        CU_ASSERT_EQUAL(upc_set_combine(even, operation, low, &combined), UPC_OK);
        CU_ASSERT(same_automaton(combined, direct));
        upc_set_free(combined);
        upc_set_free(direct);
    }
    upc_set_free(even);
    upc_set_free(low);
}

static bool refuse(void *data, const char *bytes, size_t length) {
    return !data && !bytes && !length;
}

static void misuse_is_an_error(void) {
    upc_set *set = compiled(2, UPC_ORDER_ANY, "/10*/");
    upc_set *result = set;
    bool member = true;
    CU_ASSERT_PTR_NULL(compiled(257, UPC_ORDER_ANY, "n > 1"));
    CU_ASSERT_PTR_NULL(compiled(2, (upc_order)3, "n > 1"));
    CU_ASSERT_EQUAL(upc_set_contains(set, "-1", &member), UPC_ERROR_INPUT);
    CU_ASSERT_EQUAL(upc_set_contains(set, "", &member), UPC_ERROR_INPUT);
    CU_ASSERT_EQUAL(upc_set_list(set, UPC_LIST_RESIDUES, NULL, NULL), UPC_ERROR_INPUT);
    CU_ASSERT_EQUAL(upc_set_convert(set, 1, UPC_ORDER_ANY, &result), UPC_ERROR_INPUT);
    CU_ASSERT_EQUAL(upc_set_combine(set, (upc_operation)9, set, &result), UPC_ERROR_INPUT);
    CU_ASSERT_EQUAL(upc_set_write(set, UPC_FORMAT_NONE, NULL, refuse, NULL), UPC_ERROR_INPUT);
    CU_ASSERT_STRING_EQUAL(upc_context_error(ctx), "error: there is no such format");
    CU_ASSERT_EQUAL(upc_set_write(set, UPC_FORMAT_DOT, NULL, refuse, NULL), UPC_ERROR_IO);
    CU_ASSERT_EQUAL(upc_set_write(set, UPC_FORMAT_DOT, NULL, NULL, NULL), UPC_ERROR_INPUT);
    CU_ASSERT_EQUAL(
        upc_set_write(set, UPC_FORMAT_DOT, &(upc_write_options){.reserved = {set}}, refuse, NULL),
        UPC_ERROR_INPUT);
    CU_ASSERT_EQUAL(upc_set_list(set, (upc_list)3, NULL, NULL), UPC_ERROR_INPUT);
    CU_ASSERT(!member && !result);
    upc_set_free(set);
}

static void messages_call_settings_what_the_caller_does(void) {
    upc_context_set_limits(ctx, 3, 0);
    CU_ASSERT_PTR_NULL(compiled(2, UPC_ORDER_ANY, "n %% 7 == 0"));
    CU_ASSERT_PTR_NOT_NULL(strstr(upc_context_error(ctx), "the limit that max_states sets"));
    upc_context_name_setting(ctx, UPC_SETTING_MAX_STATES, "the slider");
    CU_ASSERT_PTR_NULL(compiled(2, UPC_ORDER_ANY, "n %% 7 == 0"));
    CU_ASSERT_PTR_NOT_NULL(strstr(upc_context_error(ctx), "the limit that the slider sets"));
    CU_ASSERT_PTR_NULL(compiled(2, UPC_ORDER_ANY, "base 3; {1}"));
    CU_ASSERT_PTR_NULL(strstr(upc_context_error(ctx), "--"));
}

static void an_input_can_be_passed_back(void) {
    static const char path[] = SOURCE_DIR "/tests/fuzz/seeds/language/algebra.up";
    for (int round = 0; round < 3; round++) {
        upc_set *set = NULL;
        CU_ASSERT_EQUAL(upc_compile_file(ctx, round ? upc_context_input(ctx, 0) : path, NULL, &set),
                        UPC_OK);
        CU_ASSERT_STRING_EQUAL(upc_context_input(ctx, 0), path);
        upc_set_free(set);
    }
}

static void compile_nested(const char *start, const char *opening, const char *core,
                           const char *closing, const char *end) {
    enum { LEVELS = 1990 };
    Output text = output_open(ctx, NULL, NULL);
    put(&text, start);
    for (int i = 0; i <= 2 * LEVELS; i++)
        put(&text, i < LEVELS ? opening : i == LEVELS ? core : closing);
    put(&text, end);
    upc_set *set = NULL;
    const upc_verdict *verdict = NULL;
    CHECK(upc_compile_text(ctx, NULL, text.pending.at, text.pending.count, NULL, &set) == UPC_OK &&
              upc_set_verdict(set, &verdict) == UPC_OK,
          "%s: %.200s", opening, upc_context_error(ctx));
    upc_set_free(set);
    output_close(&text);
}

static void *compile_all_nested(void *unused) {
    compile_nested("", "exists x: ", "n > x", "", "");
    compile_nested("", "(n % 3 == 1 xor ", "n > 5", ")", "");
    compile_nested("", "(/1*/ | ", "{2}", ")", "");
    compile_nested("base 2; /", "(1|", "10", ")*", "/");
    return unused;
}

static void nesting_within_the_limit_needs_no_large_stack(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    CU_ASSERT(pthread_attr_init(&attributes) == 0 &&
              pthread_attr_setstacksize(&attributes, 128 << 10) == 0 &&
              pthread_create(&thread, &attributes, compile_all_nested, NULL) == 0 &&
              pthread_join(thread, NULL) == 0);
    (void)pthread_attr_destroy(&attributes);
}

const Test TESTS[] = {TEST(two_contexts_work_on_two_threads),
                      TEST(a_listener_can_cancel_and_the_context_lives_on),
                      TEST(sets_combine),
                      TEST(messages_call_settings_what_the_caller_does),
                      TEST(an_input_can_be_passed_back),
                      TEST(nesting_within_the_limit_needs_no_large_stack),
                      TEST(misuse_is_an_error),
                      {0}};
