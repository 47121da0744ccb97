/* A key is twice a state, plus 1 if the digits read so far are less than the bound's. Each digit
 * maps the counts of the keys linearly to the next counts. So a stretch of digits is a matrix, the
 * product of those of its halves. It has rows and columns only for the keys that are in use at its
 * ends, and these are few in the long chain of states that a huge threshold or period gives. */
#include <string.h>

#include "numbers/counting.h"
#include "numbers/flow.h"

/* A stretch of up to this many digits is not halved. */
enum { SHORT_STRETCH = 512 };

/* How many words lead from each of `rows` keys to each of `ends`. */
typedef struct Stretch {
    Arena arena;
    size_t rows;
    Words ends;
    Big *words;
} Stretch;

/* Of the letters below `followed`, those below `lesser` make a word less than the bound. */
typedef struct Moves {
    const uint32_t *row;
    uint32_t lesser, followed;
} Moves;

/* In msd the first digit that differs decides, so a greater word is dropped. */
static Moves moves_of(const Counting *c, uint64_t key, size_t place) {
    const uint32_t *row = dfa_row(c->dfa, (uint32_t)(key / 2));
    const uint32_t all = c->dfa->letters;
    if (c->order == UPC_ORDER_LSD)
        return (Moves){row, c->bound.at[place] + (uint32_t)(key % 2), all};
    const uint32_t digit = c->bound.at[c->bound.count - 1 - place];
    return key % 2 ? (Moves){row, all, all} : (Moves){row, digit, digit + 1};
}

static uint64_t key_after(Moves moves, uint32_t letter) {
    return 2 * (uint64_t)moves.row[letter] + (letter < moves.lesser);
}

static void follow_digit(Flow *flow, const Counting *c, size_t place) {
    for (size_t entry = 0; entry < flow->now.keys.count; entry++) {
        const Moves moves = moves_of(c, flow->now.keys.at[entry], place);
        for (uint32_t a = 0; a < moves.followed; a++)
            flow_add_entry(flow, entry, key_after(moves, a));
    }
}

/* Starts afresh, with one word at each of the keys. */
static void follow(Flow *flow, const Counting *c, Words keys, size_t begin, size_t end) {
    flow_restart(flow);
    for (size_t i = 0; i < keys.count; i++)
        flow_add_one(flow, keys.at[i]);
    for (size_t place = begin; flow_advance(flow) && place < end; place++)
        follow_digit(flow, c, place);
}

static Words one_key(uint64_t *key) {
    return (Words){.at = key, .count = 1};
}

static bool is_counted(const Counting *c, uint64_t key) {
    return key % 2 && dfa_final(c->dfa, (uint32_t)(key / 2));
}

bool count_by_digits(Context *ctx, const Counting *counting, mpz_ptr count) {
    Flow flow;
    flow_open(ctx, 2 * (size_t)counting->dfa->states, &flow);
    follow(&flow, counting, one_key(&(uint64_t){0}), 0, counting->bound.count);
    mpz_set_ui(count, 0);
    for (size_t entry = 0; entry < flow.now.keys.count && ok(ctx); entry++) {
        const Big words = flow_count(&flow, entry);
        if (is_counted(counting, flow.now.keys.at[entry]))
            mpz_add(count, count, &words);
    }
    flow_close(&flow);
    return ok(ctx);
}

/* Its counts are zero. On failure it has no rows. */
static Stretch stretch_open(Context *ctx, size_t rows, Words ends) {
    Stretch s = {.arena = arena_open(ctx)};
    s.ends.at = ok(ctx) ? arena_copy(&s.arena, ends.at, ends.count, sizeof *ends.at) : NULL;
    s.words = NEW(&s.arena, Big, rows * ends.count);
    if (!ok(ctx))
        return s;
    s.rows = rows;
    s.ends.count = ends.count;
    for (size_t cell = 0; cell < rows * ends.count; cell++)
        s.words[cell] = big_view(NULL, 0);
    return s;
}

static Stretch short_stretch(Flow *flow, const Counting *c, Words keys, size_t begin, size_t end) {
    follow(flow, c, keys, begin, end);
    Stretch s = stretch_open(flow->ctx, keys.count, flow->now.keys);
    for (size_t row = 0; row < s.rows; row++) {
        follow(flow, c, one_key(&keys.at[row]), begin, end);
        for (size_t entry = 0; entry < flow->now.keys.count && ok(flow->ctx); entry++) {
            size_t column = 0;
            while (s.ends.at[column] != flow->now.keys.at[entry])
                column++;
            const Big words = flow_count(flow, entry);
            s.words[row * s.ends.count + column] = big_copy(&s.arena, &words);
        }
    }
    return s;
}

static Stretch joined(Context *ctx, const Stretch *first, const Stretch *second) {
    Stretch s = stretch_open(ctx, first->rows, second->ends);
    const size_t columns = s.ends.count;
    mpz_t sum;
    mpz_init(sum);
    for (size_t cell = 0; cell < s.rows * columns; cell++) {
        mpz_set_ui(sum, 0);
        for (size_t via = 0; via < second->rows && charge(ctx, 16 + mpz_size(sum)); via++)
            mpz_addmul(sum, &first->words[cell / columns * second->rows + via],
                       &second->words[via * columns + cell % columns]);
        s.words[cell] = big_copy(&s.arena, sum);
    }
    mpz_clear(sum);
    return s;
}

static Stretch stretch_of(Flow *flow, const Counting *c, Words keys, size_t begin, size_t end) {
    if (end - begin <= SHORT_STRETCH || !ok(flow->ctx))
        return short_stretch(flow, c, keys, begin, end);
    const size_t middle = begin + (end - begin) / 2;
    Stretch first = stretch_of(flow, c, keys, begin, middle);
    Stretch second = stretch_of(flow, c, first.ends, middle, end);
    const Stretch whole = joined(flow->ctx, &first, &second);
    arena_close(&first.arena);
    arena_close(&second.arena);
    return whole;
}

bool count_by_halves(Context *ctx, const Counting *counting, mpz_ptr count) {
    Flow flow;
    flow_open(ctx, 2 * (size_t)counting->dfa->states, &flow);
    Stretch whole = stretch_of(&flow, counting, one_key(&(uint64_t){0}), 0, counting->bound.count);
    mpz_set_ui(count, 0);
    for (size_t column = 0; column < whole.ends.count && ok(ctx); column++)
        if (is_counted(counting, whole.ends.at[column]))
            mpz_add(count, count, &whole.words[column]);
    arena_close(&whole.arena);
    flow_close(&flow);
    return ok(ctx);
}

/* Replaces the keys by those that the digit at `place` leads to. `seen` has the last place, plus
 * 1, at which each key was met. */
static void follow_keys(Context *ctx, const Counting *c, size_t place, size_t *seen, Words *keys) {
    const size_t count = keys->count;
    for (size_t i = 0; i < count && VEC_RESERVE(ctx, *keys, c->dfa->letters); i++) {
        const Moves moves = moves_of(c, keys->at[i], place);
        for (uint32_t a = 0; a < moves.followed; a++) {
            const uint64_t key = key_after(moves, a);
            if (seen[key] <= place)
                keys->at[keys->count++] = key;
            seen[key] = place + 1;
        }
    }
    keys->count -= count;
    memmove(keys->at, keys->at + count, keys->count * sizeof *keys->at);
}

/* After as many digits as there are states, those that only short words reach have gone, and the
 * rest of the bound is taken to keep as many keys in use. */
FlowCosts flow_costs(Context *ctx, const Counting *counting) {
    const Dfa *dfa = counting->dfa;
    const double digit_limbs = (double)digit_bits(dfa) / GMP_NUMB_BITS;
    size_t *seen = mem_zeroed(ctx, 2 * (size_t)dfa->states, sizeof *seen);
    Words keys = {0};
    (void)VEC_PUSH(ctx, keys, 0);
    FlowCosts costs = {0, 0};
    double widest = 0; /* at the end of a stretch */
    for (size_t place = 0; place < counting->bound.count && charge(ctx, keys.count); place++) {
        const double used = (double)keys.count;
        const double additions = used * dfa->letters;
        costs.by_digits += additions * (CALL_COST + (double)place * digit_limbs);
        costs.by_halves += (used + 1) * additions * (CALL_COST + SHORT_STRETCH * digit_limbs / 2);
        if (place >= SHORT_STRETCH / 2)
            widest = MAX(widest, used);
        if (place <= dfa->states)
            follow_keys(ctx, counting, place, seen, &keys);
    }
    costs.by_halves +=
        widest * widest * widest * (double)counting->bound.count * digit_limbs * PRODUCT_COST;
    mem_free(ctx, seen);
    VEC_FREE(ctx, keys);
    return costs;
}
