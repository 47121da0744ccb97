#include "periodic/msd_criterion.h"

#include <string.h>

#include "periodic/ultimate.h"

typedef struct Labelling {
    Context *ctx;
    const Dfa *dfa;
    Arena scratch;
    uint32_t *zero_sources; /* nonzero just for the states on 0-circuits */
    uint32_t *label, *queue;
    const uint32_t *class_of; /* found when first needed */
} Labelling;

/* Peels off the states that no 0 leads to, and counts those that are left. */
static uint32_t find_zero_circuits(const Labelling *l) {
    const Dfa *dfa = l->dfa;
    uint32_t peeled = 0;
    for (uint32_t q = 0; q < dfa->states; q++)
        l->zero_sources[dfa_row(dfa, q)[0]]++;
    for (uint32_t q = 0; q < dfa->states; q++) {
        l->queue[peeled] = q;
        peeled += l->zero_sources[q] == 0;
    }
    for (uint32_t head = 0; head < peeled; head++) {
        const uint32_t target = dfa_row(dfa, l->queue[head])[0];
        l->queue[peeled] = target;
        peeled += --l->zero_sources[target] == 0;
    }
    return dfa->states - peeled;
}

static bool initial_is_apart(const Dfa *dfa) {
    for (size_t cell = 1; cell < dfa_cells(dfa); cell++)
        if (dfa->next[cell] == 0)
            return false;
    return true;
}

static bool check_msd_1(const Labelling *l, MsdAnalysis *m) {
    const Dfa *dfa = l->dfa;
    memset(l->label, 0xff, dfa->states * sizeof *l->label);
    l->label[0] = l->queue[0] = 0;
    for (uint32_t head = 0, count = 1; head < count; head++) {
        const uint32_t q = l->queue[head];
        /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): zeros always lead to some circuit */
        uint32_t label = (uint32_t)((uint64_t)l->label[q] * dfa->letters % m->modulus);
        for (uint32_t a = 0; a < dfa->letters;
             a++, label = label + 1 < m->modulus ? label + 1 : 0) {
            const uint32_t target = dfa_row(dfa, q)[a];
            if (l->label[target] == NONE) {
                l->label[target] = label;
                l->queue[count++] = target;
            } else if (l->label[target] != label) {
                m->fault[0] = m->fault[1] = target;
                return false;
            }
        }
    }
    return true;
}

/* Over the states from `first` on. If there are as many as labels, no two share one. */
static bool check_msd_2(Labelling *l, MsdAnalysis *m, uint32_t first) {
    const Dfa *dfa = l->dfa;
    if (!l->class_of && dfa->states > m->modulus)
        l->class_of = ultimate_classes(&l->scratch, dfa, &m->depth);
    m->labelled = NEW_NONE(&m->arena, m->modulus);
    for (uint32_t q = first; q < dfa->states && ok(l->ctx); q++) {
        uint32_t *fellow = &m->labelled[l->label[q]];
        if (*fellow != NONE && l->class_of && l->class_of[*fellow] != l->class_of[q]) {
            m->fault[0] = *fellow;
            m->fault[1] = q;
            return false;
        }
        if (*fellow == NONE || l->zero_sources[q])
            *fellow = q;
    }
    return ok(l->ctx);
}

static unsigned first_broken(Labelling *l, MsdAnalysis *m, uint32_t modulus, uint32_t first) {
    m->modulus = modulus;
    return !check_msd_1(l, m) ? 1 : !check_msd_2(l, m, first) ? 2 : 0;
}

/* Where both readings of l apply, the one that gets further gives the reason. */
static void analyse(Labelling *l, MsdAnalysis *m) {
    const uint32_t on_circuits = find_zero_circuits(l);
    m->breaks = first_broken(l, m, on_circuits, 0);
    if (m->breaks == 0 || on_circuits <= 1 || !initial_is_apart(l->dfa))
        return;
    const MsdAnalysis whole = *m;
    m->breaks = first_broken(l, m, on_circuits - 1, 1);
    if (m->breaks == 0) {
        m->pure_root = m->labelled[0];
    } else if (m->breaks < whole.breaks) {
        m->breaks = whole.breaks;
        m->modulus = whole.modulus;
        memcpy(m->fault, whole.fault, sizeof m->fault);
    }
}

bool msd_analyse(Context *ctx, const Dfa *dfa, MsdAnalysis *analysis) {
    *analysis = (MsdAnalysis){.arena = arena_open(ctx)};
    if (!dfa)
        return false;
    Labelling l = {.ctx = ctx, .dfa = dfa, .scratch = arena_open(ctx)};
    l.zero_sources = NEW_ZEROED(&l.scratch, uint32_t, dfa->states);
    l.label = NEW(&l.scratch, uint32_t, dfa->states);
    l.queue = NEW(&l.scratch, uint32_t, (size_t)dfa->states + 1);
    if (charge(ctx, 3 * dfa_cells(dfa)))
        analyse(&l, analysis);
    arena_close(&l.scratch);
    return ok(ctx);
}

void msd_close(MsdAnalysis *analysis) {
    arena_close(&analysis->arena);
}
