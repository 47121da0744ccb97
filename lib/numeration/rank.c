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
    const uint64_t *limbs;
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

static Row first_row(const System *system) {
    return (Row){1, system->counts};
}

static size_t next_width(const System *system, Row row) {
    bool crowded = false;
    for (uint32_t q = 0; q < system->msd->states; q++)
        crowded |= row.limbs[(q + 1) * row.width - 1] >= ROOMY_LIMB;
    return row.width + crowded;
}

/* Adds `times` a count to a sum, which with `first` is not yet set. Returns the carry. */
static uint64_t add_count(uint64_t *sum, const uint64_t *count, size_t width, uint32_t times,
                          bool first) {
    if (first && times == 1) {
        memcpy(sum, count, width * sizeof *sum);
        return 0;
    }
    if (first)
        return mpn_mul_1(sum, count, (mp_size_t)width, times);
    return times == 1 ? mpn_add_n(sum, sum, count, (mp_size_t)width)
                      : mpn_addmul_1(sum, count, (mp_size_t)width, times);
}

/* `limbs` has room for the next row. */
static Row next_row(const System *system, Row row, uint64_t *limbs) {
    const Dfa *dfa = system->msd;
    const size_t width = next_width(system, row);
    for (uint32_t q = 0; q < dfa->states; q++) {
        const uint32_t *moves = dfa_row(dfa, q);
        uint64_t *sum = limbs + q * width;
        uint64_t carry = 0;
        bool first = true;
        for (uint32_t a = 0, run = 0; a < dfa->letters; a += run) {
            run = run_length(moves, a, dfa->letters);
            if (moves[a] == system->dead)
                continue;
            carry += add_count(sum, row.limbs + moves[a] * row.width, row.width, run, first);
            first = false;
        }
        if (first)
            memset(sum, 0, row.width * sizeof *sum);
        if (width > row.width)
            sum[row.width] = carry;
    }
    return (Row){width, limbs};
}

/* The rows in turn, in two buffers that are used alternately. */
typedef struct Ascent {
    Context *ctx;
    const System *system;
    Row row;
    Words buffers[2];
} Ascent;

static Ascent ascent_open(Context *ctx, const System *system) {
    return (Ascent){.ctx = ctx, .system = system, .row = first_row(system)};
}

static void ascent_close(Ascent *ascent) {
    VEC_FREE(ascent->ctx, ascent->buffers[0]);
    VEC_FREE(ascent->ctx, ascent->buffers[1]);
}

static void ascend(Ascent *a) {
    Words *spare = &a->buffers[a->row.limbs == a->buffers[0].at];
    const size_t size = a->system->msd->states * (a->row.width + 1);
    if (charge(a->ctx, dfa_cells(a->system->msd) + size) && VEC_RESERVE(a->ctx, *spare, size))
        a->row = next_row(a->system, a->row, spare->at);
}

bool rank_count(Context *ctx, const System *system, size_t length, mpz_ptr count) {
    Ascent ascent = ascent_open(ctx, system);
    for (size_t k = 0; k < length && ok(ctx); k++)
        ascend(&ascent);
    const Big words = count_in(ascent.row, 0);
    mpz_set(count, &words);
    ascent_close(&ascent);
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
    Ascent ascent = ascent_open(ctx, system);
    mpz_set_ui(value, 0);
    for (size_t i = count; path && i-- > 0 && ok(ctx); ascend(&ascent)) {
        const uint32_t *moves = dfa_row(system->msd, path[i]);
        for (uint32_t a = 0, run = 0; a < digits[i]; a += run) {
            const Big passed = count_in(ascent.row, moves[a]);
            run = run_length(moves, a, digits[i]);
            mpz_addmul_ui(value, &passed, run);
        }
    }
    ascent_close(&ascent);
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
    VEC(Row) rows; /* of a block... */
    Words limbs;   /* ...and their counts */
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

/* Fills in `count` digits, the lowest of which has the row `lowest`. A row grows by at most 8 bits.
 */
static void spell_block(Context *ctx, Speller *s, Row lowest, uint8_t *digits, size_t count) {
    const size_t size = s->system->msd->states * (lowest.width + count / 8 + 2);
    if (!charge(ctx, count * size) || !VEC_RESERVE(ctx, s->rows, count) ||
        !VEC_RESERVE(ctx, s->limbs, count * size))
        return;
    Row *rows = s->rows.at;
    for (size_t i = 0; i < count; i++)
        rows[i] = i == 0 ? lowest : next_row(s->system, rows[i - 1], s->limbs.at + i * size);
    for (size_t i = count; i-- > 0;)
        digits[i] = take_digit(s, rows[i]);
}

typedef VEC(Row) Rows;

/* Keeps the first row of each block, and returns the length of the spelling. */
static size_t mark_blocks(Arena *arena, const Speller *s, size_t block, Rows *marks) {
    Context *ctx = arena->ctx;
    Ascent ascent = ascent_open(ctx, s->system);
    size_t length = 0;
    for (; ok(ctx); ascend(&ascent)) {
        Row row = ascent.row;
        const Big spelt = count_in(row, 0);
        if (mpz_cmp(&spelt, s->rest) > 0)
            break;
        if (length++ % block != 0)
            continue;
        row.limbs =
            arena_copy(arena, row.limbs, s->system->msd->states * row.width, sizeof(uint64_t));
        (void)VEC_PUSH(ctx, *marks, row);
    }
    ascent_close(&ascent);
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
    VEC_FREE(ctx, s.rows);
    VEC_FREE(ctx, s.limbs);
    arena_close(&arena);
    return ok(ctx);
}
