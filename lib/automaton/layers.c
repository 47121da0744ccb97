#include "automaton/layers.h"

#include "automaton/minimize.h"
#include "support/interner.h"

/* Appends the rows of `rows`, each a layer and then its targets, as states; then frees both. */
static Dfa *append_rows(Context *ctx, Dfa *dfa, Interner *rows) {
    const uint32_t first = dfa ? dfa->states : 0;
    if (dfa && dfa_resize(ctx, dfa, (uint64_t)first + rows->count)) {
        for (uint32_t i = 0; i < rows->count; i++) {
            size_t length = 0;
            const uint64_t *row = interner_key(rows, i, &length);
            dfa->label[first + i] = make_label((uint32_t)row[0], false);
            for (uint32_t a = 0; a < dfa->letters; a++)
                dfa_row(dfa, first + i)[a] = (uint32_t)row[1 + a];
        }
    }
    interner_close(rows);
    Dfa *reachable = dfa_renumber(ctx, dfa, 0, NULL, 0);
    dfa_free(ctx, dfa);
    return reachable;
}

Dfa *layers_swap(Context *ctx, const Dfa *dfa, uint32_t layer) {
    Dfa *swapped = dfa_copy(ctx, dfa);
    if (!swapped)
        return NULL;
    const uint32_t letters = dfa->letters;
    Interner rows = interner_open(ctx, 1 + letters);
    uint64_t row[1 + MAX_LETTERS] = {layer + 1};
    for (uint32_t q = 0; q < dfa->states; q++) {
        if (dfa_layer(dfa, q) != layer || !charge(ctx, (uint64_t)letters * (letters + 4)))
            continue;
        for (uint32_t second = 0; second < letters; second++) {
            for (uint32_t first = 0; first < letters; first++)
                row[1 + first] = dfa_row(dfa, dfa_row(dfa, q)[first])[second];
            dfa_row(swapped, q)[second] = dfa->states + intern(&rows, row, 1 + letters);
        }
    }
    return append_rows(ctx, swapped, &rows);
}

Dfa *layers_merge(Context *ctx, const Dfa *dfa, uint32_t layer) {
    Dfa *merged = dfa_copy(ctx, dfa);
    if (!merged)
        return NULL;
    merged->layers--;
    for (uint32_t q = 0; q < dfa->states; q++) {
        if (dfa_layer(dfa, q) > layer)
            merged->label[q] = make_label(dfa_layer(dfa, q) - 1, false);
        for (uint32_t a = 0; a < dfa->letters && dfa_layer(dfa, q) == layer; a++)
            dfa_row(merged, q)[a] = dfa_row(dfa, dfa_row(dfa, q)[a])[a];
    }
    dfa_replace(ctx, &merged, dfa_renumber(ctx, merged, 0, NULL, 0));
    return dfa_into_minimal(ctx, merged);
}

Dfa *layers_split(Context *ctx, const Dfa *flat, uint32_t letters, uint32_t layers) {
    Dfa *split = flat ? dfa_new(ctx, flat->states, letters) : NULL;
    if (!split)
        return NULL;
    split->layers = layers;
    Interner rows = interner_open(ctx, 1 + letters);
    for (uint32_t q = 0; q < flat->states && charge(ctx, 6 * (uint64_t)flat->letters); q++) {
        uint32_t targets[MAX_LETTERS] = {0};
        uint64_t row[1 + MAX_LETTERS];
        for (uint32_t a = 0; a < flat->letters; a++)
            targets[a] = dfa_row(flat, q)[a];
        for (uint32_t layer = layers - 1, count = flat->letters; layer > 0; layer--) {
            count /= letters;
            row[0] = layer;
            for (uint32_t i = 0; i < count; i++) {
                for (uint32_t a = 0; a < letters; a++)
                    row[1 + a] = targets[i * letters + a];
                targets[i] = flat->states + intern(&rows, row, 1 + letters);
            }
        }
        split->label[q] = flat->label[q];
        for (uint32_t a = 0; a < letters; a++)
            dfa_row(split, q)[a] = targets[a];
    }
    return append_rows(ctx, split, &rows);
}
