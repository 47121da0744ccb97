/* The C output, compiled by several compilers and held against the library. */
#include "codegen/c_batch.h"

typedef struct Example {
    unsigned base;
    upc_order order; /* if any, it is chosen at random */
    const char *text;
} Example;

static const Example EDGES[] = {
    {10, UPC_ORDER_ANY, "{}"},
    {256, UPC_ORDER_ANY, "~{}"},
    {10, UPC_ORDER_ANY, "{0}"},
    {10, UPC_ORDER_ANY, "n % 4 == 0 and (n % 100 != 0 or n % 400 == 0) and n >= 1583"},
    {10, UPC_ORDER_MSD, "n % 97 == 1"},
    {256, UPC_ORDER_MSD, "n % 11 != 3"},
    {10, UPC_ORDER_MSD, "/.*77.*3/"},
    {10, UPC_ORDER_LSD, "/.*77.*3/"},
    {10, UPC_ORDER_LSD, "n % 100000 in { 0, 99999 } or n % 7 == 2"},
    {2, UPC_ORDER_MSD, "n % 65536 != 5 and n % 7 != 3 and n != 12"},
    {10, UPC_ORDER_ANY, "n % 100 == 0 or n % 7 == 0"},
    {2, UPC_ORDER_ANY, "{ 18446744073709551614, 18446744073709551615, 18446744073709551616 }"},
    {10, UPC_ORDER_ANY, "n % 7 == 3 and n >= 18446744073709551600"},
    {10, UPC_ORDER_ANY, "n % 7 == 3 and n >= 9223372036854775000"},
    {3, UPC_ORDER_ANY, "n % 5 == 1 xor n >= 10^30"},
    {10, UPC_ORDER_ANY, "n % 10^30 in { 7, 100..200 }"},
    {2, UPC_ORDER_ANY, "n % 2^64 == 18446744073709551615"},
    {10, UPC_ORDER_ANY, "n % 10^19 == 9000000000000000000"},
    {16, UPC_ORDER_ANY, "n % 2^29 in { 5, 70000, 536870911 }"},
    {10, UPC_ORDER_ANY, "n % 3 == 0 xor n in { 9, 1000, 123456789 }"},
    {10, UPC_ORDER_ANY, "n < 1000000 and n % 7 == 0 or n >= 1000000000 and n % 3 == 1"},
    {10, UPC_ORDER_ANY, "/[137]{1,12}/"},
    {10, UPC_ORDER_ANY, "/[137]{1,4}/"},
    {10, UPC_ORDER_ANY, "/.*7.{8}/"},
    {10, UPC_ORDER_MSD, "/.*7.*/ & { n : n % 331 == 1 }"},
    {10, UPC_ORDER_MSD, "n % 10000 in { 3, 90, 700 } or n % 101 in { 3, 9, 50 }"},
    {10, UPC_ORDER_ANY, "/10*/"},
    {2, UPC_ORDER_MSD, "/0*1(0*10*1)*0*/"},
    {2, UPC_ORDER_LSD, "/1.*0110.*/"},
    {3, UPC_ORDER_ANY, "/[02]*/"},
    {16, UPC_ORDER_MSD, "/.*c0.*f/"},
    {16, UPC_ORDER_LSD, "/.*c0.*f/"},
    {36, UPC_ORDER_ANY, "/[a-z].*[0-9]/"},
    {100, UPC_ORDER_ANY, "/.*<99>.*/"},
    {129, UPC_ORDER_ANY, "/.*<128>.*1/"},
    {256, UPC_ORDER_ANY, "/[<128>-<255>].*/"},
    {2, UPC_ORDER_MSD, "n % 65537 in { 0, 1, 3 }"},
};

static const unsigned BASES[] = {2, 2, 3, 4, 7, 10, 10, 11, 16, 17, 36, 37, 128, 200, 256};

static upc_set *compile(const char *name, Example example) {
    upc_options options = {.base = example.base, .order = example.order};
    if (example.order == UPC_ORDER_ANY)
        options.order = random_below(2) ? UPC_ORDER_MSD : UPC_ORDER_LSD;
    upc_set *set = NULL;
    const upc_status status =
        upc_compile_text(ctx, name, example.text, strlen(example.text), &options, &set);
    CHECK(status == UPC_OK, "%s: %s", example.text, upc_context_error(ctx));
    return set;
}

static void add_example(Batch *batch, Example example, bool small) {
    char prefix[32];
    (void)snprintf(prefix, sizeof prefix, "s%zu", batch->count);
    upc_set *set = compile("example.up", example);
    if (set)
        batch_add(batch, set, example.text, random_below(2),
                  (upc_write_options){.prefix = prefix, .small = small}, prefix);
}

static void random_atom(char *text, size_t size, unsigned base) {
    const uint32_t a = random_below(base);
    const uint32_t b = random_below(base);
    const uint32_t modulus = 2 + random_below(base > 36 ? 4 : 12);
    const uint64_t bound = random_word() >> (base > 36 ? 48 : random_below(64));
    switch (random_below(6)) {
    case 0:
        (void)snprintf(text, size, "n in /.*<%u><%u>.*/", a, b);
        break;
    case 1:
        (void)snprintf(text, size, "n in /1(.[^<%u>])*<%u>?/", a, b);
        break;
    case 2:
        (void)snprintf(text, size, "n >= %" PRIu64, bound);
        break;
    case 3:
        (void)snprintf(text, size, "n in { %u, %u..%" PRIu64 " }", a, b, bound / 2 + base);
        break;
    default:
        (void)snprintf(text, size, "n %% %u == %u", modulus, random_below(modulus));
    }
}

static void add_random(Batch *batch, bool small) {
    static const char *const CONNECTIVES[] = {"and", "or", "xor", "and not"};
    const unsigned base = BASES[random_below(COUNT_OF(BASES))];
    char left[LINE / 4];
    char right[LINE / 4];
    char text[LINE];
    random_atom(left, sizeof left, base);
    random_atom(right, sizeof right, base);
    (void)snprintf(text, sizeof text, "%s %s %s", left,
                   CONNECTIVES[random_below(COUNT_OF(CONNECTIVES))], right);
    add_example(batch, (Example){base, UPC_ORDER_ANY, text}, small);
}

static void add_awkward_names(Batch *batch) {
    static const struct {
        const char *name, *prefix;
    } NAMES[] = {
        {"2-my table", "set_2_my_table"},
        {"int", "int"},
        {"__a__b_", "a_b"},
        {"caf\xc3\xa9\xff", "cafu00e9u00ff"},
        {"*/ /*/ \" ?\?/\n%s @$\\", "s"},
        {"\"", "set"},
    };
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        const Example example = {10, UPC_ORDER_ANY, "/10*/ | /* ?\?/\n\\\n */ /2.*/"};
        const bool unfit_header = strchr(NAMES[i].name, '"') != NULL;
        upc_set *set = compile(NAMES[i].name, example);
        const upc_write_options options = {
            .prefix = NAMES[i].name, .header = unfit_header ? NAMES[i].name : NULL, .small = true};
        if (set)
            batch_add(batch, set, example.text, unfit_header, options, NAMES[i].prefix);
    }
}

static void compiled_code_agrees_with_the_library(void) {
    Batch batch;
    batch_open(&batch);
    for (size_t i = 0; i < COUNT_OF(EDGES); i++)
        add_example(&batch, EDGES[i], false);
    for (size_t i = random_below(4); i + 1 < COUNT_OF(EDGES); i += 4)
        add_example(&batch, EDGES[i], true);
    for (size_t i = 0; i < 24; i++)
        add_random(&batch, i % 4 == 0);
    add_awkward_names(&batch);
    batch_close(&batch);
}

static char *header_of(const char *specification, bool small) {
    char *text = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&text, &length);
    upc_set *set = compile("origin.up", (Example){10, UPC_ORDER_MSD, specification});
    const upc_write_options options = {.prefix = "t", .small = small};
    CU_ASSERT(set && upc_set_write(set, UPC_FORMAT_H, &options, to_file, file) == UPC_OK);
    CU_ASSERT(fclose(file) == 0);
    upc_set_free(set);
    return text;
}

static void header_has_what_it_should(void) {
    static const struct {
        const char *specification, *part;
        bool small, present;
    } CASES[] = {
        {"n % 12 == 5 and n >= 17", "origin.up", false, true},
        {"n % 12 == 5 and n >= 17", "T_PERIOD UINT64_C(12)\n", true, true},
        {"n % 12 == 5 and n >= 17", "T_THRESHOLD UINT64_C(6)\n", true, true},
        {"n % 10^20 == 5", "T_PERIOD", false, false},
        {"n >= 2^64", "T_THRESHOLD", false, false},
        {"/.*7.*/", "T_PERIOD", false, false},
        {"/.*[05]/", "return n % 5u == 0u;", false, true},
        {"/.*[05]/", "return n % 5u == 0u;", true, false},
        {"/.*7.*/", "t_jumps", false, true},
        {"/.*7.*/", "t_jumps", true, false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        char *text = header_of(CASES[i].specification, CASES[i].small);
        CHECK((strstr(text, CASES[i].part) != NULL) == CASES[i].present, "`%s` for %s",
              CASES[i].part, CASES[i].specification);
        free(text);
    }
}

const Test TESTS[] = {
    TEST(compiled_code_agrees_with_the_library), TEST(header_has_what_it_should), {0}};
