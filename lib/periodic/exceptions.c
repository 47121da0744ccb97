#include "periodic/exceptions.h"

#include "automaton/explore.h"
#include "automaton/minimize.h"

/* The key of the sink in which the set and its periodic part agree for good. */
#define AGREED UINT64_MAX

typedef struct Difference {
    const UpAnalysis *analysis;
    const Dfa *pure;
} Difference;

static uint8_t expand_lsd(void *data, const uint64_t *key, size_t length, Words *successors) {
    (void)length;
    const Difference *difference = data;
    const Dfa *dfa = difference->analysis->dfa;
    for (uint32_t a = 0; a < dfa->letters; a++) {
        const uint32_t target = *key == AGREED ? NONE : dfa_row(dfa, (uint32_t)*key)[a];
        successors->at[successors->count++] =
            target == NONE || leaf_at(difference->analysis, target) ? AGREED : target;
    }
    return *key != AGREED && dfa->label[*key] != difference->pure->label[*key];
}

/* A 0-circuit moves like its embedding, so the periodic part has the same moves, and other
 * verdicts: a state on a circuit takes its image's, and one above takes that of where 0 leads. */
bool split_lsd(Context *ctx, const UpAnalysis *analysis, Dfa **pure, Dfa **exceptions) {
    const Dfa *dfa = analysis->dfa;
    Dfa *part = dfa_copy(ctx, dfa);
    if (!part)
        return false;
    part->breadth_first = dfa->breadth_first;
    for (uint32_t q = 0; q < dfa->states; q++)
        if (analysis->embedding[q] != NONE)
            part->label[q] = dfa->label[analysis->embedding[q]];
    for (uint32_t c = 0; c < analysis->component_count; c++) {
        const uint32_t q = analysis->components[c].root;
        if (analysis->components[c].kind == COMPONENT_TRANSIENT)
            part->label[q] = part->label[dfa_row(dfa, q)[0]];
    }
    Difference difference = {analysis, part};
    const uint64_t start = 0;
    const Exploration plan = {.letters = dfa->letters,
                              .layers = 1,
                              .width = 1,
                              .start = &start,
                              .expand = expand_lsd,
                              .data = &difference};
    *exceptions = dfa_explore(ctx, &plan);
    *pure = dfa_into_minimal(ctx, part);
    return ok(ctx);
}

static uint8_t expand_msd(void *data, const uint64_t *key, size_t length, Words *successors) {
    (void)length;
    const Dfa *dfa = data;
    const uint32_t own = *key == AGREED ? 0 : (uint32_t)(*key >> 32);
    const uint32_t periodic = *key == AGREED ? 0 : (uint32_t)*key;
    for (uint32_t a = 0; a < dfa->letters; a++) {
        const uint64_t left = dfa_row(dfa, own)[a];
        const uint64_t right = dfa_row(dfa, periodic)[a];
        successors->at[successors->count++] = left == right ? AGREED : left << 32 | right;
    }
    return dfa->label[own] != dfa->label[periodic];
}

/* The pure root is reached by huge multiples of the period, so it accepts the periodic part. The
 * runs from it and from the initial state meet, on every word that is long enough. */
bool split_msd(Context *ctx, const Dfa *dfa, const MsdAnalysis *analysis, Dfa **pure,
               Dfa **exceptions) {
    const uint64_t start = analysis->pure_root;
    const Exploration plan = {.letters = dfa->letters,
                              .layers = 1,
                              .width = 1,
                              .start = &start,
                              .expand = expand_msd,
                              .data = (void *)dfa};
    *exceptions = dfa_explore(ctx, &plan);
    *pure = dfa_renumber(ctx, dfa, analysis->pure_root, NULL, 0);
    return ok(ctx);
}
