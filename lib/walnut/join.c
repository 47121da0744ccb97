/* The command `join`: the first output that is not 0, of automata on named variables. */
#include "numbers/tracks.h"
#include "walnut/claim.h"
#include "walnut/commands.h"

typedef struct Joining {
    Script *s;
    Prover prover;
    const char *names[MAX_LAYERS]; /* in the order written */
    uint32_t name_count;
    size_t outputs;
    bool has_word, sorted;
} Joining;

static const Phrase *next_part(const Phrase *part) {
    do
        part = part->next;
    while (part && part->kind == PHRASE_BRACKETS);
    return part;
}

static uint32_t place_of_name(Joining *j, const Phrase *brackets) {
    if (brackets->count != 1 || brackets->first->kind != PHRASE_NAME)
        return script_error(j->s, brackets->span, "these brackets must hold a variable");
    const char *name = span_string(&j->s->scratch, brackets->first->span);
    uint32_t place = 0;
    while (place < j->name_count && strcmp(j->names[place], name) != 0)
        place++;
    if (place == j->name_count && allow_tracks(j->s->ctx, j->name_count + 1))
        j->names[j->name_count++] = name;
    return place;
}

/* Walnut leaves the variables in the order written, unless it has one automaton or a numeration
 * in which some words spell nothing. */
static void survey_parts(Joining *j, const Phrase *first) {
    j->sorted = !next_part(first);
    for (const Phrase *part = first; part; part = next_part(part)) {
        const Automaton *automaton = any_automaton(j->s, part);
        if (!automaton)
            return;
        if (count_from(part->next) - count_from(next_part(part)) != automaton->words.count)
            script_error(j->s, part->span, "this has %u inputs, and each needs a variable",
                         automaton->words.count);
        j->has_word |= automaton->levels != NULL;
        for (uint32_t i = 0; i < automaton->words.count; i++)
            j->sorted |= automaton->words.tapes[i]->spellings != NULL;
        j->outputs += automaton->level_count + 2;
    }
    for (const Phrase *argument = first; argument; argument = argument->next)
        if (argument->kind == PHRASE_BRACKETS)
            place_of_name(j, argument);
}

static Claim part_claim(Joining *j, const Phrase *part, Language words) {
    Variable depths[MAX_LAYERS] = {0};
    for (uint32_t i = 0; i < words.count && (part = part->next); i++)
        depths[i] = NEXT_VARIABLE * place_of_name(j, part);
    return claim_of(&j->prover, words, depths, false);
}

/* The first output that is not 0 stands, so the levels are listed from the end of the array. */
static Automaton join_parts(Joining *j, const Phrase *first) {
    Script *s = j->s;
    Claim all = claim_constant(true);
    for (const Phrase *part = first; part && ok(s->ctx); part = next_part(part)) {
        const Automaton *automaton = any_automaton(s, part);
        if (automaton)
            all = claim_and(&j->prover, all,
                            part_claim(j, part, language_constant(s, automaton->words, true)));
    }
    Level *levels = NEW(&s->scratch, Level, j->outputs);
    if (!levels)
        return (Automaton){0};
    size_t start = j->outputs;
    for (const Phrase *part = first; part && ok(s->ctx); part = next_part(part)) {
        const Automaton *automaton = any_automaton(s, part);
        const Automaton word = automaton ? as_word(s, automaton) : (Automaton){0};
        for (uint32_t i = 0; i < word.level_count; i++) {
            const Level *level = &word.levels[i];
            const Claim claim = claim_and(&j->prover, all, part_claim(j, part, level->inputs));
            if (level->output != 0)
                levels[--start] = (Level){level->output, claim_language(&j->prover, claim)};
        }
    }
    return combine_levels(s, all.words, levels + start, (uint32_t)(j->outputs - start));
}

static Automaton sorted_by_name(const Joining *j, const Automaton *word) {
    Script *s = j->s;
    const Tape **tapes = NEW(&s->scratch, const Tape *, j->name_count);
    if (!tapes || word->words.count != j->name_count)
        return (Automaton){0};
    uint32_t targets[MAX_LAYERS] = {0};
    for (uint32_t i = 0; i < j->name_count; i++) {
        for (uint32_t other = 0; other < j->name_count; other++)
            targets[i] += strcmp(j->names[other], j->names[i]) < 0;
        tapes[targets[i]] = word->words.tapes[i];
    }
    const Language shape = {j->name_count, tapes, NULL};
    Automaton sorted = word_open(s, shape, word->level_count);
    for (uint32_t i = 0; i < word->level_count; i++)
        word_add(
            s, &sorted, word->levels[i].output,
            language_like(s, shape, tracks_rearrange(s->ctx, word->levels[i].inputs.dfa, targets)));
    return sorted;
}

Automaton make_join(Script *s, const Phrase *first) {
    Joining j = {.s = s};
    prover_open(s, &j.prover);
    survey_parts(&j, first);
    s->shelf = j.has_word ? SHELF_WORDS : SHELF_PREDICATES;
    Automaton word = ok(s->ctx) ? join_parts(&j, first) : (Automaton){0};
    if (j.sorted)
        word = sorted_by_name(&j, &word);
    prover_close(&j.prover);
    return j.has_word ? word : predicate_of(as_language(s, &word));
}
