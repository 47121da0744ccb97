/* In msd, the state that a prefix leads to knows of it just what the formula still needs: the
 * remainder of each congruence, and the value of each sum that is too near its bound to be settled.
 * So the prefixes of one state lie on a lattice, whose equations are the normals of the faces that
 * are near and whose congruences are the formula's. Each state votes for those of its own. */
#include "definable/clues.h"

#include <stdlib.h>
#include <string.h>

#include "definable/lattice.h"
#include "support/modular.h"

enum {
    MOST_VOTERS = 1 << 12,
    LIKELY_OF_A_KIND = 12,
    PREFIX_BITS = 44,
    LARGEST_MODULUS = 1 << 30,
    SMALL_MODULI = 12,
    AXIS_MODULI = 64,
    MOST_SMALL_FORMS = 2048,
    MOST_LONG_SHOTS = 6000
};

/* ---- What the states say ---- */

typedef struct Ballot {
    Forms forms;
    Words votes;
} Ballot;

static void vote(Ballot *ballot, const int64_t *coefficients, uint64_t modulus, uint64_t weight) {
    const Big big = big_view(&modulus, 1);
    const uint32_t place = forms_add(&ballot->forms, coefficients, &big);
    if (place != NONE &&
        (place < ballot->votes.count || VEC_PUSH(ballot->forms.arena->ctx, ballot->votes, 0)))
        ballot->votes.at[place] += weight;
}

/* A congruence also stands for those modulo the prime powers in its modulus. */
static void vote_congruence(Ballot *ballot, const int64_t *coefficients, uint32_t modulus,
                            uint64_t weight) {
    const Factors factors = factorize(modulus);
    for (size_t i = 0; i < factors.count && factors.count > 1; i++)
        vote(ballot, coefficients, pow_mod(factors.prime[i], factors.exponent[i], UINT32_MAX),
             weight);
    vote(ballot, coefficients, modulus, weight);
}

/* Adds a prefix as a row, unless it is long or is there already. */
static void add_prefix(Lattice *l, const Big *prefix) {
    for (uint32_t j = 0; j < l->arity; j++) {
        if (mpz_sizeinbase(&prefix[j], 2) > PREFIX_BITS)
            return;
        l->rows[l->count][j] = mpz_get_si(&prefix[j]);
    }
    for (uint32_t i = 0; i < l->count; i++)
        if (memcmp(l->rows[i], l->rows[l->count], l->arity * sizeof(int64_t)) == 0)
            return;
    l->count++;
}

/* The rows become the differences of a state's prefixes from the last. */
static bool lattice_of_state(Paths *paths, uint32_t state, Lattice *l) {
    Arena scratch = arena_open(paths->arena.ctx);
    l->arity = paths->relation.tracks.count;
    l->count = 0;
    for (uint32_t i = 0; i < 2 * l->arity + 8; i++) {
        paths_lead_to(paths, state, 1 + i % 4);
        const Big *prefix = paths_tuple(paths, &scratch);
        if (prefix)
            add_prefix(l, prefix);
    }
    arena_close(&scratch);
    if (l->count < 2 || !charge(scratch.ctx, 64 * (uint64_t)l->count * l->arity))
        return false;
    l->count--;
    for (uint32_t i = 0; i < l->count; i++)
        for (uint32_t j = 0; j < l->arity; j++)
            l->rows[i][j] -= l->rows[l->count][j];
    return lattice_solve(l);
}

/* Any few points lie on some lattice, so a vote weighs as the points that it could do without. */
static void hear_state(Ballot *ballot, Paths *paths, uint32_t state) {
    Lattice l;
    if (!lattice_of_state(paths, state, &l))
        return;
    const uint64_t spare = l.count - l.rank;
    for (uint32_t i = 0; i < l.arity; i++) {
        if (l.modulus[i] == 0)
            vote(ballot, l.form[i], 0, 1 + spare * spare * (l.rank + 1 == l.arity ? 4 : 1));
        else if (l.modulus[i] > 1 && l.modulus[i] < LARGEST_MODULUS && spare > 2)
            vote_congruence(ballot, l.form[i], (uint32_t)l.modulus[i], spare * spare);
    }
}

static int compare_descending(const void *left, const void *right) {
    const uint64_t a = *(const uint64_t *)left;
    const uint64_t b = *(const uint64_t *)right;
    return (a < b) - (a > b);
}

static size_t count_votes(Ballot *ballot, size_t most, Forms *forms) {
    uint64_t *ranked = ballot->votes.at;
    for (size_t i = 0; i < ballot->votes.count; i++)
        ranked[i] = ranked[i] << 32 | i;
    if (ranked)
        qsort(ranked, ballot->votes.count, sizeof *ranked, compare_descending);
    size_t taken[2] = {0, 0};
    for (size_t i = 0; i < ballot->votes.count; i++) {
        const Form *form = &ballot->forms.list.at[(uint32_t)ranked[i]];
        if (taken[form_modular(form)]++ < most)
            forms_add(forms, form->coefficients, &form->modulus);
    }
    const size_t likely = forms->list.count;
    for (size_t i = 0; i < ballot->votes.count; i++) {
        const Form *form = &ballot->forms.list.at[(uint32_t)ranked[i]];
        forms_add(forms, form->coefficients, &form->modulus);
    }
    return likely;
}

size_t read_clues(Paths *paths, unsigned effort, Forms *forms) {
    Context *ctx = paths->arena.ctx;
    const Dfa *dfa = paths->relation.dfa;
    Arena scratch = arena_open(ctx);
    Ballot ballot = {.forms = forms_open(&scratch, forms->tracks)};
    size_t voters = dfa->layers <= LATTICE_ARITY ? (size_t)MOST_VOTERS << effort : 0;
    for (size_t i = 0; i < paths->live.count && voters > 0 && ok(ctx); i++) {
        if (dfa_layer(dfa, paths->live.at[i]) != 0)
            continue;
        hear_state(&ballot, paths, paths->live.at[i]);
        voters--;
    }
    forms_add_axes(forms, NULL);
    const size_t likely =
        ok(ctx) ? count_votes(&ballot, (size_t)LIKELY_OF_A_KIND << effort, forms) : 0;
    forms_close(&ballot.forms);
    VEC_FREE(ctx, ballot.votes);
    arena_close(&scratch);
    return likely;
}

/* ---- What they may not say ---- */

/* Two congruences with one modulus give a lattice that many other pairs give too, so all are tried.
 * `done` numbers the moduli that have been. */
static void add_modulus(Forms *forms, Interner *done, uint64_t modulus, size_t most) {
    const uint32_t before = done->count;
    const Big big = big_view(&modulus, 1);
    if (intern(done, &modulus, 1) != before)
        return;
    forms_add_axes(forms, &big);
    if (forms->list.count < most * MOST_LONG_SHOTS / MOST_SMALL_FORMS &&
        !forms_add_small(forms, (int64_t)modulus / 2, &big, most))
        forms_add_small(forms, 1, &big, most / SMALL_MODULI);
}

/* The last digits of a number leave little trace in the lattices. */
static void add_digit_fields(const Paths *paths, Forms *forms) {
    const uint32_t base = paths->relation.dfa->letters;
    mpz_t power;
    mpz_t modulus;
    mpz_init_set_ui(power, 1);
    mpz_init(modulus);
    for (size_t place = 0; place < MIN(paths->places + 1, AXIS_MODULI); place++) {
        mpz_mul_ui(power, power, base);
        forms_add_small(forms, 1, power, AXIS_MODULI);
        for (uint64_t factor = 1; factor < (place < 3 ? SMALL_MODULI : 2); factor++) {
            mpz_mul_ui(modulus, power, factor);
            forms_add_axes(forms, modulus);
        }
    }
    mpz_clears(power, modulus, NULL);
}

void add_long_shots(const Paths *paths, size_t likely, unsigned effort, Forms *forms) {
    const size_t most = (size_t)MOST_SMALL_FORMS << 2 * effort;
    int64_t bound = forms->tracks.count == 1 ? 1 : 24 << effort;
    while (bound > 0 && !forms_add_small(forms, bound, NULL, most) && ok(paths->arena.ctx))
        bound--;
    Interner done = interner_open(paths->arena.ctx, 1);
    for (size_t i = 0; i < likely; i++)
        if (form_modular(&forms->list.at[i]) && mpz_fits_sint_p(&forms->list.at[i].modulus))
            add_modulus(forms, &done, mpz_get_ui(&forms->list.at[i].modulus), most);
    for (uint64_t modulus = 2; modulus <= (uint64_t)AXIS_MODULI << 2 * effort; modulus++)
        add_modulus(forms, &done, modulus, modulus <= SMALL_MODULI + 4 * effort ? most : 0);
    interner_close(&done);
    add_digit_fields(paths, forms);
}
