/* A library's file: a line of numerations or alphabets, then each state with its moves. A state's
 * line has its output; in a transducer each move has one instead, after a slash. */
#include "walnut/files.h"

#include "numbers/tracks.h"

#define ARROW_SIGN "\xe2\x86\x92"

typedef struct Passage {
    uint32_t from, tuple, to;
    int32_t emitted;
} Passage;

typedef struct Mention {
    int32_t output; /* NO_OUTPUT until the state is listed */
    const char *at;
} Mention;

typedef struct Listing {
    Script *s;
    const Source *source;
    const char *at;
    bool transducer;
    Language shape;
    Interner numbers;
    VEC(Mention) states;
    VEC(Passage) moves;
    Indices tuples; /* of the line being read */
    uint32_t current;
} Listing;

static bool complain_at(const Listing *r, const char *at, const char *what) {
    const size_t begin = (size_t)(at - r->source->text);
    return script_error(r->s, (Span){r->source, begin, begin + strcspn(at, " \t\n")}, "%s", what);
}

static bool takes(Listing *r, const char *text) {
    r->at += strspn(r->at, " \t\f");
    const bool found = strncmp(r->at, text, strlen(text)) == 0;
    r->at += found ? strlen(text) : 0;
    return found;
}

static bool at_line_end(Listing *r) {
    if (takes(r, "#") || takes(r, "//"))
        r->at += strcspn(r->at, "\n");
    return *r->at == '\n' || *r->at == '\0';
}

/* Moves to a line that says something, if there is one. */
static bool finds_line(Listing *r) {
    while (at_line_end(r) && *r->at)
        r->at++;
    return *r->at && charge(r->s->ctx, 16);
}

static bool read_integer(Listing *r, int32_t *value) {
    const bool negative = !takes(r, "+") && takes(r, "-");
    const char *start = r->at += strspn(r->at, " \t");
    int64_t size = 0;
    for (; *r->at >= '0' && *r->at <= '9' && size <= INT32_MAX; r->at++)
        size = 10 * size + (*r->at - '0');
    if (r->at == start || size > INT32_MAX)
        return complain_at(r, start, size ? "this number is too large" : "expected a number");
    *value = (int32_t)(negative ? -size : size);
    return true;
}

static const Tape *read_tape(Listing *r) {
    Span span = {r->source, (size_t)(r->at - r->source->text), 0};
    if (!takes(r, "{")) {
        r->at += strspn(r->at, NAME_CHARACTERS);
        span.end = (size_t)(r->at - r->source->text);
        return span.end > span.begin ||
                       complain_at(r, r->at, "expected a numeration or an alphabet")
                   ? tape_named(r->s, span)
                   : NULL;
    }
    VEC(int32_t) letters = {0};
    int32_t letter = 0;
    while (read_integer(r, &letter) && VEC_PUSH(r->s->ctx, letters, letter) && takes(r, ","))
        continue;
    if (!takes(r, "}"))
        complain_at(r, r->at, "expected `,` or `}`");
    span.end = (size_t)(r->at - r->source->text);
    const Tape *tape = tape_of_letters(r->s, letters.at, letters.count, span);
    VEC_FREE(r->s->ctx, letters);
    return tape;
}

static bool read_tapes(Listing *r) {
    const Tape **tapes = NEW(&r->s->scratch, const Tape *, MAX_LAYERS);
    uint32_t count = 0;
    if (!finds_line(r))
        return complain_at(r, r->at, "this file is empty");
    while (tapes && !at_line_end(r) && allow_tracks(r->s->ctx, count + 1) && ok(r->s->ctx))
        tapes[count++] = read_tape(r);
    r->shape = (Language){ok(r->s->ctx) ? count : 0, tapes, NULL};
    return shape_tuples(r->s, r->shape) > 0;
}

static uint32_t read_state(Listing *r) {
    const Mention mention = {NO_OUTPUT, r->at};
    int32_t number = 0;
    const uint32_t state =
        read_integer(r, &number) ? intern(&r->numbers, &(uint64_t){(uint32_t)number}, 1) : NONE;
    if (state == r->states.count)
        (void)VEC_PUSH(r->s->ctx, r->states, mention);
    return ok(r->s->ctx) ? state : NONE;
}

static void read_state_line(Listing *r) {
    const char *start = r->at;
    int32_t output = 0;
    if ((r->current = read_state(r)) == NONE || (!r->transducer && !read_integer(r, &output)))
        return;
    if (r->states.at[r->current].output != NO_OUTPUT)
        complain_at(r, start, "this state is listed twice");
    r->states.at[r->current].output = output;
}

/* Makes each tuple so far into one for each letter that the text allows on the next tape. */
static void read_letter(Listing *r, const Tape *tape, uint32_t weight) {
    const size_t known = r->tuples.count;
    int32_t letter = 0;
    if (takes(r, "*")) {
        for (size_t i = known; i < known * tape->size && charge(r->s->ctx, 1); i++)
            (void)VEC_PUSH(r->s->ctx, r->tuples, r->tuples.at[i - known] + weight);
        return;
    }
    const char *start = r->at;
    const uint32_t place = read_integer(r, &letter) ? tape_place(tape, letter) : NONE;
    if (place == NONE)
        complain_at(r, start, "this letter is not in the alphabet of its input");
    for (size_t i = 0; i < known; i++)
        r->tuples.at[i] += place * weight;
}

static void read_move_line(Listing *r) {
    Context *ctx = r->s->ctx;
    if (r->current == NONE)
        complain_at(r, r->at, "this move comes before any state");
    r->tuples.count = 0;
    (void)VEC_PUSH(ctx, r->tuples, 0);
    for (uint32_t i = 0, weight = 1; i < r->shape.count; weight *= r->shape.tapes[i++]->size)
        read_letter(r, r->shape.tapes[i], weight);
    if (!takes(r, "->") && !takes(r, ARROW_SIGN))
        complain_at(r, r->at, "expected `->`, after one letter for each input");
    do {
        Passage move = {.from = r->current, .to = read_state(r)};
        if (r->transducer && (takes(r, "/") || complain_at(r, r->at, "expected `/` and an output")))
            read_integer(r, &move.emitted);
        for (size_t i = 0; i < r->tuples.count && ok(ctx); i++) {
            move.tuple = r->tuples.at[i];
            (void)VEC_PUSH(ctx, r->moves, move);
        }
    } while (!at_line_end(r) && ok(ctx));
}

static void read_listing(Listing *r) {
    r->numbers = interner_open(r->s->ctx, 1);
    r->current = NONE;
    for (read_tapes(r); ok(r->s->ctx) && finds_line(r);) {
        const char after = r->at[strcspn(r->at, ">\xe2#\n")];
        if (after == '>' || after == ARROW_SIGN[0])
            read_move_line(r);
        else
            read_state_line(r);
        if (!at_line_end(r))
            complain_at(r, r->at, "expected the end of the line");
    }
    if (r->states.count == 0)
        complain_at(r, r->at, "this automaton has no states");
    for (size_t q = 0; q < r->states.count; q++)
        if (r->states.at[q].output == NO_OUTPUT)
            complain_at(r, r->states.at[q].at + strspn(r->states.at[q].at, " \t"),
                        "this state is never listed");
    interner_close(&r->numbers);
    VEC_FREE(r->s->ctx, r->tuples);
}

static void listing_close(Listing *r) {
    VEC_FREE(r->s->ctx, r->states);
    VEC_FREE(r->s->ctx, r->moves);
}

/* False if the automaton is not deterministic. */
static bool fill_chart(const Listing *r, Chart *chart) {
    *chart = chart_open(r->s, r->shape, r->states.count);
    for (uint32_t q = 0; q < chart->states; q++)
        chart->outputs[q] = r->states.at[q].output;
    for (size_t i = 0; i < r->moves.count && chart->states > 0; i++) {
        uint32_t *target = chart_row(chart, r->moves.at[i].from) + r->moves.at[i].tuple;
        if (*target != NONE && *target != r->moves.at[i].to)
            return false;
        *target = r->moves.at[i].to;
    }
    return true;
}

static Language determinized(const Listing *r) {
    Context *ctx = r->s->ctx;
    Nfa nfa = {.letters = language_letters(r->shape), .layers = r->shape.count};
    (void)VEC_PUSH(ctx, nfa.initial, 0);
    for (size_t q = 0; q < r->states.count; q++) {
        if (r->states.at[q].output > 1)
            complain_at(r, r->states.at[q].at, "an automaton with outputs must be deterministic");
        (void)VEC_PUSH(ctx, nfa.label, r->states.at[q].output != 0);
    }
    for (const Passage *move = r->moves.at; move < r->moves.at + r->moves.count; move++) {
        for (uint32_t i = 0, from = move->from; i < r->shape.count; i++) {
            const uint32_t to = i + 1 < r->shape.count ? nfa_add_state(ctx, &nfa) : move->to;
            const uint32_t rank = r->shape.tapes[i]->ranks[tuple_place(r->shape, move->tuple, i)];
            nfa_add_move(ctx, &nfa, from, rank, rank, to);
            from = to;
        }
    }
    return language_of_nfa(r->s, r->shape, &nfa);
}

Language read_language(Script *s, const Source *source) {
    Listing r = {.s = s, .source = source, .at = source->text};
    finds_line(&r);
    const bool holds = takes(&r, "true");
    if ((holds || takes(&r, "false")) && !finds_line(&r))
        return language_constant(s, (Language){0}, holds);
    r.at = source->text;
    read_listing(&r);
    Chart chart;
    const Language words = fill_chart(&r, &chart) ? chart_as_language(s, &chart) : determinized(&r);
    listing_close(&r);
    return words;
}

Automaton read_word(Script *s, const Source *source) {
    Listing r = {.s = s, .source = source, .at = source->text};
    read_listing(&r);
    Chart chart;
    const Automaton word = fill_chart(&r, &chart)
                               ? chart_as_word(s, &chart)
                               : as_word(s, &(Automaton){.words = determinized(&r)});
    listing_close(&r);
    return word;
}

Transducer read_transducer(Script *s, const Source *source) {
    Listing r = {.s = s, .source = source, .at = source->text, .transducer = true};
    read_listing(&r);
    Transducer transducer;
    const Chart *chart = &transducer.chart;
    if (!fill_chart(&r, &transducer.chart) || r.shape.count != 1)
        script_error(s, (Span){source, 0, 0}, "a transducer is deterministic and has one input");
    transducer.emitted = NEW_ZEROED(&s->scratch, int32_t, (size_t)chart->states * chart->tuples);
    for (size_t i = 0; transducer.emitted && i < r.moves.count; i++)
        transducer.emitted[(size_t)r.moves.at[i].from * chart->tuples + r.moves.at[i].tuple] =
            r.moves.at[i].emitted;
    listing_close(&r);
    return transducer;
}
