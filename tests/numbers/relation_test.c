/* Listing, counting, flattening and regrouping, against a scan of all small tuples. */
#include "harness/oracle.h"
#include "harness/relations.h"
#include "numbers/box.h"
#include "numbers/flat.h"
#include "numbers/members.h"
#include "numbers/padding.h"
#include "numbers/regroup.h"
#include "numbers/tuple.h"

/* Every tuple below `side` in magnitude, in the order of listing, written out from its definition.
 */
static void scan_members(Arena *arena, Relation relation, int64_t side, Tuples *members) {
    const uint32_t arity = relation.tracks.count;
    const bool is_signed = tracks_signed(relation.tracks);
    for (int64_t top = 0; top < (is_signed ? 2 * side - 1 : side); top++) {
        int64_t rank[4] = {0};
        for (uint32_t i = arity; i > 0;) {
            Big tuple[4];
            bool reaches = false;
            for (i = 0; i < arity; i++) {
                tuple[i] = big_of(arena, !is_signed    ? rank[i]
                                         : rank[i] % 2 ? -rank[i] / 2 - 1
                                                       : rank[i] / 2);
                reaches |= rank[i] == top;
            }
            for (i = 0; reaches && i < arity && relation_contains(ctx, relation, tuple); i++)
                (void)VEC_PUSH(ctx, *members, tuple[i]);
            for (i = arity; i > 0 && rank[i - 1]++ == top; i--)
                rank[i - 1] = 0;
        }
    }
}

static void check_members(Relation relation, int64_t side) {
    const uint32_t arity = relation.tracks.count;
    Arena arena = arena_open(ctx);
    Tuples expected = {0};
    Tuples listed = {0};
    scan_members(&arena, relation, side, &expected);
    first_tuples(&arena, relation, expected.count / arity, &listed);
    bool same = listed.count == expected.count;
    for (size_t i = 0; i < expected.count && same; i++)
        same = mpz_cmp(&listed.at[i], &expected.at[i]) == 0;
    CHECK(same, "%zu of %zu", listed.count, expected.count);
    const Big bound = big_of(&arena, side);
    mpz_t count;
    mpz_init(count);
    CHECK(count_tuples(ctx, relation, &bound, count) &&
              mpz_cmp_ui(count, expected.count / arity) == 0,
          "below %ld", side);
    mpz_clear(count);
    VEC_FREE(ctx, expected);
    VEC_FREE(ctx, listed);
    arena_close(&arena);
}

static void lists_and_counts(void) {
    for (int round = 0; round < 150; round++) {
        const Tracks tracks = random_tracks(2 + random_below(2));
        Dfa *dfa = random_relation(tracks, 1 + random_below(6));
        check_members((Relation){dfa, tracks}, random_below(tracks.count == 2 ? 30 : 8));
        dfa_free(ctx, dfa);
    }
}

/* The members are the (x, y) with x in some ranges, and y below 3. */
static Dfa *strip(Arena *arena, Tracks tracks, const Ranges *ranges, bool bounded) {
    const Big three = big_of(arena, 3);
    const Ranges low = ranges_interval(arena, NULL, bounded ? &three : NULL);
    Dfa *dfa = relation_domain(ctx, tracks);
    dfa_replace(ctx, &dfa, relation_within(ctx, (Relation){dfa, tracks}, 0, ranges));
    dfa_replace(ctx, &dfa, relation_within(ctx, (Relation){dfa, tracks}, 1, &low));
    return dfa;
}

static void lists_beyond_a_long_gap(void) {
    Arena arena = arena_open(ctx);
    mpz_t far;
    mpz_init(far);
    mpz_ui_pow_ui(far, 7, 40);
    const Ranges point = ranges_point(&arena, far);
    for (int i = 0; i < 4; i++) {
        const bool finite = i / 2;
        const Tracks tracks =
            tracks_in(numeration_of_base(10), 2, i % 2 ? UPC_ORDER_MSD : UPC_ORDER_LSD);
        Dfa *dfa = strip(&arena, tracks, &point, finite);
        Tuples listed = {0};
        first_tuples(&arena, (Relation){dfa, tracks}, 200, &listed);
        CHECK(relation_finite(ctx, (Relation){dfa, tracks}) == finite, "case %d", i);
        bool right = listed.count == (finite ? 6 : 400);
        for (size_t j = 0; j < listed.count && right; j += 2)
            right = mpz_cmp(&listed.at[j], far) == 0 && mpz_cmp_ui(&listed.at[j + 1], j / 2) == 0;
        CHECK(right, "case %d", i);
        VEC_FREE(ctx, listed);
        dfa_free(ctx, dfa);
    }
    mpz_clear(far);
    arena_close(&arena);
}

/* A relation is infinite just if it has a member longer than its automaton has states. */
static void tells_finite_relations(void) {
    for (int round = 0; round < 300; round++) {
        Arena arena = arena_open(ctx);
        const Tracks tracks = random_tracks(2);
        Dfa *dfa = random_relation(tracks, 1 + random_below(4));
        const Big bound = big_of(&arena, 1 + random_below(40));
        const Ranges side = box_side(&arena, &bound);
        const uint32_t bounded = random_below(3);
        for (uint32_t track = 0; track < bounded; track++)
            dfa_replace(ctx, &dfa, relation_within(ctx, (Relation){dfa, tracks}, track, &side));
        mpz_t counts[2];
        for (unsigned i = 0; i < 2; i++) {
            mpz_t limit;
            mpz_inits(limit, counts[i], NULL);
            mpz_setbit(limit, 40 << i);
            count_tuples(ctx, (Relation){dfa, tracks}, limit, counts[i]);
            mpz_clear(limit);
        }
        CHECK(relation_finite(ctx, (Relation){dfa, tracks}) == (mpz_cmp(counts[0], counts[1]) == 0),
              "round %d", round);
        mpz_clears(counts[0], counts[1], NULL);
        dfa_free(ctx, dfa);
        arena_close(&arena);
    }
}

/* Read by whole tuples, the automaton is still minimal, and is numbered breadth-first. */
static void flattens_to_the_minimal_automaton(void) {
    for (int round = 0; round < 100; round++) {
        Arena arena = arena_open(ctx);
        const Tracks tracks = random_tracks(2);
        Dfa *dfa = random_relation(tracks, 1 + random_below(5));
        Flat flat;
        flat_open(&arena, (Relation){dfa, tracks}, &flat);
        Dfa *table = dfa_new(ctx, flat.states, (uint32_t)count_letters(tracks));
        for (uint32_t q = 0; q < flat.states; q++) {
            uint8_t letter[2] = {0};
            uint32_t *row = dfa_row(table, q);
            table->label[q] = flat_final(&flat, q);
            do
                *row++ = flat_move(&flat, q, letter);
            while (next_letter(tracks, letter));
        }
        Dfa *minimal = naive_minimize(table);
        CHECK(dfa_identical(minimal, table), "round %d", round);
        dfa_free(ctx, minimal);
        dfa_free(ctx, table);
        dfa_free(ctx, dfa);
        arena_close(&arena);
    }
}

static void regroups_digits(void) {
    static const uint32_t BASES[] = {2, 4, 8};
    for (int round = 0; round < 60; round++) {
        Arena arena = arena_open(ctx);
        const Numeration to = numeration_of_base(BASES[random_below(3)]);
        const Numeration numerations[] = {to, to};
        const Tracks target = {2, round % 2 ? UPC_ORDER_MSD : UPC_ORDER_LSD, numerations};
        const Tracks tracks = tracks_in(numeration_of_base(BASES[random_below(3)]), 2,
                                        round / 2 % 2 ? UPC_ORDER_MSD : UPC_ORDER_LSD);
        Dfa *dfa = random_relation(tracks, 1 + random_below(3));
        Dfa *regrouped = regroup_tuples(ctx, (Relation){dfa, tracks}, target);
        for (unsigned i = 0; i < 100; i++) {
            const Big *tuple = random_tuple(&arena, tracks, 1 + i / 4);
            CHECK(relation_contains(ctx, (Relation){dfa, tracks}, tuple) ==
                      relation_contains(ctx, (Relation){regrouped, target}, tuple),
                  "round %d", round);
        }
        dfa_free(ctx, regrouped);
        dfa_free(ctx, dfa);
        arena_close(&arena);
    }
}

/* Runs a pair of numbers in base 2, in so many places. */
static bool accepts_pair(const Dfa *words, upc_order order, uint32_t x, uint32_t y,
                         uint32_t places) {
    uint32_t q = 0;
    for (uint32_t i = 0; i < places; i++) {
        const uint32_t place = order == UPC_ORDER_LSD ? i : places - 1 - i;
        q = dfa_row(words, dfa_row(words, q)[x >> place & 1])[y >> place & 1];
    }
    return dfa_final(words, q);
}

static void reads_tuples_both_ways(void) {
    for (int round = 0; round < 100; round++) {
        const upc_order order = round % 2 ? UPC_ORDER_MSD : UPC_ORDER_LSD;
        Dfa *words = random_words(tracks_in(numeration_of_base(2), 2, order), 1 + random_below(4));
        Dfa *written = read_as_written(ctx, words, order);
        Dfa *padded = read_padded(ctx, words, order);
        for (uint32_t x = 0, y = 0; y < 8; x = (x + 1) % 8, y += x == 0) {
            const uint32_t least = (x | y) ? 32 - (uint32_t)__builtin_clz(x | y) : 0;
            const uint32_t places = least + random_below(3);
            bool any = false;
            for (uint32_t zeros = 0; zeros <= 4; zeros++)
                any |= accepts_pair(words, order, x, y, least + zeros);
            CHECK(accepts_pair(padded, order, x, y, places) == any, "round %d", round);
            CHECK(accepts_pair(written, order, x, y, places) ==
                      accepts_pair(words, order, x, y, MAX(least, 1)),
                  "round %d", round);
        }
        dfa_free(ctx, padded);
        dfa_free(ctx, written);
        dfa_free(ctx, words);
    }
}

const Test TESTS[] = {TEST(reads_tuples_both_ways),
                      TEST(lists_and_counts),
                      TEST(lists_beyond_a_long_gap),
                      TEST(tells_finite_relations),
                      TEST(flattens_to_the_minimal_automaton),
                      TEST(regroups_digits),
                      {0}};
