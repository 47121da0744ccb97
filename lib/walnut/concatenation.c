/* Words put end to end, and taken apart. */
#include "walnut/language.h"

static void link_finals(Context *ctx, Nfa *nfa, const Dfa *dfa, uint32_t target) {
    for (uint32_t q = 0; q < dfa->states && ok(ctx); q++) {
        if (dfa_final(dfa, q))
            nfa_add_empty_move(ctx, nfa, q, target);
        nfa->label.at[q] = 0;
    }
}

Language language_then(Script *s, Language left, Language right) {
    Context *ctx = s->ctx;
    Nfa nfa = {0};
    Nfa second = {0};
    if (ok(ctx) && nfa_from_dfa(ctx, left.dfa, &nfa) && nfa_from_dfa(ctx, right.dfa, &second)) {
        const uint32_t offset = left.dfa->states;
        for (size_t q = 0; q < second.label.count; q++)
            (void)VEC_PUSH(ctx, nfa.label, second.label.at[q]);
        for (size_t i = 0; i < second.moves.count; i++) {
            const Move move = second.moves.at[i];
            nfa_add_move(ctx, &nfa, offset + move.from, move.low, move.end - 1U, offset + move.to);
        }
        link_finals(ctx, &nfa, left.dfa, offset);
    }
    nfa_free(ctx, &second);
    return language_of_nfa(s, left, &nfa);
}

Language language_star(Script *s, Language words) {
    Context *ctx = s->ctx;
    Nfa nfa = {0};
    if (ok(ctx) && nfa_from_dfa(ctx, words.dfa, &nfa) && VEC_PUSH(ctx, nfa.label, NFA_FINAL)) {
        nfa.initial.at[0] = words.dfa->states;
        nfa_add_empty_move(ctx, &nfa, words.dfa->states, 0);
        link_finals(ctx, &nfa, words.dfa, words.dfa->states);
    }
    return language_of_nfa(s, words, &nfa);
}

/* The two automata run side by side; where the second accepts, the first may start. */
Language language_after(Script *s, Language words, Language starts) {
    Context *ctx = s->ctx;
    Nfa nfa = {0};
    Interner pairs = interner_open(ctx, 2);
    if (ok(ctx) && nfa_from_dfa(ctx, words.dfa, &nfa))
        intern(&pairs, (const uint64_t[]){0, 0}, 2);
    nfa.initial.count = 0;
    for (uint32_t i = 0; i < pairs.count && charge(ctx, words.dfa->letters); i++) {
        size_t length = 0;
        const uint64_t *pair = interner_key(&pairs, i, &length);
        const uint32_t *left = dfa_row(words.dfa, (uint32_t)pair[0]);
        const uint32_t *right = dfa_row(starts.dfa, (uint32_t)pair[1]);
        if (dfa_final(starts.dfa, (uint32_t)pair[1]))
            (void)VEC_PUSH(ctx, nfa.initial, (uint32_t)pair[0]);
        for (uint32_t a = 0; a < words.dfa->letters; a++)
            intern(&pairs, (const uint64_t[]){left[a], right[a]}, 2);
    }
    interner_close(&pairs);
    if (nfa.initial.count > 0)
        return language_of_nfa(s, words, &nfa);
    nfa_free(ctx, &nfa);
    return language_constant(s, words, false);
}
