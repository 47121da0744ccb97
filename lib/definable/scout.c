/* All the forms are tried on a handful of samples, the better ones on more, and so on. Only samples
 * that fit in machine words are used. */
#include "definable/scout.h"

#include <stdlib.h>

enum { SAMPLE_BITS = 36, FEW_VALUES = 32 };

static const struct { uint32_t samples, kept; } HEATS[] = {{24, 400}, {96, 32}, {768, 3}};

typedef struct Runner {
    uint32_t form;
    uint32_t cost;
    double impurity;
} Runner;

typedef struct Trial {
    const Study *study;
    uint32_t count;
    int64_t *tuples; /* members and others by turns, while both last */
    uint8_t *member;
    int64_t *keys;
} Trial;

/* The more mixed a cell is, the likelier. */
static uint32_t choose_cell(const Cells *cells) {
    double left = cells->impurity * (dice_below(cells->study->dice, 1024) + 0.5) / 1024;
    uint32_t cell = 0;
    for (; cell + 1 < cells->count; cell++)
        if ((left -= impurity_of(cells->census[cell].of[0], cells->census[cell].of[1])) < 0)
            break;
    return cell;
}

static bool is_small(const Big *tuple, uint32_t arity) {
    for (uint32_t i = 0; i < arity; i++)
        if (mpz_sizeinbase(&tuple[i], 2) > SAMPLE_BITS)
            return false;
    return true;
}

static void draw_samples(Arena *arena, const Cells *cells, Trial *t) {
    const Study *study = t->study;
    const uint32_t arity = study->relation.tracks.count;
    const uint32_t cell = choose_cell(cells);
    const uint32_t most = HEATS[COUNT_OF(HEATS) - 1].samples;
    Indices sides[2] = {{0}, {0}};
    for (uint32_t i = 0; i < study->samples.count; i++)
        if (cells->cell_of[i] == cell && is_small(study->samples.at[i].tuple, arity))
            (void)VEC_PUSH(arena->ctx, sides[study->samples.at[i].member], i);
    t->tuples = NEW(arena, int64_t, (size_t)most * arity);
    t->member = NEW(arena, uint8_t, most);
    t->keys = NEW(arena, int64_t, most);
    const bool mixed = ok(arena->ctx) && sides[0].count > 0 && sides[1].count > 0;
    for (; mixed && t->count < most && sides[0].count + sides[1].count > 0; t->count++) {
        const bool member = sides[t->count % 2].count > 0 ? t->count % 2 : !(t->count % 2);
        Indices *side = &sides[member];
        uint32_t *drawn = &side->at[dice_below(study->dice, (uint32_t)side->count)];
        for (uint32_t i = 0; i < arity; i++)
            t->tuples[t->count * arity + i] = mpz_get_si(&study->samples.at[*drawn].tuple[i]);
        t->member[t->count] = member;
        *drawn = side->at[--side->count];
    }
    VEC_FREE(arena->ctx, sides[0]);
    VEC_FREE(arena->ctx, sides[1]);
}

static int compare_keys(const void *left, const void *right) {
    const int64_t a = *(const int64_t *)left;
    const int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

static void sort_keys(int64_t *keys, uint32_t count) {
    if (count > FEW_VALUES) {
        qsort(keys, count, sizeof *keys, compare_keys);
        return;
    }
    for (uint32_t i = 1; i < count; i++) {
        const int64_t key = keys[i];
        uint32_t place = i;
        for (; place > 0 && keys[place - 1] > key; place--)
            keys[place] = keys[place - 1];
        keys[place] = key;
    }
}

/* A key is twice the form's value, plus 1 for a member. */
static Census fill_keys(const Trial *t, const Form *form, uint32_t count) {
    const uint32_t arity = t->study->relation.tracks.count;
    const int64_t modulus = mpz_sizeinbase(&form->modulus, 2) < 62 ? mpz_get_si(&form->modulus) : 0;
    Census all = {{0, 0}};
    for (uint32_t s = 0; s < count; s++) {
        int64_t value = 0;
        for (uint32_t i = 0; i < arity; i++)
            value += form->coefficients[i] * t->tuples[s * arity + i];
        if (modulus > 0 && (value %= modulus) < 0)
            value += modulus;
        t->keys[s] = 2 * value + t->member[s];
        all.of[t->member[s]]++;
    }
    sort_keys(t->keys, count);
    return all;
}

/* What the form's best atom leaves of the first `count` samples. */
static double least_impurity(const Trial *t, const Form *form, uint32_t count) {
    const Census all = fill_keys(t, form, count);
    Census left = {{0, 0}};
    Census run = {{0, 0}};
    double least = count;
    for (uint32_t s = 0; s < count; s++) {
        const int64_t member = t->keys[s] & 1;
        left.of[member]++;
        run.of[member]++;
        if (s + 1 < count && t->keys[s + 1] - (t->keys[s + 1] & 1) == t->keys[s] - member)
            continue;
        const double cut = impurity_apart(all, left);
        const double alone = impurity_apart(all, run);
        least = MIN(least, MIN(cut, alone));
        run = (Census){{0, 0}};
    }
    return least;
}

static int compare_runners(const void *left, const void *right) {
    const Runner *a = left;
    const Runner *b = right;
    if (a->impurity != b->impurity)
        return a->impurity < b->impurity ? -1 : 1;
    return a->cost != b->cost ? (a->cost > b->cost) - (a->cost < b->cost)
                              : (a->form > b->form) - (a->form < b->form);
}

/* Returns how many go on. A form that has made no mistake stays in until the last heat. */
static size_t run_heat(const Trial *t, size_t heat, Runner *runners, size_t count) {
    const uint32_t samples = MIN(t->count, HEATS[heat].samples);
    for (size_t i = 0; i < count; i++) {
        if (!charge(t->study->arena->ctx, (samples > FEW_VALUES ? 24 : 10) * (uint64_t)samples))
            return 0;
        runners[i].impurity = least_impurity(t, &t->study->forms.list.at[runners[i].form], samples);
    }
    qsort(runners, count, sizeof *runners, compare_runners);
    size_t kept = MIN(count, HEATS[heat].kept);
    while (heat + 1 < COUNT_OF(HEATS) && kept < count && runners[kept].impurity == 0)
        kept++;
    return kept;
}

void scout(const Cells *cells) {
    Study *study = cells->study;
    Arena scratch = arena_open(study->arena->ctx);
    Trial trial = {.study = study};
    size_t count = study->forms.list.count;
    Runner *runners = NEW(&scratch, Runner, count);
    draw_samples(&scratch, cells, &trial);
    if (trial.count > 0) {
        for (uint32_t i = 0; i < count; i++)
            runners[i] = (Runner){
                i, (uint32_t)form_cost(&study->forms.list.at[i], study->relation.tracks.count), 0};
        for (size_t heat = 0; heat < COUNT_OF(HEATS); heat++)
            count = run_heat(&trial, heat, runners, count);
        for (size_t i = 0; i < count; i++)
            study_add_column(study, runners[i].form);
    }
    arena_close(&scratch);
}
