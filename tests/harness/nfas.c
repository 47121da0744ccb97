#include "harness/nfas.h"

#include "harness/harness.h"

static uint32_t state_in_layer(uint32_t states, uint32_t layers, uint32_t layer) {
    const uint32_t q = random_below(states);
    const uint32_t aligned = q - q % layers + layer % layers;
    return aligned < states && random_below(20) ? aligned : q;
}

Nfa random_nfa(uint32_t states, uint32_t letters, uint32_t layers) {
    Nfa nfa = {.letters = letters, .layers = layers};
    const uint32_t rarity = 2 + random_below(6);
    const uint32_t moves = 1 + random_below(states < 20 ? 2 * letters : letters);
    for (uint32_t q = 0; q < states; q++)
        (void)VEC_PUSH(ctx, nfa.label, random_below(rarity) == 0);
    for (uint32_t i = random_below(3); i < 3; i++)
        (void)VEC_PUSH(ctx, nfa.initial, state_in_layer(states, layers, 0));
    for (uint32_t i = 0; i < (moves + 1) * states; i++) {
        const uint32_t q = i % states;
        const uint32_t low = random_below(letters);
        if (random_below(12) == 0)
            nfa_add_empty_move(ctx, &nfa, q, state_in_layer(states, layers, q));
        else
            nfa_add_move(ctx, &nfa, q, low, low + random_below(letters - low) / 2,
                         state_in_layer(states, layers, q + 1));
    }
    return nfa;
}

/* Reads `letter` and then `distance` letters more; backwards, those first. */
static void add_chain(Nfa *nfa, uint32_t letter, uint32_t distance, bool backwards) {
    const uint32_t first = (uint32_t)nfa->label.count;
    const uint32_t loop = backwards ? first + distance + 1 : first;
    for (uint32_t i = 0; i <= distance + 1; i++)
        (void)VEC_PUSH(ctx, nfa->label, i == distance + 1);
    for (uint32_t i = 0; i <= distance; i++) {
        const bool marked = i == (backwards ? distance : 0);
        nfa_add_move(ctx, nfa, first + i, marked ? letter : 0, marked ? letter : 1, first + i + 1);
    }
    nfa_add_move(ctx, nfa, loop, 0, 1, loop);
    (void)VEC_PUSH(ctx, nfa->initial, first);
}

Nfa nfa_of_late_one(uint32_t distance) {
    Nfa nfa = {.letters = 2};
    add_chain(&nfa, 1, distance, false);
    return nfa;
}

Nfa nfa_with_many_subsets(uint32_t distance) {
    Nfa nfa = {.letters = 2};
    for (uint32_t i = 0; i < 4; i++)
        add_chain(&nfa, i % 2, distance, i / 2);
    return nfa;
}
