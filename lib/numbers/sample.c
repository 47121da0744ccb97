/* The spellings share all but their last digits, which are counted through like an odometer. In msd
 * the run is kept, and redone from the digit that changed. In lsd those digits come first, and the
 * verdict after the shared ones is remembered for each state. */
#include "numbers/sample.h"

#include "numeration/system.h"

enum { UNKNOWN = 2 };

/* Entry i of `spelling` and of `run` is the state that has read all but the last i digits. */
typedef struct Odometer {
    Context *ctx;
    const System *system;
    const Dfa *dfa;
    Digits word;
    size_t low; /* how many digits vary */
    uint32_t *spelling;
    uint32_t *run;    /* msd */
    uint8_t *verdict; /* lsd */
} Odometer;

static void follow(const Odometer *o, size_t place) {
    const uint8_t digit = o->word.at[place];
    o->spelling[place] = dfa_row(o->system->msd, o->spelling[place + 1])[digit];
    if (o->run)
        o->run[place] = dfa_row(o->dfa, o->run[place + 1])[digit];
}

/* Sets a place to the least digit from `digit` on that some spelling has there. */
static bool turn_to(const Odometer *o, size_t place, uint32_t digit) {
    const uint32_t *moves = dfa_row(o->system->msd, o->spelling[place + 1]);
    while (digit < o->dfa->letters && short_count(o->system, place, moves[digit]) == 0)
        digit++;
    if (digit == o->dfa->letters)
        return false;
    o->word.at[place] = (uint8_t)digit;
    follow(o, place);
    return true;
}

static void step(const Odometer *o) {
    size_t place = 0;
    while (!turn_to(o, place, o->word.at[place] + 1U))
        place++;
    while (place-- > 0)
        turn_to(o, place, 0);
}

static uint32_t run_lsd(const Odometer *o, uint32_t state, size_t begin, size_t end) {
    for (size_t place = begin; place < end; place++)
        state = dfa_row(o->dfa, state)[o->word.at[place]];
    charge(o->ctx, end - begin);
    return state;
}

static bool is_member(const Odometer *o) {
    if (o->run)
        return dfa_final(o->dfa, o->run[0]);
    const uint32_t state = run_lsd(o, 0, 0, o->low);
    if (o->verdict[state] == UNKNOWN)
        o->verdict[state] = dfa_final(o->dfa, run_lsd(o, state, o->low, o->word.count));
    return o->verdict[state];
}

static bool spell_ends(Odometer *o, Numeration numeration, mpz_srcptr start, size_t count) {
    Digits last = {0};
    mpz_t end;
    mpz_init(end);
    mpz_add_ui(end, start, count - 1);
    const bool alike = numeration_spell(o->ctx, numeration, start, &o->word) &&
                       numeration_spell(o->ctx, numeration, end, &last) &&
                       last.count == o->word.count;
    for (o->low = last.count; alike && o->low > 0 && last.at[o->low - 1] == o->word.at[o->low - 1];)
        o->low--;
    mpz_clear(end);
    VEC_FREE(o->ctx, last);
    return alike && o->low <= o->system->longest;
}

bool sample_members(Context *ctx, Set set, mpz_srcptr start, size_t count, uint8_t *member) {
    Odometer o = {.ctx = ctx, .system = set.numeration.system, .dfa = set.dfa};
    Arena arena = arena_open(ctx);
    const bool near = spell_ends(&o, set.numeration, start, count);
    o.spelling = NEW_ZEROED(&arena, uint32_t, o.word.count + 1);
    if (set.order == UPC_ORDER_MSD)
        o.run = NEW_ZEROED(&arena, uint32_t, o.word.count + 1);
    else
        o.verdict = arena_filled(&arena, set.dfa->states, 1, UNKNOWN);
    for (size_t place = o.word.count; ok(ctx) && place-- > 0;)
        follow(&o, place);
    for (size_t i = 0; near && i < count && charge(ctx, 8); i++) {
        if (i > 0)
            step(&o);
        member[i] = is_member(&o);
    }
    arena_close(&arena);
    VEC_FREE(ctx, o.word);
    return near && ok(ctx);
}
