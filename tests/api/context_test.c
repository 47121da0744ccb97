#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "harness/sets.h"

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

const Test TESTS[] = {TEST(two_contexts_work_on_two_threads),
                      TEST(a_listener_can_cancel_and_the_context_lives_on),
                      TEST(sets_combine),
                      TEST(misuse_is_an_error),
                      {0}};
