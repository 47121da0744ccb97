#include "automaton/sketch.h"

static bool add_rolls(Sketch *s) {
    while (s->rolls.count < s->classes.leaf.count && ok(s->ctx))
        (void)VEC_PUSH(s->ctx, s->rolls, (Roll){0});
    return ok(s->ctx);
}

/* The number of a subset, or NONE on failure. A new one is sorted, and waits. */
static uint32_t meet(Sketch *s, const uint64_t *key, size_t length, uint32_t likely) {
    const uint32_t id = charge(s->ctx, 8 + length) ? intern(&s->keys, key, length) : NONE;
    if (id != s->met.count)
        return id;
    const Subset subset = subset_of_key(&s->subsets, key, length);
    const Met met = {classes_sort(&s->classes, layer_of_key(&s->subsets, key), subset, likely),
                     subset_size(subset), NONE, NONE};
    const bool added = VEC_PUSH(s->ctx, s->met, met) &&
                       VEC_PUSH(s->ctx, s->rolls.at[met.class_id].others, id) &&
                       queue_push(s->ctx, &s->waiting, met.size, id);
    return added && charge(s->ctx, 64 + (1 + WORK_PER_STORED_CHUNK) * length) ? id : NONE;
}

bool sketch_open(Context *ctx, const Reduced *reduced, Sketch *s) {
    *s = (Sketch){.ctx = ctx, .letters = reduced->nfa.letters, .keys = interner_open(ctx, 0)};
    const bool started = subsets_open(ctx, &reduced->nfa, &reduced->order, &s->subsets);
    s->covers = antichains_open(&s->subsets, &reduced->order, &s->keys);
    return classes_open(ctx, reduced, &s->classes) && started && add_rolls(s) &&
           meet(s, s->subsets.start.at + 1, s->subsets.start.at[0], NONE) != NONE;
}

void sketch_close(Sketch *s) {
    Context *ctx = s->ctx;
    for (size_t i = 0; i < s->rolls.count; i++) {
        VEC_FREE(ctx, s->rolls.at[i].open);
        VEC_FREE(ctx, s->rolls.at[i].others);
    }
    VEC_FREE(ctx, s->rolls);
    VEC_FREE(ctx, s->met);
    VEC_FREE(ctx, s->opened);
    VEC_FREE(ctx, s->rows);
    VEC_FREE(ctx, s->waiting);
    VEC_FREE(ctx, s->batch);
    antichains_close(&s->covers);
    interner_close(&s->keys);
    classes_close(&s->classes);
    subsets_close(&s->subsets);
}

/* Moves the subsets whose result in a test is not `staying` to the list of a fresh class. */
static void divide(Sketch *s, Indices *from, Indices *to, const uint32_t *test, bool staying) {
    const uint32_t fresh = (uint32_t)s->rolls.count - 1;
    size_t kept = 0;
    uint64_t work = 0;
    for (size_t i = 0; i < from->count; i++) {
        const uint32_t id = from->at[i];
        const Subset subset = sketch_subset(s, id);
        work += 8 + subset.length / 2;
        if (subset_meets(subset, test) == staying)
            from->at[kept++] = id;
        else if (VEC_PUSH(s->ctx, *to, id))
            s->met.at[id].class_id = fresh;
    }
    from->count = kept;
    charge(s->ctx, work);
}

static void drop_lost_covers(Sketch *s, const Indices *others) {
    for (size_t i = 0; i < others->count; i++) {
        Met *met = &s->met.at[others->at[i]];
        if (met->cover != NONE && s->met.at[met->cover].class_id != met->class_id) {
            met->cover = NONE;
            queue_push(s->ctx, &s->waiting, met->size, others->at[i]);
        }
    }
}

/* The leader stays. */
static void split(Sketch *s, uint32_t class_id, uint32_t test) {
    const uint32_t *bits = s->classes.tests.at[test];
    const bool staying = subset_meets(sketch_subset(s, s->rolls.at[class_id].open.at[0]), bits);
    if (classes_split(&s->classes, class_id, test, staying) == NONE || !add_rolls(s))
        return;
    Roll *old = &s->rolls.at[class_id];
    Roll *fresh = &s->rolls.at[s->rolls.count - 1];
    size_t kept = 0;
    for (size_t i = 0; i < old->others.count; i++)
        if (s->met.at[old->others.at[i]].row == NONE)
            old->others.at[kept++] = old->others.at[i];
    old->others.count = kept;
    divide(s, &old->open, &fresh->open, bits, staying);
    divide(s, &old->others, &fresh->others, bits, staying);
    for (size_t i = 0; i < fresh->open.count; i++) {
        antichains_remove(&s->covers, class_id, fresh->open.at[i]);
        antichains_add(&s->covers, (uint32_t)s->rolls.count - 1, fresh->open.at[i]);
    }
    drop_lost_covers(s, &old->others);
    drop_lost_covers(s, &fresh->others);
}

bool sketch_reconcile(Sketch *s, uint32_t id) {
    const Met *met = s->met.at;
    const uint32_t *row = sketch_row(s, id);
    for (bool has_split = false;; has_split = true) {
        if (!charge(s->ctx, 4 + (uint64_t)s->letters))
            return false;
        const uint32_t *lead = sketch_row(s, s->rolls.at[met[id].class_id].open.at[0]);
        uint32_t a = lead == row ? s->letters : 0;
        while (a < s->letters && met[row[a]].class_id == met[lead[a]].class_id)
            a++;
        if (a == s->letters)
            return has_split;
        const uint32_t test =
            classes_test_before(&s->classes, a, met[row[a]].class_id, met[lead[a]].class_id);
        if (test != NONE)
            split(s, met[id].class_id, test);
    }
}

void sketch_expand(Sketch *s, uint32_t id) {
    Context *ctx = s->ctx;
    if (s->met.at[id].row != NONE || !allow_states(ctx, s->opened.count + 1) ||
        !VEC_RESERVE(ctx, s->rows, s->letters))
        return;
    uint32_t *row = s->rows.at + s->rows.count;
    s->rows.count += s->letters;
    size_t length = 0;
    const uint64_t *key = interner_key(&s->keys, id, &length);
    s->batch.count = 0;
    subsets_expand(&s->subsets, key, length, &s->batch);
    Indices *open = &s->rolls.at[s->met.at[id].class_id].open;
    const uint32_t *lead = open->count > 0 ? sketch_row(s, open->at[0]) : NULL;
    key = s->batch.at;
    for (uint32_t a = 0; a < s->letters && ok(ctx); a++, key += 1 + *key)
        row[a] = meet(s, key + 1, *key, lead ? s->met.at[lead[a]].class_id : NONE);
    s->met.at[id].row = (uint32_t)s->opened.count;
    s->met.at[id].cover = NONE;
    antichains_add(&s->covers, s->met.at[id].class_id, id);
    if (ok(ctx) && VEC_PUSH(ctx, s->opened, id) && VEC_PUSH(ctx, *open, id))
        sketch_reconcile(s, id);
}
