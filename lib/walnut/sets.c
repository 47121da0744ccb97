/* The commands that treat predicates as sets of words. */
#include "support/message.h"
#include "walnut/commands.h"

static bool same_tape(const Tape *left, const Tape *right) {
    return left == right ||
           (!left->system && !right->system && left->size == right->size &&
            memcmp(left->letters, right->letters, left->size * sizeof *left->letters) == 0);
}

static Language language_like_first(Script *s, Language first, const Phrase *argument) {
    const Language words = named_language(s, argument);
    bool same = words.count == first.count;
    for (uint32_t i = 0; i < words.count && same; i++)
        same = same_tape(words.tapes[i], first.tapes[i]);
    if (!same)
        script_error(s, argument->span, "this has other numerations or alphabets than the first");
    return words;
}

Automaton make_union(Script *s, const Phrase *first) {
    Language words = named_language(s, first);
    for (const Phrase *other = first->next; other; other = other->next)
        words = language_spelt(
            s, language_combine(s, words, CONNECTIVE_OR, language_like_first(s, words, other)));
    return predicate_of(words);
}

Automaton make_intersect(Script *s, const Phrase *first) {
    Language words = named_language(s, first);
    for (const Phrase *other = first->next; other; other = other->next)
        words = language_combine(s, words, CONNECTIVE_AND, language_like_first(s, words, other));
    return predicate_of(words);
}

/* Spellings put end to end may spell nothing, so their tapes become those of integer bases. */
static Language in_plain_bases(Script *s, Language words) {
    const Tape **tapes = arena_copy(&s->scratch, words.tapes, words.count, sizeof(const Tape *));
    for (uint32_t i = 0; tapes && i < words.count; i++)
        if (tapes[i]->spellings)
            tapes[i] = tape_of_base(s, tapes[i]->size, tapes[i]->notation.order);
    return ok(s->ctx) ? (Language){words.count, tapes, words.dfa} : (Language){0};
}

/* Walnut leaves the first automaton's final states final. */
Automaton make_concat(Script *s, const Phrase *first) {
    Language words = named_language(s, first);
    bool differs = false;
    for (const Phrase *other = first->next; other; other = other->next) {
        const Language joined = language_then(s, words, language_like_first(s, words, other));
        words = in_plain_bases(s, language_combine(s, words, CONNECTIVE_OR, joined));
        differs |= !language_equal(s, words, joined);
    }
    if (differs && ok(s->ctx))
        message_at(s->ctx, UPC_MESSAGE_WARNING, s->ctx->where,
                   "as in Walnut, the result also accepts the words that stop after one of the "
                   "parts, though they are not in the concatenation");
    return predicate_of(words);
}

Automaton make_star(Script *s, const Phrase *first) {
    return predicate_of(in_plain_bases(s, language_star(s, named_language(s, first))));
}

static bool has_letters_of(Language whole, Language part) {
    bool has = whole.count == part.count;
    for (uint32_t i = 0; i < part.count && has; i++)
        for (uint32_t place = 0; place < part.tapes[i]->size && has; place++)
            has = tape_place(whole.tapes[i], part.tapes[i]->letters[place]) != NONE;
    return has;
}

Automaton make_rightquo(Script *s, const Phrase *first) {
    const Language words = named_language(s, first);
    const Language ends = named_language(s, first->next);
    if (!has_letters_of(words, ends))
        script_error(s, first->next->span, "the alphabets of this must be within the first's");
    const Language backwards = language_after(
        s, language_reversed(s, words), language_reversed(s, language_moved(s, ends, words.tapes)));
    return predicate_of(language_spelt(s, language_reversed(s, backwards)));
}

Automaton make_leftquo(Script *s, const Phrase *first) {
    const Language words = named_language(s, first);
    const Language starts = named_language(s, first->next);
    if (!has_letters_of(starts, words))
        script_error(s, first->span, "the alphabets of this must be within the second's");
    return predicate_of(
        language_spelt(s, language_after(s, words, language_moved(s, starts, words.tapes))));
}

static Language language_with_zeros(Script *s, const Phrase *argument) {
    const Language words = named_language(s, argument);
    for (uint32_t i = 0; i < words.count; i++)
        if (tape_place(words.tapes[i], 0) == NONE)
            script_error(s, argument->span, "one of the alphabets of this has no 0");
    return ok(s->ctx) ? words : (Language){0};
}

Automaton make_fixleadzero(Script *s, const Phrase *first) {
    return predicate_of(fix_leading_zeros(s, language_with_zeros(s, first)));
}

Automaton make_fixtrailzero(Script *s, const Phrase *first) {
    return predicate_of(fix_trailing_zeros(s, language_with_zeros(s, first)));
}
