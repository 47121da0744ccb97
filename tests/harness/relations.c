#include "harness/relations.h"

#include <string.h>

#include "automaton/product.h"
#include "formats/condition_text.h"
#include "numbers/padding.h"
#include "numeration/named.h"

Tracks tracks_in(Numeration numeration, uint32_t count, upc_order order) {
    static Numeration numerations[4];
    for (uint32_t i = 0; i < count; i++)
        numerations[i] = numeration;
    return (Tracks){count, order, numerations};
}

Tracks random_tracks(uint32_t count) {
    static const char *const NAMES[] = {"2", "2", "3", "4", "fib", "pell", "neg_2"};
    static Numeration numerations[4];
    const bool mixed = random_below(4) == 0;
    for (uint32_t i = 0; i < count; i++) {
        const char *name = NAMES[random_below(COUNT_OF(NAMES))];
        numerations[i] = numerations[0];
        if (i == 0 || mixed)
            numeration_from_word(ctx, name, strlen(name), &numerations[i]);
    }
    return (Tracks){count, random_below(2) ? UPC_ORDER_MSD : UPC_ORDER_LSD, numerations};
}

Dfa *random_words(Tracks tracks, uint32_t states) {
    Dfa *dfa = dfa_new(ctx, (uint64_t)states * tracks.count, tracks_letters(tracks));
    dfa->layers = tracks.count;
    for (uint32_t q = 0; q < dfa->states; q++) {
        const uint32_t layer = q % tracks.count;
        dfa->label[q] = make_label(layer, random_below(2));
        for (uint32_t a = 0; a < dfa->letters; a++)
            dfa_row(dfa, q)[a] = random_below(states) * tracks.count + (layer + 1) % tracks.count;
    }
    return dfa;
}

Dfa *random_relation(Tracks tracks, uint32_t states) {
    Dfa *dfa = random_words(tracks, states);
    dfa_replace(ctx, &dfa, read_as_written(ctx, dfa, tracks.order));
    dfa_combine(ctx, &dfa, CONNECTIVE_AND, relation_domain(ctx, tracks));
    return dfa;
}

static int64_t random_within(int64_t bound) {
    return (int64_t)random_below(2 * (uint32_t)bound + 1) - bound;
}

static const Condition *random_atom(Arena *arena, uint32_t arity) {
    static const int64_t SCALES[] = {3, 20, 20, 100, 1000};
    int64_t coefficients[MAX_LAYERS];
    for (uint32_t i = 0; i < arity; i++)
        coefficients[i] = random_below(5) ? random_within(7) : 0;
    coefficients[random_below(arity)] = 1 + random_below(7);
    const uint32_t kind = random_below(8);
    const Big constant = big_of(arena, random_within(SCALES[random_below(COUNT_OF(SCALES))]));
    Ranges ranges =
        kind == 0 ? ranges_point(arena, &constant) : ranges_interval(arena, &constant, NULL);
    if (kind >= 5) {
        uint8_t member[12] = {0};
        const uint32_t modulus = 2 + random_below(8);
        member[random_below(modulus)] = 1;
        ranges = ranges_from_table(arena, member, modulus);
    }
    return condition_atom(arena, arity, coefficients,
                          random_below(2) ? ranges : ranges_complement(ranges));
}

const Condition *random_condition(Arena *arena, uint32_t arity, uint32_t atoms) {
    if (atoms == 1)
        return random_atom(arena, arity);
    const uint32_t share = 1 + random_below(atoms - 1);
    const Condition *left = random_condition(arena, arity, share);
    const Condition *right = random_condition(arena, arity, atoms - share);
    const uint32_t kind = random_below(7);
    return condition_pair(arena, left,
                          kind == 0  ? CONDITION_XOR
                          : kind % 2 ? CONDITION_AND
                                     : CONDITION_OR,
                          right);
}

const Big *random_tuple(Arena *arena, Tracks tracks, unsigned bits) {
    Big *tuple = NEW(arena, Big, tracks.count);
    for (uint32_t i = 0; i < tracks.count; i++) {
        const int64_t magnitude = (int64_t)(random_word() >> (64 - bits));
        const bool negative = numeration_signed(tracks.numerations[i]) && random_below(2);
        tuple[i] = big_of(arena, negative ? -magnitude : magnitude);
    }
    return tuple;
}

const char *condition_text(Tracks tracks, const Condition *condition) {
    static char text[1 << 16];
    static const char *const NAMES[] = {"x", "y", "z", "w"};
    Output out = output_open(ctx, NULL, NULL);
    put(&out, "");
    put_condition(&out, (Signature){tracks, NAMES}, condition, false);
    (void)snprintf(text, sizeof text, "%s", out.pending.at ? out.pending.at : "");
    output_close(&out);
    return text;
}
