#include "numbers/flat.h"

/* A search of the layered automaton meets the states between tuples in the order that a search by
 * whole tuples would. It takes only the digits that each track has. */
bool flat_open(Arena *arena, Relation relation, Flat *flat) {
    const Dfa *dfa = relation.dfa;
    if (!dfa)
        return false;
    Arena scratch = arena_open(arena->ctx);
    uint32_t *queue = NEW_ZEROED(&scratch, uint32_t, dfa->states);
    bool *seen = NEW_ZEROED(&scratch, bool, dfa->states);
    uint32_t *layered = NEW(arena, uint32_t, dfa->states);
    uint32_t *number = NEW_NONE(arena, dfa->states);
    *flat = (Flat){relation, 0, layered, number};
    for (uint32_t head = 0, count = 1; head < count && charge(arena->ctx, dfa->letters); head++) {
        const uint32_t q = queue[head];
        seen[q] = true;
        if (dfa_layer(dfa, q) == 0) {
            number[q] = flat->states;
            layered[flat->states++] = q;
        }
        for (uint32_t a = 0; a < relation.tracks.numerations[dfa_layer(dfa, q)].digits; a++) {
            const uint32_t target = dfa_row(dfa, q)[a];
            if (!seen[target])
                queue[count++] = target;
            seen[target] = true;
        }
    }
    arena_close(&scratch);
    return ok(arena->ctx);
}

uint32_t flat_move(const Flat *flat, uint32_t state, const uint8_t *letter) {
    uint32_t q = flat->layered[state];
    for (uint32_t track = 0; track < flat->relation.tracks.count; track++)
        q = dfa_row(flat->relation.dfa, q)[letter[track]];
    return flat->number[q];
}

bool next_letter(Tracks tracks, uint8_t *letter) {
    for (uint32_t track = tracks.count; track-- > 0;) {
        if (letter[track] + 1U < tracks.numerations[track].digits) {
            letter[track]++;
            return true;
        }
        letter[track] = 0;
    }
    return false;
}

double count_letters(Tracks tracks) {
    double count = 1;
    for (uint32_t track = 0; track < tracks.count; track++)
        count *= tracks.numerations[track].digits;
    return count;
}

bool allow_listing(Context *ctx, const Flat *flat) {
    const double moves = flat->states * count_letters(flat->relation.tracks);
    return moves <= MAX_STATES ||
           fail(ctx, UPC_ERROR_LIMIT,
                "this automaton has %.3g moves, which are too many to list; DOT groups them",
                moves);
}
