#include "numbers/tuple.h"

enum { FEW_PLACES = 128 };

Big *tuple_of_word(Arena *arena, Tracks tracks, const uint8_t *word, size_t length) {
    Context *ctx = arena->ctx;
    const size_t places = length / tracks.count;
    uint8_t few[FEW_PLACES];
    uint8_t *digits = places <= FEW_PLACES ? few : mem_new(ctx, places, 1);
    Big *tuple = NEW(arena, Big, tracks.count);
    mpz_t value;
    mpz_init(value);
    for (uint32_t track = 0; track < tracks.count && charge(ctx, 32 + 2 * places); track++) {
        for (size_t i = 0; i < places; i++)
            digits[tracks.order == UPC_ORDER_MSD ? i : places - 1 - i] =
                word[i * tracks.count + track];
        numeration_value(ctx, tracks.numerations[track], digits, places, value);
        tuple[track] = big_copy(arena, value);
    }
    mpz_clear(value);
    if (digits != few)
        mem_free(ctx, digits);
    return ok(ctx) ? tuple : NULL;
}

static uint32_t run(Relation relation, const Digits *spellings, size_t places) {
    uint32_t state = 0;
    for (size_t i = 0; i < places; i++) {
        const size_t place = relation.tracks.order == UPC_ORDER_LSD ? i : places - 1 - i;
        for (uint32_t track = 0; track < relation.tracks.count; track++) {
            const Digits *digits = &spellings[track];
            state = dfa_row(relation.dfa, state)[place < digits->count ? digits->at[place] : 0];
        }
    }
    return state;
}

uint32_t relation_run(Context *ctx, Relation relation, const Big *tuple) {
    const Tracks tracks = relation.tracks;
    for (uint32_t track = 0; track < tracks.count; track++)
        if (mpz_sgn(&tuple[track]) < 0 && !numeration_signed(tracks.numerations[track]))
            return NONE;
    Digits spellings[MAX_LAYERS];
    size_t places = 0;
    for (uint32_t track = 0; track < tracks.count; track++) {
        spellings[track] = (Digits){0};
        numeration_spell(ctx, tracks.numerations[track], &tuple[track], &spellings[track]);
        places = MAX(places, spellings[track].count);
    }
    const uint32_t state =
        charge(ctx, tracks.count * (32 + 2 * places)) ? run(relation, spellings, places) : NONE;
    for (uint32_t track = 0; track < tracks.count; track++)
        VEC_FREE(ctx, spellings[track]);
    return state;
}

bool relation_contains(Context *ctx, Relation relation, const Big *tuple) {
    const uint32_t state = relation_run(ctx, relation, tuple);
    return state != NONE && dfa_final(relation.dfa, state);
}
