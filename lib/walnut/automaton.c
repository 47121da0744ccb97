#include "walnut/automaton.h"

#include "automaton/minimize.h"

Automaton word_open(Script *s, Language shape, size_t room) {
    Level *levels = NEW(&s->scratch, Level, room + 1);
    return levels ? (Automaton){.words = {shape.count, shape.tapes, NULL}, .levels = levels}
                  : (Automaton){0};
}

void word_add(Script *s, Automaton *word, int32_t output, Language inputs) {
    if (!word->levels || !charge(s->ctx, word->level_count) || language_empty(inputs))
        return;
    Level *level = word->levels;
    while (level < word->levels + word->level_count && level->output != output)
        level++;
    if (level < word->levels + word->level_count)
        inputs = language_combine(s, level->inputs, CONNECTIVE_OR, inputs);
    else
        word->level_count++;
    *level = (Level){output, {word->words.count, word->words.tapes, inputs.dfa}};
}

Automaton word_of_table(Script *s, Language shape, const Dfa *table, const int32_t *outputs) {
    Interner seen = interner_open(s->ctx, 1);
    for (uint32_t q = 0; ok(s->ctx) && q < table->states; q++)
        if (dfa_layer(table, q) == 0 && outputs[q] != NO_OUTPUT)
            intern(&seen, &(uint64_t){(uint32_t)outputs[q]}, 1);
    Automaton word = word_open(s, shape, seen.count);
    for (uint32_t i = 0; i < seen.count && ok(s->ctx); i++) {
        const int32_t output = (int32_t)(uint32_t)seen.words.at[i];
        Dfa *dfa = dfa_copy(s->ctx, table);
        for (uint32_t q = 0; dfa && q < dfa->states; q++)
            dfa->label[q] = make_label(dfa_layer(table, q), outputs[q] == output);
        word_add(s, &word, output, language_like(s, shape, dfa_into_minimal(s->ctx, dfa)));
    }
    interner_close(&seen);
    return word;
}

Automaton as_word(Script *s, const Automaton *automaton) {
    if (automaton->levels)
        return *automaton;
    const Language words = automaton->words;
    Automaton word = word_open(s, words, 2);
    word_add(s, &word, 1, words);
    word_add(s, &word, 0,
             language_combine(s, language_prefixes(s, words), CONNECTIVE_AND_NOT, words));
    return word;
}

static Language join_levels(Script *s, const Automaton *word, int32_t left_out) {
    Language inputs = language_constant(s, word->words, false);
    for (uint32_t i = 0; i < word->level_count; i++)
        if (word->levels[i].output != left_out)
            inputs = language_combine(s, inputs, CONNECTIVE_OR, word->levels[i].inputs);
    return inputs;
}

Language as_language(Script *s, const Automaton *automaton) {
    return automaton->levels ? join_levels(s, automaton, 0) : automaton->words;
}

Language word_domain(Script *s, const Automaton *word) {
    return join_levels(s, word, NO_OUTPUT);
}

/* The word on just these inputs, with room for another output. */
static Automaton word_on(Script *s, const Automaton *word, Language inputs) {
    Automaton part = word_open(s, word->words, word->level_count + 1);
    for (uint32_t i = 0; i < word->level_count; i++)
        word_add(s, &part, word->levels[i].output,
                 language_combine(s, word->levels[i].inputs, CONNECTIVE_AND, inputs));
    return part;
}

Automaton word_total(Script *s, const Automaton *word) {
    Automaton total = word_on(s, word, language_constant(s, word->words, true));
    word_add(s, &total, 0, language_complement(s, word_domain(s, word)));
    return total;
}

Language spelt_on_last(Script *s, Language words) {
    for (uint32_t tape = words.count; tape-- > 0;)
        if (words.tapes[tape]->spellings)
            return language_within(s, words, tape, words.tapes[tape]->spellings);
    return words;
}

Automaton word_settled(Script *s, const Automaton *word) {
    const Language spelt = spelt_on_last(s, language_constant(s, word->words, true));
    Automaton settled = word_on(s, word, spelt);
    word_add(s, &settled, 0,
             language_combine(s, language_prefixes(s, spelt), CONNECTIVE_AND_NOT,
                              word_domain(s, &settled)));
    return settled;
}

Automaton word_settled_but(Script *s, const Automaton *word, Language undefined) {
    const Automaton settled = word_settled(s, word);
    undefined = spelt_on_last(s, undefined);
    if (language_empty(undefined))
        return settled;
    return word_on(s, &settled, language_unbroken(s, language_complement(s, undefined)));
}

Automaton word_reversed(Script *s, const Automaton *word) {
    const Language undefined = language_reversed(s, language_complement(s, word_domain(s, word)));
    Automaton reversed = word_open(s, undefined, word->level_count);
    for (uint32_t i = 0; i < word->level_count; i++)
        word_add(s, &reversed, word->levels[i].output,
                 language_reversed(s, word->levels[i].inputs));
    return word_settled_but(s, &reversed, undefined);
}

bool automaton_numeric(Script *s, const Automaton *automaton) {
    if (!automaton->levels)
        return language_numeric(s, automaton->words);
    for (uint32_t i = 0; i < automaton->level_count; i++)
        if (!language_numeric(s, automaton->levels[i].inputs))
            return false;
    const Language numbers = language_spelt(s, language_constant(s, automaton->words, true));
    return automaton->level_count > 0 && language_equal(s, word_domain(s, automaton), numbers);
}

Automaton combine_levels(Script *s, Language shape, const Level *levels, uint32_t count) {
    Automaton word = word_open(s, shape, count);
    Language taken = language_constant(s, shape, false);
    for (uint32_t i = count; i-- > 0 && ok(s->ctx);) {
        word_add(s, &word, levels[i].output,
                 language_combine(s, levels[i].inputs, CONNECTIVE_AND_NOT, taken));
        taken = language_combine(s, taken, CONNECTIVE_OR, levels[i].inputs);
    }
    return word_settled(s, &word);
}
