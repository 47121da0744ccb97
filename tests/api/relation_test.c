/* Relations through the public interface: files, formulas and witnesses are read back as text. */
#include <stdlib.h>
#include <string.h>

#include "harness/relations.h"
#include "harness/sets.h"

static upc_set *relation_from(Tracks tracks, Dfa *dfa) {
    char name[] = "made";
    Signature signature = {tracks, (const char *const[]){"x", "y", "z"}};
    const upc_set model = {.ctx = ctx,
                           .kind = UPC_KIND_RELATION,
                           .signature = &signature,
                           .ordered = true,
                           .name = name,
                           .file = name};
    return set_like(&model, dfa, tracks.order);
}

static upc_set *read_back(const char *text) {
    upc_set *set = NULL;
    if (text)
        upc_compile_text(ctx, "back", text, strlen(text), NULL, &set);
    return set;
}

static void check_round_trip(const upc_set *set, upc_format format) {
    char *text = written(set, format, NULL);
    upc_set *back = read_back(text);
    CHECK(back && tracks_alike(relation_of(set).tracks, relation_of(back).tracks) &&
              same_automaton(set, back),
          "%.600s\n%s", text ? text : "", upc_context_error(ctx));
    upc_set_free(back);
    free(text);
}

static void files_read_back(void) {
    for (int round = 0; round < 60; round++) {
        const Tracks tracks = random_tracks(2 + random_below(2));
        upc_set *set = relation_from(tracks, random_relation(tracks, 1 + random_below(4)));
        check_round_trip(set, UPC_FORMAT_WALNUT);
        check_round_trip(set, UPC_FORMAT_XML);
        upc_set_free(set);
    }
}

/* The text is compiled by the language, which shares no code with the search. */
static void formulas_read_back(void) {
    for (uint32_t round = 0; round < 30; round++) {
        Arena arena = arena_open(ctx);
        const bool plain = round % 3 > 0;
        const Numeration numeration =
            plain ? numeration_of_base(2 + round % 2) : random_tracks(1).numerations[0];
        const Tracks tracks = tracks_in(numeration, plain ? 1 + round % 3 : 2, UPC_ORDER_MSD);
        const Condition *formula = random_condition(&arena, tracks.count, plain ? 3 : 2);
        upc_set *set = relation_from(tracks, condition_dfa(ctx, tracks, formula));
        check_round_trip(set, UPC_FORMAT_UP);
        upc_set_free(set);
        arena_close(&arena);
    }
}

/* Every way to print a list of values of a difference. */
static void lists_of_differences_read_back(void) {
    static const int64_t DIFFERENCE[] = {1, -2};
    for (int round = 0; round < 60; round++) {
        Arena arena = arena_open(ctx);
        const Tracks tracks = tracks_in(numeration_of_base(2), 2, UPC_ORDER_MSD);
        Cuts cuts = {0};
        for (uint32_t i = random_below(10); i-- > 0;)
            (void)VEC_PUSH(ctx, cuts, big_of(&arena, (int64_t)random_below(16) - 8));
        const Condition *atom =
            condition_atom(&arena, 2, DIFFERENCE, ranges_from_cuts(&arena, &cuts, round % 2, NULL));
        upc_set *set = relation_from(tracks, condition_dfa(ctx, tracks, atom));
        upc_set *back = compiled(2, UPC_ORDER_MSD, "{ (x, y) : %s }", condition_text(tracks, atom));
        CHECK(same_automaton(set, back), "%s", condition_text(tracks, atom));
        upc_set_free(back);
        upc_set_free(set);
        arena_close(&arena);
    }
}

static void awkward_relations_read_back(void) {
    static const char *const TEXTS[] = {
        "{ (x, y) : x % 31 == 2 * (y % 13) }",
        "{ (x, y) : x < 60 and y < 60 and (x, y) in /[^<1,1>]*/ or x > y + 70 }",
        "{ (x, y) : x < 2^50 and y < 2^50 and (x, y) in /[^<1,0>]*/ }",
        "{ (x@3, y) : x % 4 == 1 xor y > 7 }", "{ (x, y) : x + y <= 10^25 and x > y + 10^12 }"};
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        upc_set *set = compiled(2, UPC_ORDER_MSD, "%s", TEXTS[i]);
        check_round_trip(set, UPC_FORMAT_UP);
        upc_set_free(set);
    }
}

static void witnesses_are_not_periodic(void) {
    static const struct {
        const char *base, *text, *condition;
    } CASES[] = {{"2", "{ (x, y) : y == 2*x + 5 and x in /10*/ or x > y }", "line"},
                 {"2", "{ (t, s) : exists p in /10*/: t < p <= s }", "line"},
                 {"-2", "{ (x, y) : x + y == 3 and x in /10*/ or x + y > 9 }", "line"},
                 {"fib", "padded /(<0,0>|<0,1><1,0>)*/", "shadow"},
                 {"fib", "{ (x, y) : exists z: (x, z) in padded /(<0,0>|<0,1><1,0>)*/ and y <= z }",
                  "boundary"},
                 {"2", "padded /.*<0,1><0,0>*/", "gaps"},
                 {"2", "{ (x@4, y) : (x, y) in padded /(<0,0>|<1,1>)*/ }", "shadow"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        upc_set *set = compiled(0, UPC_ORDER_ANY, "base %s; %s", CASES[i].base, CASES[i].text);
        const upc_definability *verdict = NULL;
        if (set)
            upc_set_definability(set, true, &verdict);
        CHECK(verdict && verdict->witness && strcmp(verdict->condition, CASES[i].condition) == 0,
              "%s", CASES[i].text);
        if (verdict && verdict->witness) {
            upc_set *witness = compiled(0, UPC_ORDER_ANY, "base %s; set R = %s; %s", CASES[i].base,
                                        CASES[i].text, verdict->witness);
            const upc_verdict *periodicity = NULL;
            CHECK(witness && upc_set_verdict(witness, &periodicity) == UPC_OK &&
                      !periodicity->periodic,
                  "%s", verdict->witness);
            upc_set_free(witness);
        }
        upc_set_free(set);
    }
}

static void combines_and_compares(void) {
    upc_set *less = compiled(2, UPC_ORDER_LSD, "{ (x, y) : x < y }");
    upc_set *near = compiled(0, UPC_ORDER_MSD, "base fib; { (a, b) : a <= b + 100 }");
    upc_set *expected = compiled(3, UPC_ORDER_MSD, "{ (x, y) : y <= x <= y + 100 and x != 1000 }");
    upc_set *numbers = compiled(2, UPC_ORDER_ANY, "n > 3");
    upc_set *others = NULL;
    upc_set *band = NULL;
    char *least = NULL;
    CU_ASSERT_EQUAL_FATAL(upc_set_complement(less, &others), UPC_OK);
    CU_ASSERT_EQUAL_FATAL(upc_set_combine(near, UPC_INTERSECTION, others, &band), UPC_OK);
    CU_ASSERT_STRING_EQUAL(upc_set_variable(band, 1), "b");
    CU_ASSERT_PTR_NULL(upc_set_variable(band, 2));
    CU_ASSERT_EQUAL_FATAL(upc_set_compare(band, expected, &least), UPC_OK);
    CHECK(least && strcmp(least, "1000 900") == 0, "%s", least ? least : "equal");
    free(least);
    bool member = false;
    CU_ASSERT(upc_set_contains(band, "(7, 5)", &member) == UPC_OK && member);
    CU_ASSERT(upc_set_contains(band, "5 7", &member) == UPC_OK && !member);
    CU_ASSERT_EQUAL(upc_set_contains(band, "5", &member), UPC_ERROR_INPUT);
    CU_ASSERT_EQUAL(upc_set_compare(band, numbers, &least), UPC_ERROR_INPUT);
    const upc_verdict *verdict = NULL;
    CU_ASSERT_EQUAL(upc_set_verdict(band, &verdict), UPC_ERROR_INPUT);
    upc_set *const all[] = {less, near, expected, numbers, others, band};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        upc_set_free(all[i]);
}

const Test TESTS[] = {TEST(files_read_back),
                      TEST(formulas_read_back),
                      TEST(lists_of_differences_read_back),
                      TEST(awkward_relations_read_back),
                      TEST(witnesses_are_not_periodic),
                      TEST(combines_and_compares),
                      {0}};
