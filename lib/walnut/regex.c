/* Regular expressions over tuples, which have complement and intersection too. */
#include "walnut/chart.h"
#include "walnut/evaluate.h"

/* Walnut's number for a tuple. A letter that its alphabet lacks has the place -1 there, which with
 * one tape makes a tuple that matches nothing, and with more may make some other tuple. */
static int64_t number_of_tuple(Script *s, Language shape, const Phrase *tuple) {
    if (tuple->count != shape.count) {
        script_error(s, tuple->span, "each letter here is a tuple of %u, as there are %u alphabets",
                     shape.count, shape.count);
        return -1;
    }
    int64_t number = 0;
    int64_t weight = 1;
    bool known = true;
    const Phrase *letter = tuple->first;
    for (uint32_t i = 0; i < shape.count; weight *= shape.tapes[i++]->size, letter = letter->next) {
        const uint32_t place = tape_place(shape.tapes[i], letter->value);
        known &= place != NONE;
        number += place == NONE ? -weight : weight * place;
    }
    if (!known && number >= 0)
        script_refuse(s, tuple->span,
                      "this tuple has a letter that its alphabet lacks; Walnut would take it for "
                      "another tuple");
    return number;
}

static void add_range(Script *s, const Chart *chart, const Phrase *low, const Phrase *high,
                      uint32_t target) {
    const int64_t first = number_of_tuple(s, chart->shape, low);
    const int64_t last = number_of_tuple(s, chart->shape, high);
    for (int64_t tuple = MAX(first, 0); tuple <= last; tuple++)
        chart->next[tuple] = target;
}

/* A tuple, a class or the dot. */
static Language single_letters(Script *s, Language shape, const Phrase *phrase) {
    const Chart chart = chart_open(s, shape, 2);
    if (chart.states == 0)
        return (Language){0};
    const bool but = phrase->kind == PHRASE_ALL_BUT || phrase->kind == PHRASE_ANY_LETTER;
    chart.outputs[1] = 1;
    for (uint32_t tuple = 0; but && tuple < chart.tuples; tuple++)
        chart.next[tuple] = 1;
    if (phrase->kind == PHRASE_TUPLE)
        add_range(s, &chart, phrase, phrase, 1);
    else
        for (const Phrase *range = phrase->first; range; range = range->next)
            add_range(s, &chart, range->first, range->last, but ? NONE : 1);
    return chart_as_language(s, &chart);
}

static Language empty_word(Script *s, Language shape) {
    return language_star(s, language_constant(s, shape, false));
}

static Language matches(Script *s, Language shape, const Phrase *phrase);

static Language chain_matches(Script *s, Language shape, const Phrase *chain) {
    Language words = matches(s, shape, chain->first);
    for (const Phrase *link = chain->first->next; link && ok(s->ctx); link = link->next) {
        const Language right = matches(s, shape, link->first);
        words =
            link->kind == PHRASE_THEN
                ? language_then(s, words, right)
                : language_combine(s, words,
                                   link->kind == PHRASE_OR ? CONNECTIVE_OR : CONNECTIVE_AND, right);
    }
    return words;
}

static Language matches(Script *s, Language shape, const Phrase *phrase) {
    switch (phrase->kind) {
    case PHRASE_CHAIN:
        return chain_matches(s, shape, phrase);
    case PHRASE_NOT:
        return language_complement(s, matches(s, shape, phrase->first));
    case PHRASE_STAR:
        return language_star(s, matches(s, shape, phrase->first));
    case PHRASE_SOME: {
        const Language once = matches(s, shape, phrase->first);
        return language_then(s, once, language_star(s, once));
    }
    case PHRASE_OPTIONAL: {
        const Language once = matches(s, shape, phrase->first);
        return language_combine(s, once, CONNECTIVE_OR, empty_word(s, shape));
    }
    case PHRASE_EMPTY_WORD:
        return empty_word(s, shape);
    case PHRASE_ANY_WORD:
    case PHRASE_NO_WORD:
        return language_constant(s, shape, phrase->kind == PHRASE_ANY_WORD);
    default:
        return single_letters(s, shape, phrase);
    }
}

Language evaluate_regex(Script *s, Span text, Language shape) {
    const Phrase *regex = read_phrase(&s->scratch, text, DIALECT_REGEX);
    return regex ? matches(s, shape, regex) : (Language){0};
}
