/* The command `transduce`, by Dekking's construction.
 *
 * Read an msd automaton as a morphism h on its states. After the digits of n it is at letter n of
 * the fixed point; let w be the letters before that one. A further digit d turns w into h(w) and
 * the first d letters of the state's image. So it is enough to know the transducer's state after
 * h^j(w), for each j. What h^j of a letter does to the transducer is ultimately periodic in j, so
 * finitely many j will do. A missing move stands for no letter. */
#include "walnut/commands.h"
#include "walnut/files.h"

typedef struct Dekking {
    Script *s;
    Chart word;
    Transducer transducer;
    /* Key j has the effect of h^j of each letter on each of the transducer's states. */
    Interner effects;
    uint32_t repeat; /* the j whose effects follow the last */
    /* A key is a letter, and the transducer's state after h^j(w) for each j. */
    Interner states;
    Indices moves;
} Dekking;

static size_t move_on(const Dekking *d, uint64_t state, uint64_t letter) {
    const Chart *chart = &d->transducer.chart;
    const int32_t output = d->word.outputs[letter];
    const uint32_t place = tape_place(chart->shape.tapes[0], output);
    if (place == NONE || chart_row(chart, (uint32_t)state)[place] == NONE) {
        fail(d->s->ctx, UPC_ERROR_INPUT, "the transducer lacks a move on the word's output %d",
             output);
        return 0;
    }
    return state * chart->tuples + place;
}

/* The transducer's state after h^j of the first `count` letters of an image. */
static uint64_t run_image(const Dekking *d, uint32_t j, uint64_t letter, uint32_t count,
                          uint64_t state) {
    size_t length = 0;
    const uint64_t *effect = interner_key(&d->effects, j, &length);
    const uint32_t *image = chart_row(&d->word, (uint32_t)letter);
    for (uint32_t i = 0; i < count; i++)
        if (image[i] != NONE)
            state = effect[(size_t)image[i] * d->transducer.chart.states + state];
    return state;
}

static void find_effects(Dekking *d) {
    const uint32_t states = d->transducer.chart.states;
    const size_t width = (size_t)d->word.states * states;
    uint64_t *key = NEW(&d->s->scratch, uint64_t, width);
    d->effects = interner_open(d->s->ctx, width);
    for (size_t i = 0; key && i < width; i++)
        key[i] = d->transducer.chart.next[move_on(d, i % states, i / states)];
    for (uint32_t j = 0; charge(d->s->ctx, width * d->word.tuples) &&
                         (d->repeat = intern(&d->effects, key, width)) == j;
         j++)
        for (size_t i = 0; i < width; i++)
            key[i] = run_image(d, j, i / states, d->word.tuples, i % states);
}

static void find_states(Dekking *d) {
    Context *ctx = d->s->ctx;
    const uint32_t count = d->effects.count;
    uint64_t *next = NEW_ZEROED(&d->s->scratch, uint64_t, count + 1);
    d->states = interner_open(ctx, count + 1);
    if (next)
        intern(&d->states, next, count + 1);
    for (uint32_t q = 0; q < d->states.count && allow_states(ctx, d->states.count); q++) {
        for (uint32_t digit = 0; digit < d->word.tuples && charge(ctx, count); digit++) {
            size_t length = 0;
            const uint64_t *key = interner_key(&d->states, q, &length);
            next[0] = chart_row(&d->word, (uint32_t)key[0])[digit];
            for (uint32_t j = 0; j < count; j++)
                next[1 + j] =
                    run_image(d, j, key[0], digit, key[1 + (j + 1 < count ? j + 1 : d->repeat)]);
            const uint32_t target = next[0] == NONE ? NONE : intern(&d->states, next, length);
            (void)VEC_PUSH(ctx, d->moves, target);
        }
    }
}

/* Walnut marks the missing moves with an output just below the word's least, and then removes
 * whatever has that output. */
static void refuse_lost_output(const Dekking *d, const Automaton *result) {
    int64_t least = INT32_MAX;
    bool partial = false;
    for (size_t cell = 0; cell < (size_t)d->word.states * d->word.tuples; cell++) {
        least = MIN(least, d->word.outputs[cell / d->word.tuples]);
        partial |= d->word.next[cell] == NONE;
    }
    for (uint32_t i = 0; i < result->level_count && partial; i++)
        if (result->levels[i].output == least - 1)
            script_refuse(d->s, d->s->ctx->where,
                          "Walnut would take the output %d for a missing move here, and drop it; "
                          "give the transducer another output",
                          result->levels[i].output);
}

static Automaton transduced(Dekking *d) {
    Script *s = d->s;
    find_effects(d);
    find_states(d);
    const Chart chart = chart_open(s, d->word.shape, d->states.count);
    for (uint32_t q = 0; q < d->states.count && chart.states > 0; q++) {
        size_t length = 0;
        const uint64_t *key = interner_key(&d->states, q, &length);
        chart.outputs[q] = d->transducer.emitted[move_on(d, key[1], key[0])];
        memcpy(chart_row(&chart, q), d->moves.at + (size_t)q * chart.tuples,
               row_bytes(chart.tuples));
    }
    interner_close(&d->effects);
    interner_close(&d->states);
    VEC_FREE(s->ctx, d->moves);
    const Automaton word = chart_as_word(s, &chart);
    refuse_lost_output(d, &word);
    return word_settled_but(s, &word, language_complement(s, word_domain(s, &word)));
}

Automaton make_transduce(Script *s, const Phrase *first) {
    const Source *source = find_source(s, SHELF_TRANSDUCERS, first->span, ".txt");
    const Automaton *automaton = marked_automaton(s, first->next);
    if (automaton && (automaton->words.count != 1 || !automaton->words.tapes[0]->system))
        script_error(s, first->next->span, "this must have one input, in a numeration");
    if (!source || !automaton || !ok(s->ctx))
        return (Automaton){0};
    const bool lsd = language_order(automaton->words) == UPC_ORDER_LSD;
    Automaton word = as_word(s, automaton);
    word = lsd ? word_reversed(s, &word) : word;
    Dekking dekking = {.s = s, .transducer = read_transducer(s, source)};
    dekking.word = chart_of(s, &word);
    word = ok(s->ctx) ? transduced(&dekking) : (Automaton){0};
    return lsd ? word_reversed(s, &word) : word;
}
