#include "definable/cells.h"

#include <string.h>

bool cells_open(Study *study, Cells *cells) {
    const size_t count = study->samples.count + 1;
    *cells = (Cells){.arena = arena_open(study->arena->ctx), .study = study};
    cells->cell_of = NEW(&cells->arena, uint32_t, count);
    cells->census = NEW(&cells->arena, Census, count);
    cells->signature = NEW(&cells->arena, uint64_t, count);
    cells->verdict = NEW(&cells->arena, uint8_t, count);
    cells->left = NEW(&cells->arena, Census, count);
    cells->run = NEW_ZEROED(&cells->arena, Census, count);
    cells->touched = NEW(&cells->arena, uint32_t, count);
    return study_update(study) && cells_update(cells);
}

void cells_close(Cells *cells) {
    arena_close(&cells->arena);
}

/* A hash of the atoms that hold. A collision could only spoil a guess. */
static void sign_samples(const Cells *cells) {
    const Study *study = cells->study;
    memset(cells->signature, 0, study->samples.count * sizeof *cells->signature);
    Dice keys = {0};
    for (size_t i = 0; i < study->atoms.count; i++) {
        const Entry *entries = study->columns.at[study->atoms.at[i].column].entries.at;
        const uint64_t key = dice_word(&keys);
        size_t begin = 0;
        size_t end = 0;
        for (atom_extent(study, &study->atoms.at[i], &begin, &end); begin < end; begin++)
            cells->signature[entries[begin].sample] ^= key;
    }
}

bool cells_update(Cells *cells) {
    const Study *study = cells->study;
    Context *ctx = cells->arena.ctx;
    cells->impurity = 0;
    if (!charge(ctx, study->samples.count * (8 + study->atoms.count / 2)))
        return false;
    sign_samples(cells);
    memset(cells->census, 0, study->samples.count * sizeof *cells->census);
    Interner numbers = interner_open(ctx, 1);
    for (size_t i = 0; i < study->samples.count; i++) {
        const Sample *sample = &study->samples.at[i];
        cells->cell_of[i] = sample->ignored ? NONE : intern(&numbers, &cells->signature[i], 1);
        if (cells->cell_of[i] != NONE)
            cells->census[cells->cell_of[i]].of[sample->member]++;
    }
    cells->count = numbers.count;
    interner_close(&numbers);
    for (uint32_t cell = 0; cell < cells->count; cell++)
        cells->impurity += impurity_of(cells->census[cell].of[0], cells->census[cell].of[1]);
    for (size_t i = 0; i < study->samples.count; i++) {
        const bool member = study->samples.at[i].member;
        const bool mixed =
            cells->cell_of[i] != NONE && cells->census[cells->cell_of[i]].of[!member];
        cells->verdict[i] = mixed ? member : SETTLED;
    }
    return ok(ctx);
}

/* ---- A sweep along a column ---- */

typedef struct Sweep {
    Cells *cells;
    uint32_t column;
    size_t form_cost;
    uint32_t touched; /* how many cells the run of equal values has met */
    double impurity;  /* if the column is cut where the sweep is */
    Split *best;
} Sweep;

/* If both would do, a sum is rather bounded and a remainder rather named. */
static void offer(const Sweep *s, double impurity, mpz_srcptr value, bool equality) {
    const bool modular = form_modular(&s->cells->study->columns.at[s->column].form);
    const size_t cost = 2 * (s->form_cost + mpz_sizeinbase(value, 10)) + (equality != modular);
    if (impurity < s->best->impurity - NEGLIGIBLE || cost < s->best->cost)
        *s->best = (Split){{s->column, equality, *value}, impurity, cost};
}

/* Any bound above `last` and up to `next` makes the same cut. The nearest to 0 is taken. */
static void offer_cut(const Sweep *s, mpz_srcptr last, mpz_srcptr next) {
    mpz_t bound;
    mpz_init(bound);
    if (mpz_sgn(last) >= 0)
        mpz_add_ui(bound, last, 1);
    else if (mpz_sgn(next) < 0)
        mpz_set(bound, next);
    const Big kept = big_copy(s->cells->study->arena, bound);
    mpz_clear(bound);
    offer(s, s->impurity, &kept, false);
}

/* Passes the samples that have one value, and returns the impurity if they alone are set apart. */
static double pass_run(Sweep *s) {
    const Cells *cells = s->cells;
    double alone = cells->impurity;
    for (; s->touched > 0; s->touched--) {
        const uint32_t cell = cells->touched[s->touched - 1];
        const Census all = cells->census[cell];
        const Census run = cells->run[cell];
        Census *left = &cells->left[cell];
        alone += impurity_apart(all, run) - impurity_of(all.of[0], all.of[1]);
        s->impurity -= impurity_apart(all, *left);
        *left = (Census){{left->of[0] + run.of[0], left->of[1] + run.of[1]}};
        s->impurity += impurity_apart(all, *left);
        cells->run[cell] = (Census){{0, 0}};
    }
    return alone;
}

/* The best cut of a column is offered once, as its bound has to be kept. */
static void sweep(Sweep *s) {
    const Cells *cells = s->cells;
    const Column *column = &cells->study->columns.at[s->column];
    const Big *last = NULL;
    const Big *gap[2] = {NULL, NULL};
    double purest = s->best->impurity + 2 * NEGLIGIBLE;
    for (size_t i = 0; i <= column->entries.count; i++) {
        const Entry *entry = i < column->entries.count ? &column->entries.at[i] : NULL;
        if (entry && cells->verdict[entry->sample] == SETTLED)
            continue;
        if (last && (!entry || mpz_cmp(last, &entry->value) != 0)) {
            const double alone = pass_run(s);
            if (alone < s->best->impurity + NEGLIGIBLE)
                offer(s, alone, last, true);
            if (entry && s->impurity < purest - NEGLIGIBLE) {
                purest = s->impurity;
                gap[0] = last;
                gap[1] = &entry->value;
            }
        }
        if (!entry)
            break;
        Census *run = &cells->run[cells->cell_of[entry->sample]];
        cells->touched[s->touched] = cells->cell_of[entry->sample];
        s->touched += run->of[0] + run->of[1] == 0;
        run->of[cells->verdict[entry->sample]]++;
        last = &entry->value;
    }
    s->impurity = purest;
    if (gap[0] && purest < s->best->impurity + NEGLIGIBLE)
        offer_cut(s, gap[0], gap[1]);
}

void improve_split(Cells *cells, size_t first, Split *best) {
    const Study *study = cells->study;
    for (size_t i = first; i < study->columns.count; i++) {
        if (!charge(cells->arena.ctx, 3 * study->samples.count))
            return;
        memset(cells->left, 0, cells->count * sizeof *cells->left);
        const size_t cost = form_cost(&study->columns.at[i].form, study->relation.tracks.count);
        sweep(&(Sweep){cells, (uint32_t)i, cost, 0, cells->impurity, best});
    }
}
