/* Formulas come back from their automata, planted patterns are found out, and every verdict agrees
 * with Muchnik's criterion. */

#include "automaton/product.h"
#include "definable/convert.h"
#include "definable/lattice.h"
#include "harness/oracle.h"
#include "harness/relations.h"
#include "numbers/tuple.h"
#include "periodic/verdict.h"

static Tracks random_msd_tracks(uint32_t arity) {
    static const uint32_t BASES[] = {2, 2, 3, 10};
    return tracks_in(numeration_of_base(BASES[random_below(arity == 2 ? 4 : 3)]), arity,
                     UPC_ORDER_MSD);
}

/* By direct evaluation, which shares nothing with the automata. */
static void check_formula(Arena *arena, Relation relation, const Condition *formula) {
    for (unsigned i = 0; i < 300; i++) {
        const Big *tuple =
            random_tuple(arena, relation.tracks, 1 + i % 12 + (i % 50 == 0 ? 40 : 0));
        if (!CHECK(condition_holds(formula, tuple) == relation_contains(ctx, relation, tuple), "%s",
                   condition_text(relation.tracks, formula)))
            return;
    }
}

static void compiles_formulas(void) {
    for (int round = 0; round < 60; round++) {
        Arena arena = arena_open(ctx);
        Tracks tracks = random_tracks(2);
        tracks = tracks_in(tracks.numerations[0], 2, tracks.order);
        const Condition *formula = random_condition(&arena, 2, 1 + random_below(2));
        Dfa *dfa = condition_dfa(ctx, tracks, formula);
        check_formula(&arena, (Relation){dfa, tracks}, formula);
        dfa_free(ctx, dfa);
        arena_close(&arena);
    }
}

/* Returns the cost of the formula, if there is one. */
static size_t expect(Relation relation, Answer answer, const char *what) {
    Definability known = definability_open(ctx);
    pursue_definability(relation, DEMAND_FORMULA, &known);
    CHECK(known.answer == answer, "%s", what);
    if (known.formula) {
        Dfa *difference = condition_dfa(ctx, relation.tracks, known.formula);
        dfa_combine(ctx, &difference, CONNECTIVE_XOR, dfa_share(relation.dfa));
        CHECK(dfa_is_constant(difference) && !dfa_final(difference, 0), "%s", what);
        dfa_free(ctx, difference);
        check_formula(&known.arena, relation, known.formula);
    }
    const size_t cost = known.formula ? known.formula->cost : 0;
    definability_close(&known);
    return cost;
}

static void recovers_formulas(void) {
    size_t given = 0;
    size_t found = 0;
    for (uint32_t round = 0; round < 40; round++) {
        Arena arena = arena_open(ctx);
        Tracks tracks = random_msd_tracks(2 + round % 2);
        tracks.order = round % 8 == 0 ? UPC_ORDER_LSD : UPC_ORDER_MSD;
        const Condition *formula = random_condition(&arena, tracks.count, 2 + random_below(3));
        Dfa *dfa = condition_dfa(ctx, tracks, formula);
        given += formula->cost;
        found += expect((Relation){dfa, tracks}, ANSWER_YES, condition_text(tracks, formula));
        dfa_free(ctx, dfa);
        arena_close(&arena);
    }
    CHECK(found <= given, "formulas of length %zu came back with %zu", given, found);
}

typedef enum Place { ON_A_LINE, IN_A_CONE, IN_A_BOX, IN_A_STRIP, PLACES } Place;

/* Over each x there is a tuple, if the place is a line or a cone. */
static const Condition *random_place(Arena *arena, uint32_t arity, Place place) {
    const Condition *all = condition_constant(arena, arity, true);
    for (uint32_t i = place < IN_A_BOX; i < (place == IN_A_STRIP ? 1 : arity); i++) {
        int64_t form[4] = {place < IN_A_BOX ? -1 - (int64_t)random_below(3) : 0};
        form[i] = 1;
        const Big constant = big_of(arena, (place < IN_A_BOX ? 0 : 20) + random_below(30));
        const Ranges ranges = place == ON_A_LINE ? ranges_point(arena, &constant)
                                                 : ranges_interval(arena, NULL, &constant);
        all = condition_pair(arena, all, CONDITION_AND, condition_atom(arena, arity, form, ranges));
        form[0] += place == IN_A_CONE;
        if (place == IN_A_CONE)
            all = condition_pair(arena, all, CONDITION_AND,
                                 condition_atom(arena, arity, form, ranges_complement(ranges)));
    }
    return all;
}

static Dfa *random_pattern(Notation notation) {
    for (;;) {
        Dfa *pattern = random_set(2 + random_below(3), notation);
        if (!is_periodic(ctx, set_in(pattern, notation)))
            return pattern;
        dfa_free(ctx, pattern);
    }
}

/* With the pattern flipped on, the relation is definable just if the place bounds x. */
static void finds_planted_patterns(void) {
    for (uint32_t round = 0; round < 24; round++) {
        Arena arena = arena_open(ctx);
        const Place place = round % PLACES;
        const Tracks tracks = random_msd_tracks(round < 16 ? 2 : 3);
        const Condition *formula = random_condition(&arena, tracks.count, 2);
        Dfa *pattern = random_pattern(track_notation(tracks, 0));
        Dfa *dfa = condition_dfa(ctx, tracks, random_place(&arena, tracks.count, place));
        const bool reads[4] = {true};
        dfa_replace(ctx, &dfa, relation_restrict(ctx, (Relation){dfa, tracks}, reads, pattern));
        dfa_combine(ctx, &dfa, CONNECTIVE_XOR, condition_dfa(ctx, tracks, formula));
        expect((Relation){dfa, tracks}, place < IN_A_BOX ? ANSWER_NO : ANSWER_YES,
               condition_text(tracks, formula));
        dfa_free(ctx, dfa);
        dfa_free(ctx, pattern);
        arena_close(&arena);
    }
}

static void agrees_with_muchnik(void) {
    unsigned answers[2] = {0, 0};
    for (int round = 0; round < 40; round++) {
        const Tracks tracks = tracks_in(numeration_of_base(2), 2, UPC_ORDER_MSD);
        Dfa *dfa = random_relation(tracks, 2);
        Witness witness;
        ctx->work_limit = ctx->work + (1 << 24);
        const bool definable = meets_muchnik(ctx, (Relation){dfa, tracks}, &witness);
        ctx->work_limit = 0;
        if (!context_recover(ctx)) {
            answers[definable]++;
            expect((Relation){dfa, tracks}, definable ? ANSWER_YES : ANSWER_NO, "a random table");
        }
        dfa_free(ctx, dfa);
    }
    CHECK(answers[0] > 0 && answers[1] > 0, "%u and %u", answers[0], answers[1]);
}

static void converts_definable_relations(void) {
    for (int round = 0; round < 20; round++) {
        Arena arena = arena_open(ctx);
        const Numeration to = random_tracks(1).numerations[0];
        const Numeration numerations[] = {to, to};
        const Tracks target = {2, UPC_ORDER_MSD, numerations};
        const Tracks tracks = random_msd_tracks(2);
        const Condition *formula = random_condition(&arena, 2, 2);
        Definability known = definability_open(ctx);
        Dfa *dfa = condition_dfa(ctx, tracks, formula);
        dfa_replace(ctx, &dfa, convert_relation((Relation){dfa, tracks}, &known, target));
        for (unsigned i = 0; i < 200; i++) {
            const Big *tuple = random_tuple(&arena, target, 1 + i % 12);
            const bool natural = mpz_sgn(&tuple[0]) >= 0 && mpz_sgn(&tuple[1]) >= 0;
            CHECK(relation_contains(ctx, (Relation){dfa, target}, tuple) ==
                      (natural && condition_holds(formula, tuple)),
                  "%s", condition_text(tracks, formula));
        }
        dfa_free(ctx, dfa);
        definability_close(&known);
        arena_close(&arena);
    }
}

static bool is_on(const Lattice *lattice, const int64_t *vector) {
    for (uint32_t i = 0; i < lattice->arity; i++) {
        int64_t value = 0;
        for (uint32_t j = 0; j < lattice->arity; j++)
            value += lattice->form[i][j] * vector[j];
        if (lattice->modulus[i] ? value % lattice->modulus[i] != 0 : value != 0)
            return false;
    }
    return true;
}

/* The rows are on their lattice, and for two of them its index is their determinant. */
static void solves_lattices(void) {
    for (int round = 0; round < 500; round++) {
        Lattice given = {.arity = 2 + random_below(3), .count = 1 + random_below(5)};
        for (uint32_t i = 0; i < given.count * given.arity; i++)
            given.rows[i / given.arity][i % given.arity] = (int64_t)random_below(41) - 20;
        Lattice solved = given;
        CHECK(lattice_solve(&solved), "round %d", round);
        for (uint32_t i = 0; i < given.count; i++)
            CHECK(is_on(&solved, given.rows[i]), "round %d", round);
        const int64_t determinant =
            given.rows[0][0] * given.rows[1][1] - given.rows[0][1] * given.rows[1][0];
        if (given.arity == 2 && given.count == 2)
            CHECK(solved.modulus[0] * solved.modulus[1] == MAX(determinant, -determinant),
                  "round %d", round);
    }
}

const Test TESTS[] = {TEST(compiles_formulas),
                      TEST(recovers_formulas),
                      TEST(finds_planted_patterns),
                      TEST(agrees_with_muchnik),
                      TEST(converts_definable_relations),
                      TEST(solves_lattices),
                      {0}};
