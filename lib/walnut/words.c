/* The commands that put words together, or read one in another way. */
#include "walnut/commands.h"

/* Tape by tape, the first numeration stands. */
static Language shared_shape(Script *s, const Phrase *first) {
    const Language model = named_language(s, first);
    const Tape **tapes = arena_copy(&s->scratch, model.tapes, model.count, sizeof(const Tape *));
    for (const Phrase *part = first->next; part && ok(s->ctx); part = part->next) {
        const Language words = named_language(s, part);
        bool same = words.count == model.count;
        for (uint32_t i = 0; i < model.count && same; i++) {
            same = same_alphabet(tapes[i], words.tapes[i]);
            tapes[i] = tapes[i]->system || !words.tapes[i]->system ? tapes[i] : words.tapes[i];
        }
        if (!same)
            script_error(s, part->span, "this has other alphabets than the first");
    }
    return ok(s->ctx) ? (Language){model.count, tapes, NULL} : (Language){0};
}

Automaton make_combine(Script *s, const Phrase *first) {
    const Language shape = shared_shape(s, first);
    Level *levels = NEW(&s->scratch, Level, count_from(first));
    uint32_t count = 0;
    for (const Phrase *part = first; part && levels; part = part->next, count++)
        levels[count] =
            (Level){part->first ? part->first->value : (int32_t)count + 1, named_language(s, part)};
    return combine_levels(s, shape, levels, count);
}

Automaton make_minimize(Script *s, const Phrase *first) {
    const Automaton *word = marked_automaton(s, first);
    return word ? word_settled(s, word) : (Automaton){0};
}

Automaton make_reverse(Script *s, const Phrase *first) {
    const bool is_word = first->kind != PHRASE_PREDICATE;
    s->shelf = is_word ? SHELF_WORDS : SHELF_PREDICATES;
    const Automaton *automaton = find_automaton(s, s->shelf, first->span);
    if (!automaton)
        return (Automaton){0};
    return is_word ? word_reversed(s, automaton)
                   : predicate_of(language_reversed(s, automaton->words));
}

Automaton make_alphabet(Script *s, const Phrase *first) {
    const Phrase *last = first;
    while (last->next)
        last = last->next;
    s->shelf = last->kind == PHRASE_PREDICATE ? SHELF_PREDICATES : SHELF_WORDS;
    const Language shape = listed_tapes(s, first, count_from(first) - 1);
    const Automaton *automaton = marked_automaton(s, last);
    if (automaton && automaton->words.count != shape.count)
        script_error(s, last->span, "this has %u inputs, and each needs an alphabet",
                     automaton->words.count);
    if (!automaton || !ok(s->ctx))
        return (Automaton){0};
    Automaton word = word_open(s, shape, automaton->level_count);
    for (uint32_t i = 0; i < automaton->level_count; i++)
        word_add(s, &word, automaton->levels[i].output,
                 language_moved(s, automaton->levels[i].inputs, shape.tapes));
    if (automaton->levels)
        return word_settled(s, &word);
    return predicate_of(spelt_on_last(s, language_moved(s, automaton->words, shape.tapes)));
}
