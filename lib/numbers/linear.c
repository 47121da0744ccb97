#include "numbers/linear.h"

#include <string.h>

#include "numbers/tracks.h"
#include "numeration/family.h"
#include "numeration/threshold.h"

enum { SMALL_CONSTANT = 64 };

/* Keeps every sum within a machine word. */
#define MOST_WEIGHT 0x1p44

/* A large constant is read from an extra track, so that it costs states for its digits and not for
 * its value. */
static Dfa *with_constant_track(Context *ctx, Notation notation, const Linear *atom) {
    Arena arena = arena_open(ctx);
    const uint32_t extra = (uint32_t)atom->count;
    Big coefficients[MAX_LAYERS];
    memcpy(coefficients, atom->coefficients, extra * sizeof *coefficients);
    coefficients[extra] = big_of(&arena, -mpz_sgn(&atom->constant));
    const Linear wider = {extra + 1, coefficients, atom->equality, big_view(NULL, 0)};
    const Big magnitude = big_view(mpz_limbs_read(&atom->constant), mpz_size(&atom->constant));
    Dfa *value = point_dfa(ctx, notation, &magnitude);
    Dfa *dfa = notation.numeration.family->linear(ctx, notation, &wider);
    arena_close(&arena);
    dfa_replace(ctx, &dfa, tracks_restrict(ctx, dfa, extra, value));
    dfa_free(ctx, value);
    bool dropped[MAX_LAYERS] = {false};
    dropped[extra] = true;
    dfa_replace(ctx, &dfa, tracks_project(ctx, dfa, notation.order, dropped));
    return dfa;
}

Dfa *linear_dfa(Context *ctx, Notation notation, const Linear *atom) {
    if (!allow_tracks(ctx, atom->count + 1))
        return NULL;
    const uint32_t digits = notation.numeration.digits;
    double weight = 0;
    double largest[2] = {0, 0}; /* of each sign */
    for (size_t i = 0; i < atom->count; i++) {
        const bool negative = mpz_sgn(&atom->coefficients[i]) < 0;
        const double estimate = big_estimate(&atom->coefficients[i]);
        const double magnitude = estimate < 0 ? -estimate : estimate;
        weight += magnitude;
        largest[negative] = MAX(largest[negative], magnitude);
    }
    /* When the terms can cancel, there are about as many carries as the largest coefficient. */
    const bool unbounded = (largest[0] > 0 && largest[1] > 0) || weight >= MOST_WEIGHT;
    if (unbounded && !foresee(ctx, MAX(largest[0], largest[1]) / digits, row_bytes(digits)))
        return NULL;
    if (weight >= MOST_WEIGHT) {
        allow_states(ctx, UINT64_MAX);
        return NULL;
    }
    if (mpz_cmpabs_ui(&atom->constant, 2 * (uint64_t)weight + SMALL_CONSTANT) > 0)
        return with_constant_track(ctx, notation, atom);
    return notation.numeration.family->linear(ctx, notation, atom);
}
