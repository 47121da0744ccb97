/* The digit at place n is at most term[n], or at place 0 less than that, and after the greatest
 * comes 0. Reading msd, an automaton guesses how many digits are to come, up to the period of the
 * terms. With n to come, the sum so far is high * q(n) + low * q(n - 1), and the rule for q moves
 * that pair down a place. It grows only where both have one sign, and then the verdict is settled.
 */
#include "numeration/ostrowski.h"

#include <string.h>

#include "automaton/determinize.h"
#include "automaton/minimize.h"
#include "numeration/family.h"
#include "numeration/pisot.h"
#include "numeration/rank.h"
#include "numeration/ranked.h"
#include "support/interner.h"

/* ---- Fractions ---- */

/* Moves the first term of the period into the lead-in. */
static void unroll(Fraction *f) {
    f->term[f->count++] = f->term[f->lead_in++];
}

static bool repeats_every(const Fraction *f, uint32_t step) {
    for (uint32_t i = f->lead_in + step; i < f->count; i++)
        if (f->term[i] != f->term[i - step])
            return false;
    return (f->count - f->lead_in) % step == 0;
}

Fraction fraction_reduce(Fraction fraction) {
    Fraction *f = &fraction;
    if (f->term[0] == 1) {
        while (f->lead_in < 2)
            unroll(f);
        memmove(f->term, f->term + 1, --f->count * sizeof *f->term);
        f->lead_in--;
        f->term[0]++;
    }
    uint32_t period = 1;
    while (!repeats_every(f, period))
        period++;
    for (f->count = f->lead_in + period;
         f->lead_in > 0 && f->term[f->lead_in - 1] == f->term[f->count - 1]; f->count--)
        f->lead_in--;
    return fraction;
}

/* ---- Atoms ---- */

/* The words of a key. ZEROS has a bit for each track whose next digit must be 0. */
enum { PLACE, LAYER, HOLDS, HIGH, LOW, ZEROS, WIDTH = ZEROS + 2 };

typedef struct Atom {
    Context *ctx;
    const Fraction *fraction; /* with a lead-in, so that place 0 is like no other */
    uint32_t count;
    int64_t coefficient[MAX_LAYERS];
    int64_t constant, positive, negative; /* the last two total the magnitudes of each sign */
    bool equality;
    Interner states;
    Nfa nfa;
} Atom;

/* Whether sign * sum stays at least `bound`, though the rest lowers it by up to weight * (q - 1).
 */
static bool stays_above(const uint64_t *key, int sign, int64_t weight, int64_t bound) {
    const int64_t low = sign * (int64_t)key[LOW];
    return sign * (int64_t)key[HIGH] + MIN(low, 0) - weight >= MAX(bound - weight, 0);
}

/* False if the atom fails for good. */
static bool settle(const Atom *a, uint64_t *key) {
    if (stays_above(key, 1, a->negative, a->constant + 1))
        return false;
    if (!stays_above(key, -1, a->positive, a->equality - a->constant))
        return true;
    key[HOLDS] = 1;
    key[HIGH] = key[LOW] = 0;
    return !a->equality;
}

/* Adds the moves on the digits of `place`. */
static void add_moves(Atom *a, uint32_t from, const uint64_t *key, uint32_t place) {
    const uint32_t track = (uint32_t)key[LAYER];
    const uint32_t term = a->fraction->term[place];
    const uint64_t bit = (uint64_t)1 << track % 64;
    const uint32_t most = key[ZEROS + track / 64] & bit ? 0 : term - (place == 0);
    for (uint32_t digit = 0; digit <= most; digit++) {
        uint64_t next[WIDTH];
        memcpy(next, key, sizeof next);
        next[PLACE] = place;
        next[LAYER] = (track + 1) % a->count;
        next[ZEROS + track / 64] = (key[ZEROS + track / 64] & ~bit) | (digit == term ? bit : 0);
        if (track == 0) {
            next[HIGH] = key[HIGH] * term + key[LOW];
            next[LOW] = key[HIGH];
        }
        if (!key[HOLDS])
            next[HIGH] += (uint64_t)(a->coefficient[track] * digit);
        if (key[HOLDS] || next[LAYER] > 0 || settle(a, next))
            nfa_add_move(a->ctx, &a->nfa, from, digit, digit, intern(&a->states, next, WIDTH));
    }
}

static void expand(Atom *a, uint32_t state) {
    uint64_t key[WIDTH];
    memcpy(key, a->states.words.at + (size_t)state * WIDTH, sizeof key);
    const uint32_t place = (uint32_t)key[PLACE];
    const int64_t slack = a->constant - (int64_t)key[HIGH];
    const bool holds = key[HOLDS] || slack == 0 || (slack > 0 && !a->equality);
    (void)VEC_PUSH(a->ctx, a->nfa.label, place == 0 && key[LAYER] == 0 && holds);
    if (key[LAYER] > 0) {
        add_moves(a, state, key, place);
        return;
    }
    if (place > 0)
        add_moves(a, state, key, place - 1);
    if (place == a->fraction->lead_in)
        add_moves(a, state, key, a->fraction->count - 1);
}

/* For lsd the tracks are taken last to first, and the whole word is reversed. */
static Dfa *atom_dfa(Context *ctx, const Fraction *fraction, uint32_t digits, upc_order order,
                     const Linear *linear) {
    const bool lsd = order == UPC_ORDER_LSD;
    Atom a = {.ctx = ctx,
              .fraction = fraction,
              .count = (uint32_t)linear->count,
              .constant = mpz_get_si(&linear->constant),
              .equality = linear->equality,
              .states = interner_open(ctx, WIDTH),
              .nfa = {.letters = digits, .layers = (uint32_t)linear->count}};
    for (uint32_t i = 0; i < a.count; i++) {
        a.coefficient[i] = mpz_get_si(&linear->coefficients[lsd ? a.count - 1 - i : i]);
        a.positive += MAX(a.coefficient[i], 0);
        a.negative -= MIN(a.coefficient[i], 0);
    }
    for (uint32_t place = 0; place < fraction->count; place++) {
        const uint64_t start[WIDTH] = {[PLACE] = place};
        const uint32_t state = intern(&a.states, start, WIDTH);
        (void)VEC_PUSH(ctx, a.nfa.initial, state);
    }
    for (uint32_t q = 0; q < a.states.count && allow_states(ctx, a.states.count) &&
                         charge(ctx, 16 * (uint64_t)digits);
         q++)
        expand(&a, q);
    interner_close(&a.states);
    Dfa *dfa = NULL;
    if (ok(ctx))
        dfa = lsd ? nfa_determinize_reversed(ctx, &a.nfa) : nfa_determinize(ctx, &a.nfa);
    nfa_free(ctx, &a.nfa);
    return dfa_into_minimal(ctx, dfa);
}

static Dfa *ostrowski_linear(Context *ctx, Notation notation, const Linear *atom) {
    const Numeration numeration = notation.numeration;
    return atom_dfa(ctx, numeration.system->own, numeration.digits, notation.order, atom);
}

static const Family OSTROWSKI = {rank_spell, rank_value, ranked_ranges, ostrowski_linear};

/* Where one term repeats from the second on, the place values obey a recurrence. */
System *ostrowski_system(Context *ctx, const Fraction *fraction) {
    Fraction f = *fraction;
    if (f.lead_in == 0)
        unroll(&f);
    if (f.count == 2)
        return pisot_system(ctx, &(Places){2, {f.term[1], 1}, {1, f.term[0]}});
    uint32_t digits = f.term[0];
    for (uint32_t i = 1; i < f.count; i++)
        digits = MAX(digits, f.term[i] + 1);
    const Big zero = big_view(NULL, 0);
    const Linear always = {1, &zero, false, zero};
    System *system = system_new(ctx, &OSTROWSKI, atom_dfa(ctx, &f, digits, UPC_ORDER_MSD, &always));
    if (!system)
        return NULL;
    system->own = arena_copy(&system->arena, &f, 1, sizeof f);
    system->greedy = system->cyclic = true;
    system->lead_in = f.lead_in;
    return ok(ctx) ? system : NULL;
}
