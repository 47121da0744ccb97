/* Learns the minimal automaton from few of the subsets, and proves it right.
 *
 * The guess has a state for each class of a sketch, and the moves of the class's leader. Once every
 * open subset agrees with its leader and every other is covered, the guess accepts from a class no
 * more than any subset in it does, by induction on the word. The open subsets are then an antichain
 * in all but name, and taking the smallest first keeps it small.
 *
 * That the guess accepts no less is a search over pairs of states. Where it finds a word that goes
 * astray, the subsets along that word are opened, and one of them disagrees with its leader. Tests
 * tell all classes apart, so the guess that passes is minimal. */
#include "automaton/learn.h"

#include "automaton/excess.h"
#include "automaton/sketch.h"
#include "support/contest.h"

enum { MOST_CLASSES = 1 << 17, SWEEP_SHARE = 16 };

static bool goes_on(const Sketch *s) {
    return ok(s->ctx) && s->rolls.count <= MOST_CLASSES;
}

static void cover_or_open(Sketch *s, uint32_t id) {
    Met *met = &s->met.at[id];
    if (met->row != NONE)
        return;
    met->cover = antichains_find(&s->covers, met->class_id, id);
    if (met->cover == NONE)
        sketch_expand(s, id);
}

/* A split can make the predecessors of its subsets disagree. Says whether any did. */
static bool sweep(Sketch *s) {
    bool has_split = false;
    for (size_t row = s->opened.count; row-- > 0 && goes_on(s);)
        has_split |= sketch_reconcile(s, s->opened.at[row]);
    return has_split;
}

/* Goes on until nothing waits and all agree. */
static void settle(Sketch *s) {
    do {
        /* Most subsets that wait will be covered, which is cheap. */
        contest_foresee(s->ctx, s->met.count - s->waiting.count, s->waiting.count / 2);
        for (size_t turns = s->rows.count / SWEEP_SHARE + 1;
             turns > 0 && s->waiting.count > 0 && goes_on(s); turns--)
            cover_or_open(s, queue_pop(&s->waiting));
    } while (goes_on(s) && (sweep(s) || s->waiting.count > 0));
}

static void copy_leader(const Sketch *s, uint32_t leader, Dfa *guess) {
    const uint32_t state = s->met.at[leader].class_id;
    size_t length = 0;
    const uint64_t *key = interner_key(&s->keys, leader, &length);
    guess->label[state] = make_label(layer_of_key(&s->subsets, key),
                                     subset_meets(sketch_subset(s, leader), s->subsets.final));
    for (uint32_t a = 0; a < s->letters; a++)
        dfa_row(guess, state)[a] = s->met.at[sketch_row(s, leader)[a]].class_id;
}

/* A class with no subsets cannot be reached, and its row is left unwritten. */
static Dfa *guess_of(const Sketch *s) {
    Dfa *guess = dfa_new(s->ctx, s->rolls.count, s->letters);
    if (!guess)
        return NULL;
    guess->layers = s->subsets.layers;
    for (uint32_t state = 0; state < guess->states; state++)
        if (s->rolls.at[state].open.count > 0)
            copy_leader(s, s->rolls.at[state].open.at[0], guess);
    return guess;
}

static void open_along(Sketch *s, const Indices *words) {
    for (size_t at = 0; at < words->count; at += 1 + words->at[at]) {
        uint32_t id = 0;
        for (uint32_t i = 1; i <= words->at[at] && goes_on(s); i++) {
            sketch_expand(s, id);
            id = ok(s->ctx) ? sketch_row(s, id)[words->at[at + i]] : NONE;
        }
    }
}

Dfa *determinize_by_learning(Context *ctx, const Reduced *reduced) {
    Sketch s;
    Indices words = {0};
    Dfa *result = NULL;
    sketch_open(ctx, reduced, &s);
    for (settle(&s); !result && goes_on(&s); settle(&s)) {
        Dfa *guess = guess_of(&s);
        words.count = 0;
        if (guess && find_excess(ctx, &s.classes, guess, s.met.at[0].class_id, &words) &&
            words.count == 0)
            result = dfa_renumber(ctx, guess, s.met.at[0].class_id, NULL, 0);
        dfa_free(ctx, guess);
        open_along(&s, &words);
    }
    contest_foresee(ctx, 0, 0);
    VEC_FREE(ctx, words);
    sketch_close(&s);
    return dfa_checked(ctx, result);
}
