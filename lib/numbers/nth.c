/* Spellings of one length ascend with their numbers, so the member is found from its top digit
 * down: take the least digit under which, with those below it, lie enough members.
 *
 * That needs row k of a table, for each k from the top down. In msd it has the number of words of
 * length k that each state accepts; in lsd, the number that lead to each state. Either way a row
 * comes from the one below. The whole table is cubic in the length, so only some rows are kept, and
 * the stretches between them are worked out again on the way down. */
#include "numbers/nth.h"

#include <string.h>

#include "automaton/predecessors.h"
#include "numbers/flow.h"

enum { LONGEST_MEMBER = 1 << 24 /* digits */, KEPT_BYTES = 1 << 24, FEWEST_KEPT = 4 };

typedef struct Selection {
    Context *ctx;
    bool lsd;
    Dfa *dfa; /* those of the sets, side by side */
    uint32_t sets, start[2];
    bool *dead;
    Predecessors predecessors;
    Flow flow;

    /* In msd, where the digits chosen so far lead from each start. In lsd, the states from which
     * they are accepted, and room for the next such. */
    uint32_t state[2];
    bool *accepts, *spare;
    uint8_t *digits; /* most significant first */
    size_t chosen;
    mpz_t place, count; /* among the words that start with those digits */
} Selection;

/* ---- The table ---- */

static void start_table(Selection *s) {
    for (uint32_t q = 0; q < s->dfa->states; q++)
        if (s->lsd ? q == s->start[0] || q == s->start[s->sets - 1] : dfa_final(s->dfa, q))
            flow_add_one(&s->flow, q);
    flow_advance(&s->flow);
}

static void next_row(Selection *s) {
    const uint32_t letters = s->dfa->letters;
    for (size_t entry = 0; entry < s->flow.now.keys.count; entry++) {
        const size_t cell = s->flow.now.keys.at[entry] * letters;
        const uint32_t *begin =
            s->lsd ? s->dfa->next + cell : s->predecessors.source + s->predecessors.start[cell];
        const uint32_t *end = s->lsd
                                  ? begin + letters
                                  : s->predecessors.source + s->predecessors.start[cell + letters];
        for (const uint32_t *q = begin; q < end; q++)
            if (!s->dead[*q])
                flow_add_entry(&s->flow, entry, *q);
    }
    flow_advance(&s->flow);
}

static Tally keep_row(Arena *arena, const Tally *row) {
    Tally kept = *row;
    kept.keys.at = arena_copy(arena, row->keys.at, row->keys.count, sizeof(uint64_t));
    kept.limbs.at = arena_copy(arena, row->limbs.at, row->limbs.count, sizeof(uint64_t));
    return kept;
}

static void resume_from(Selection *s, const Tally *row) {
    Tally *next = &s->flow.next;
    if (!VEC_RESERVE(s->ctx, next->keys, row->keys.count) ||
        !VEC_RESERVE(s->ctx, next->limbs, row->limbs.count))
        return;
    memcpy(next->keys.at, row->keys.at, row->keys.count * sizeof(uint64_t));
    memcpy(next->limbs.at, row->limbs.at, row->limbs.count * sizeof(uint64_t));
    next->keys.count = row->keys.count;
    next->limbs.count = row->limbs.count;
    next->width = row->width;
    flow_advance(&s->flow);
}

/* ---- The way down ---- */

static uint32_t after(const Selection *s, uint32_t state, uint32_t digit) {
    return digit == NONE ? state : dfa_row(s->dfa, state)[digit];
}

/* Leaves in `count` how many members have the chosen digits, then `digit` unless that is NONE, and
 * then as many as the row is for. */
static void count_members_under(Selection *s, const Tally *row, uint32_t digit) {
    const uint32_t first = after(s, s->state[0], digit);
    const uint32_t last = after(s, s->state[s->sets - 1], digit);
    mpz_set_ui(s->count, 0);
    for (size_t entry = 0; entry < row->keys.count; entry++) {
        const uint32_t q = (uint32_t)row->keys.at[entry];
        if (s->lsd ? s->accepts[after(s, q, digit)] : q == first || q == last) {
            const Big words = big_view(row->limbs.at + entry * row->width, row->width);
            mpz_add(s->count, s->count, &words);
        }
    }
}

/* Later digits ask only about the states that lead to those of this row. */
static void choose_digit(Selection *s, const Tally *row) {
    uint32_t digit = 0;
    for (; digit + 1 < s->dfa->letters && charge(s->ctx, row->limbs.count); digit++) {
        count_members_under(s, row, digit);
        if (mpz_cmp(s->place, s->count) < 0)
            break;
        mpz_sub(s->place, s->place, s->count);
    }
    s->digits[s->chosen++] = (uint8_t)digit;
    for (uint32_t i = 0; i < s->sets; i++)
        s->state[i] = after(s, s->state[i], digit);
    for (size_t entry = 0; entry < row->keys.count; entry++)
        s->spare[entry] = s->accepts[after(s, (uint32_t)row->keys.at[entry], digit)];
    for (size_t entry = 0; entry < row->keys.count; entry++)
        s->accepts[row->keys.at[entry]] = s->spare[entry];
}

/* Chooses the digits of `rows` rows, of which the lowest is given. */
static void descend(Selection *s, const Tally *lowest, size_t rows, size_t most_kept) {
    if (rows == 1) {
        choose_digit(s, lowest);
        return;
    }
    Arena arena = arena_open(s->ctx);
    const size_t stride = (rows + most_kept - 1) / most_kept;
    const size_t count = (rows + stride - 1) / stride;
    Tally *kept = NEW(&arena, Tally, count);
    resume_from(s, lowest);
    for (size_t i = 0; i < count && ok(s->ctx); i++) {
        for (size_t k = 0; i > 0 && k < stride && ok(s->ctx); k++)
            next_row(s);
        kept[i] = keep_row(&arena, &s->flow.now);
    }
    for (size_t i = count; i-- > 0 && ok(s->ctx);)
        descend(s, &kept[i], MIN(stride, rows - i * stride), most_kept);
    arena_close(&arena);
}

/* Returns how many digits the member has, and stores the size of the largest row. */
static size_t find_length(Selection *s, size_t *row_bytes) {
    for (size_t length = 0; length <= LONGEST_MEMBER && ok(s->ctx); length++, next_row(s)) {
        *row_bytes =
            MAX(*row_bytes, sizeof(uint64_t) * (s->flow.now.keys.count + s->flow.now.limbs.count));
        count_members_under(s, &s->flow.now, NONE);
        if (mpz_cmp(s->place, s->count) < 0)
            return length;
    }
    fail(s->ctx, UPC_ERROR_LIMIT, "that member has more than %d digits", LONGEST_MEMBER);
    return 0;
}

static void select_digits(Arena *arena, Selection *s) {
    size_t row_bytes = 0;
    start_table(s);
    const Tally first = keep_row(arena, &s->flow.now);
    const size_t length = find_length(s, &row_bytes);
    s->digits = NEW(arena, uint8_t, length + 1);
    const size_t room = MIN(KEPT_BYTES, (size_t)memory_limit(s->ctx) / 16);
    if (length > 0 && ok(s->ctx))
        descend(s, &first, length, MAX(room / (row_bytes + 2 * sizeof(Tally)), FEWEST_KEPT));
}

static bool selection_open(Arena *arena, const Set *sets, Selection *s) {
    const Dfa *last = sets[s->sets - 1].dfa;
    s->start[1] = s->state[1] = s->sets > 1 ? sets[0].dfa->states : 0;
    s->dfa = dfa_new(s->ctx, (uint64_t)s->start[1] + last->states, last->letters);
    if (!s->dfa)
        return false;
    s->dead = NEW(arena, bool, s->dfa->states);
    s->accepts = NEW(arena, bool, s->dfa->states);
    s->spare = NEW(arena, bool, s->dfa->states);
    for (uint32_t q = 0; q < s->dfa->states && ok(s->ctx); q++) {
        const uint32_t side = s->sets > 1 && q >= s->start[1];
        const uint32_t own = q - s->start[side];
        s->accepts[q] = dfa_final(sets[side].dfa, own);
        s->dfa->label[q] = s->accepts[q];
        s->dead[q] = !s->accepts[q] && dfa_is_sink(sets[side].dfa, own);
        for (uint32_t a = 0; a < last->letters; a++)
            dfa_row(s->dfa, q)[a] = dfa_row(sets[side].dfa, own)[a] + s->start[side];
    }
    return ok(s->ctx) && (s->lsd || predecessors_of(arena, s->dfa, &s->predecessors)) &&
           flow_open(s->ctx, s->dfa->states, &s->flow);
}

/* A number that is in two sets comes twice. Returns whether this is its first time. */
static bool select_from(Context *ctx, const Set *sets, uint32_t count, mpz_srcptr place,
                        mpz_ptr number) {
    Arena arena = arena_open(ctx);
    Selection s = {.ctx = ctx, .lsd = sets->order == UPC_ORDER_LSD, .sets = count, .flow.ctx = ctx};
    mpz_init_set(s.place, place);
    mpz_init(s.count);
    if (selection_open(&arena, sets, &s))
        select_digits(&arena, &s);
    if (ok(ctx))
        numeration_value(ctx, sets->numeration, s.digits, s.chosen, number);
    const bool first = mpz_sgn(s.place) == 0;
    mpz_clears(s.place, s.count, NULL);
    flow_close(&s.flow);
    dfa_free(ctx, s.dfa);
    arena_close(&arena);
    return first;
}

bool nth_number(Context *ctx, Set set, mpz_srcptr place, mpz_ptr number) {
    select_from(ctx, &set, 1, place, number);
    return ok(ctx);
}

bool nth_of_halves(Context *ctx, const Set halves[2], mpz_srcptr place, mpz_ptr number) {
    if (select_from(ctx, halves, 2, place, number) && set_contains(ctx, halves[1], number))
        mpz_neg(number, number);
    return ok(ctx);
}
