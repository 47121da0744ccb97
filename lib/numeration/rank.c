/* A digit d, read in state q with k digits to come, passes over the words that have a smaller digit
 * there: for each a < d, as many as are accepted from q.a in k digits. Those counts are in a table
 * while they fit a machine word. Larger ones are found row by row, from k = 0 up. Spelling needs
 * them from the top down, so it keeps one row of each block, and fills in a block at a time. */
#include "numeration/rank.h"

#include <string.h>

#include "numeration/system.h"

/* A row sums at most 256 counts of the one before, so a top limb below this cannot overflow. */
#define ROOMY_LIMB ((uint64_t)1 << 55)

/* The counts for one length, `width` limbs for each state. */
typedef struct Row {
    size_t width;
    uint64_t *limbs;
} Row;

static Big count_in(Row row, uint32_t state) {
    return big_view(row.limbs + state * row.width, row.width);
}

/* How many digits from `digit` on, and below `end`, lead to one state. */
static uint32_t run_length(const uint32_t *moves, uint32_t digit, uint32_t end) {
    uint32_t length = 1;
    while (digit + length < end && moves[digit + length] == moves[digit])
        length++;
    return length;
}

static Row first_row(Arena *arena, const System *system) {
    return (Row){1, arena_copy(arena, system->counts, system->msd->states, sizeof(uint64_t))};
}

static Row next_row(Arena *arena, const System *system, Row row) {
    const Dfa *dfa = system->msd;
    if (!charge(arena->ctx, dfa_cells(dfa) + dfa->states * row.width))
        return (Row){0, NULL};
    bool crowded = false;
    for (uint32_t q = 0; q < dfa->states; q++)
        crowded |= row.limbs[(q + 1) * row.width - 1] >= ROOMY_LIMB;
    const size_t width = row.width + crowded;
    const Row next = {width, NEW_ZEROED(arena, uint64_t, dfa->states * width)};
    for (uint32_t q = 0; next.limbs && q < dfa->states; q++) {
        const uint32_t *moves = dfa_row(dfa, q);
        uint64_t *sum = next.limbs + q * width;
        for (uint32_t a = 0, run = 0; a < dfa->letters; a += run) {
            run = run_length(moves, a, dfa->letters);
            if (moves[a] != system->dead)
                sum[width - 1] +=
                    mpn_addmul_1(sum, row.limbs + moves[a] * row.width, (mp_size_t)row.width, run);
        }
    }
    return next;
}

/* Replaces a row that is alone in its arena by the next. */
static void advance(Arena *arena, const System *system, Row *row) {
    Arena fresh = arena_open(arena->ctx);
    *row = next_row(&fresh, system, *row);
    arena_close(arena);
    *arena = fresh;
}

bool rank_count(Context *ctx, const System *system, size_t length, mpz_ptr count) {
    Arena arena = arena_open(ctx);
    Row row = first_row(&arena, system);
    for (size_t k = 0; k < length && ok(ctx); k++)
        advance(&arena, system, &row);
    if (ok(ctx)) {
        const Big words = count_in(row, 0);
        mpz_set(count, &words);
    }
    arena_close(&arena);
    return ok(ctx);
}

/* ---- Values ---- */

static uint64_t short_value(const System *system, const uint8_t *digits, size_t count) {
    uint64_t value = 0;
    for (uint32_t i = 0, q = 0; i < count; q = dfa_row(system->msd, q)[digits[i++]])
        for (uint32_t a = 0; a < digits[i]; a++)
            value += short_count(system, count - 1 - i, dfa_row(system->msd, q)[a]);
    return value;
}

bool rank_value(Context *ctx, Numeration numeration, const uint8_t *digits, size_t count,
                mpz_ptr value) {
    const System *system = numeration.system;
    if (count < system->longest) {
        mpz_set_ui(value, short_value(system, digits, count));
        return ok(ctx);
    }
    uint32_t *path = mem_zeroed(ctx, count, sizeof *path);
    for (size_t i = 1; path && i < count; i++)
        path[i] = dfa_row(system->msd, path[i - 1])[digits[i - 1]];
    Arena arena = arena_open(ctx);
    Row row = first_row(&arena, system);
    mpz_set_ui(value, 0);
    for (size_t i = count; path && i-- > 0 && ok(ctx); advance(&arena, system, &row)) {
        const uint32_t *moves = dfa_row(system->msd, path[i]);
        for (uint32_t a = 0, run = 0; a < digits[i]; a += run) {
            const Big passed = count_in(row, moves[a]);
            run = run_length(moves, a, digits[i]);
            mpz_addmul_ui(value, &passed, run);
        }
    }
    arena_close(&arena);
    mem_free(ctx, path);
    return ok(ctx);
}

/* ---- Spellings ---- */

static bool spell_short(Context *ctx, const System *system, uint64_t value, Digits *digits) {
    size_t length = 0;
    while (short_count(system, length, 0) <= value)
        length++;
    if (!VEC_RESERVE(ctx, *digits, length))
        return false;
    digits->count = length;
    for (uint32_t q = 0; length-- > 0;) {
        const uint32_t *moves = dfa_row(system->msd, q);
        uint32_t a = 0;
        for (; short_count(system, length, moves[a]) <= value; a++)
            value -= short_count(system, length, moves[a]);
        digits->at[length] = (uint8_t)a;
        q = moves[a];
    }
    return true;
}

typedef struct Speller {
    const System *system;
    uint32_t state;
    mpz_t rest;
} Speller;

static uint8_t take_digit(Speller *s, Row row) {
    const uint32_t *moves = dfa_row(s->system->msd, s->state);
    for (uint32_t a = 0;; a++) {
        const Big passed = count_in(row, moves[a]);
        if (mpz_cmp(s->rest, &passed) < 0) {
            s->state = moves[a];
            return (uint8_t)a;
        }
        mpz_sub(s->rest, s->rest, &passed);
    }
}

/* Fills in `count` digits, the lowest of which has the row `lowest`. */
static void spell_block(Context *ctx, Speller *s, Row lowest, uint8_t *digits, size_t count) {
    Arena arena = arena_open(ctx);
    Row *rows = NEW(&arena, Row, count);
    for (size_t i = 0; rows && i < count; i++)
        rows[i] = i == 0 ? lowest : next_row(&arena, s->system, rows[i - 1]);
    for (size_t i = count; rows && i-- > 0 && ok(ctx);)
        digits[i] = take_digit(s, rows[i]);
    arena_close(&arena);
}

typedef VEC(Row) Rows;

/* Keeps the first row of each block, and returns the length of the spelling. */
static size_t mark_blocks(Arena *arena, const Speller *s, size_t block, Rows *marks) {
    Context *ctx = arena->ctx;
    Arena scratch = arena_open(ctx);
    size_t length = 0;
    for (Row row = first_row(&scratch, s->system); ok(ctx); advance(&scratch, s->system, &row)) {
        const Big spelt = count_in(row, 0);
        if (mpz_cmp(&spelt, s->rest) > 0)
            break;
        const size_t size = s->system->msd->states * row.width;
        if (length++ % block == 0)
            (void)VEC_PUSH(
                ctx, *marks,
                ((Row){row.width, arena_copy(arena, row.limbs, size, sizeof(uint64_t))}));
    }
    arena_close(&scratch);
    return length;
}

bool rank_spell(Context *ctx, Numeration numeration, mpz_srcptr value, Digits *digits) {
    const System *system = numeration.system;
    digits->count = 0;
    if (mpz_cmp_ui(value, short_count(system, system->longest, 0)) < 0)
        return spell_short(ctx, system, mpz_get_ui(value), digits);
    size_t block = 1;
    while (block * block < mpz_size(value) * system->longest)
        block *= 2;
    Arena arena = arena_open(ctx);
    Rows marks = {0};
    Speller s = {.system = system};
    mpz_init_set(s.rest, value);
    const size_t length = mark_blocks(&arena, &s, block, &marks);
    if (ok(ctx) && VEC_RESERVE(ctx, *digits, length))
        for (size_t i = marks.count; i-- > 0 && ok(ctx);)
            spell_block(ctx, &s, marks.at[i], digits->at + i * block,
                        MIN(block, length - i * block));
    digits->count = ok(ctx) ? length : 0;
    mpz_clear(s.rest);
    VEC_FREE(ctx, marks);
    arena_close(&arena);
    return ok(ctx);
}
