/* A user of every call in release 1.0, built against that release's header. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <upc/upc.h>

#define EXPECT(condition) expect(condition, #condition)

static void expect(bool holds, const char *condition) {
    if (!holds) {
        (void)fprintf(stderr, "failed: %s\n", condition);
        exit(1);
    }
}

static bool take_text(char **text, const char *expected) {
    const bool same = *text && strcmp(*text, expected) == 0;
    free(*text);
    *text = NULL;
    return same;
}

static void count_message(void *count, upc_message kind, const char *text) {
    *(int *)count += kind == UPC_MESSAGE_ERROR && text[0];
}

static bool add_up(void *sum, const char *number) {
    *(long *)sum += strtol(number, NULL, 10);
    return *(long *)sum < 50;
}

static bool count_bytes(void *count, const char *bytes, size_t length) {
    *(size_t *)count += length;
    return bytes != NULL;
}

static void ask(const upc_set *set) {
    EXPECT(strcmp(upc_set_name(set), "late") == 0 && upc_set_base(set) == 2);
    EXPECT(upc_set_order(set) == UPC_ORDER_LSD && upc_set_states(set) == 8);
    const upc_verdict *verdict = NULL;
    EXPECT(upc_set_verdict(set, &verdict) == UPC_OK && verdict->periodic && !verdict->finite);
    EXPECT(strcmp(verdict->period, "12") == 0 && strcmp(verdict->threshold, "6") == 0);
    EXPECT(strcmp(verdict->residue_count, "1") == 0 && !verdict->condition);
    char *text = NULL;
    EXPECT(upc_set_formula(set, &text) == UPC_OK && take_text(&text, "n % 12 == 5 and n >= 17"));
    EXPECT(upc_set_count(set, "100", &text) == UPC_OK && take_text(&text, "7"));
    bool member = false;
    EXPECT(upc_set_contains(set, "29", &member) == UPC_OK && member);
    long sum = 0;
    EXPECT(upc_set_list(set, UPC_LIST_MEMBERS, add_up, &sum) == UPC_OK && sum == 17 + 29 + 41);
    const upc_write_options options = {.prefix = "late", .header = "late.h", .small = true};
    for (int format = UPC_FORMAT_DOT; format <= UPC_FORMAT_C_DECLARATIONS; format++) {
        size_t bytes = 0;
        EXPECT(upc_set_write(set, (upc_format)format, &options, count_bytes, &bytes) == UPC_OK);
        EXPECT(bytes > 0);
    }
}

static void derive(const upc_set *set, const upc_set *other) {
    upc_set *made[3] = {NULL, NULL, NULL};
    EXPECT(upc_set_convert(set, 10, UPC_ORDER_MSD, &made[0]) == UPC_OK);
    EXPECT(upc_set_complement(made[0], &made[1]) == UPC_OK && upc_set_base(made[1]) == 10);
    EXPECT(upc_set_combine(other, UPC_INTERSECTION, made[1], &made[2]) == UPC_OK);
    char *least = NULL;
    EXPECT(upc_set_compare(set, made[0], &least) == UPC_OK && !least);
    EXPECT(upc_set_compare(other, made[2], &least) == UPC_OK && take_text(&least, "53"));
    for (int i = 0; i < 3; i++)
        upc_set_free(made[i]);
}

/* The argument is the path of sparse.up. */
int main(int argc, char **argv) {
    upc_context *context = upc_context_new();
    EXPECT(context && argc == 2 && upc_version()[0] == UPC_VERSION[0]);
    int errors = 0;
    upc_context_set_listener(context, UPC_MESSAGE_ERROR, count_message, &errors);
    upc_context_set_limits(context, 1000, 0);

    static const char text[] = "set late = n % 12 == 5 and n > 6; set all = ~{}; assert 17 in late";
    const upc_options options = {.set = "late", .base = 2, .order = UPC_ORDER_LSD};
    upc_set *set = NULL;
    upc_set *other = NULL;
    size_t held = 0;
    EXPECT(upc_compile_text(context, "a.up", text, sizeof text - 1, &options, &set) == UPC_OK);
    EXPECT(upc_context_assertions(context, &held) == 1 && held == 1);
    EXPECT(upc_compile_file(context, argv[1], NULL, &other) == UPC_OK);
    EXPECT(strcmp(upc_context_input(context, 0), argv[1]) == 0 && !upc_context_input(context, 1));
    ask(set);
    derive(set, other);

    char *value = NULL;
    EXPECT(upc_evaluate(context, "2^10", &value) == UPC_OK && take_text(&value, "1024"));
    EXPECT(upc_evaluate(context, "2^", &value) == UPC_ERROR_INPUT && errors == 1);
    EXPECT(upc_context_error(context)[0] != '\0');
    upc_context_cancel(context);
    EXPECT(upc_evaluate(context, "1", &value) == UPC_ERROR_CANCELLED);
    upc_set_free(set);
    upc_set_free(other);
    upc_context_free(context);
    return 0;
}
