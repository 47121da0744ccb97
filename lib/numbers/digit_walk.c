/* Numbers are visited length by length. While there are not many more of them than states, each
 * is simply run, from the state that its shorter part led to. After that the automaton is unrolled
 * into levels, level i being the states reached by i digits, and a length is searched from its top
 * digit down. A block of numbers that share their top digits is all members, none or mixed, and
 * only mixed blocks are entered. In msd a block is a state, whose flags say which it is. In lsd the
 * top digits come last, so a block is the set of states from which they lead to a final one. */
#include "numbers/digit_walk.h"

#include "automaton/predecessors.h"

enum { HAS_MEMBER = 1, HAS_OTHER = 2, MIXED = 3, SCAN_SLACK = 64, SCAN_BATCH = 1 << 14 };

/* A node is an index into `states`. */
typedef struct Level {
    uint32_t count;
    uint32_t *states;
    uint32_t *next;        /* to the next level's nodes, once it exists */
    Predecessors previous; /* lsd */
    uint8_t *flags;        /* msd */
    uint32_t *block;       /* the nodes of the block that the search is in */
    uint32_t block_size;
    uint32_t digit; /* the next to try from that block */
} Level;

struct DigitWalk {
    Context *ctx;
    Arena arena;
    const Dfa *dfa;
    bool lsd;
    bool bounded;
    mpz_t bound;
    size_t length, longest; /* in digits: of the numbers in hand, and below the bound */

    bool scanning;
    Indices scanned; /* the state after each number of length - 1 digits or fewer */
    uint64_t cursor;

    VEC(Level) levels;
    uint32_t *node_of; /* NONE outside add_level() */
    Digits digits;     /* the top digits chosen; empty between lengths */
    mpz_t next, end;   /* what is left of the latest block */
    bool block_member;
    unsigned length_flags;
};

/* ---- Short numbers ---- */

/* Numbers below scanned.count * base can be run in one step. */
static uint32_t scan_state(const DigitWalk *w, uint64_t number) {
    const uint64_t shorter = w->scanned.count;
    const uint32_t base = w->dfa->letters;
    return w->lsd ? dfa_row(w->dfa, w->scanned.at[number % shorter])[number / shorter]
                  : dfa_row(w->dfa, w->scanned.at[number / base])[number % base];
}

static void scan_longer(DigitWalk *w) {
    const size_t count = w->scanned.count * w->dfa->letters;
    w->scanning = count <= 2 * (size_t)w->dfa->states + SCAN_SLACK;
    if (!w->scanning || !VEC_RESERVE(w->ctx, w->scanned, count - w->scanned.count)) {
        VEC_FREE(w->ctx, w->scanned);
        w->scanning = false;
        return;
    }
    for (size_t number = count; number-- > 0;)
        w->scanned.at[number] = scan_state(w, number);
    w->scanned.count = count;
    w->length++;
}

static bool scan(DigitWalk *w, bool member, mpz_ptr found) {
    while (w->scanning && w->length <= w->longest && ok(w->ctx)) {
        const uint64_t end = MIN(w->scanned.count * w->dfa->letters, w->cursor + SCAN_BATCH);
        const uint64_t start = w->cursor;
        while (w->cursor < end && dfa_final(w->dfa, scan_state(w, w->cursor)) != member)
            w->cursor++;
        charge(w->ctx, 2 * (w->cursor - start));
        if (w->cursor < end) {
            mpz_set_ui(found, w->cursor++);
            return true;
        }
        if (end == w->scanned.count * w->dfa->letters)
            scan_longer(w);
    }
    return false;
}

/* ---- Long numbers ---- */

static bool push_level(DigitWalk *w, const uint32_t *states, uint32_t count) {
    const Level level = {.count = count,
                         .states = arena_copy(&w->arena, states, count, sizeof *states),
                         .flags = w->lsd ? NULL : NEW(&w->arena, uint8_t, count),
                         .block = NEW(&w->arena, uint32_t, w->lsd ? count : 1)};
    return ok(w->ctx) && VEC_PUSH(w->ctx, w->levels, level);
}

static bool add_level(DigitWalk *w) {
    const uint32_t base = w->dfa->letters;
    const size_t index = w->levels.count - 1;
    const Level last = w->levels.at[index];
    const size_t moves = (size_t)last.count * base;
    Arena scratch = arena_open(w->ctx);
    uint32_t *next = NEW(&w->arena, uint32_t, moves);
    uint32_t few[MAX_LETTERS];
    uint32_t *states = moves <= COUNT_OF(few) ? few : NEW(&scratch, uint32_t, moves);
    uint32_t count = 0;
    for (size_t move = 0; charge(w->ctx, 4) && move < moves; move++) {
        /* No number starts with 0, so in msd that move is left out by repeating another. */
        const size_t digit = !w->lsd && index == 0 && move == 0 ? 1 : move % base;
        const uint32_t target = dfa_row(w->dfa, last.states[move / base])[digit];
        if (w->node_of[target] == NONE) {
            w->node_of[target] = count;
            states[count++] = target;
        }
        next[move] = w->node_of[target];
    }
    for (uint32_t node = 0; node < count; node++)
        w->node_of[states[node]] = NONE;
    w->levels.at[index].next = next;
    if (push_level(w, states, count) && w->lsd)
        predecessors_of_table(&w->arena, next, last.count, count, base,
                              &w->levels.at[index + 1].previous);
    arena_close(&scratch);
    return ok(w->ctx);
}

/* Flags each node by the verdicts that it leads to at this length. */
static void flag_nodes(DigitWalk *w) {
    const uint32_t base = w->dfa->letters;
    for (size_t i = w->length; i-- > 0;) {
        const Level *level = &w->levels.at[i];
        charge(w->ctx, (uint64_t)level->count * base);
        for (uint32_t node = 0; node < level->count; node++) {
            level->flags[node] = 0;
            for (uint32_t a = 0; a < base; a++)
                level->flags[node] |= level[1].flags[level->next[(size_t)node * base + a]];
        }
    }
}

/* The level from which the search chooses the digit at `depth`. */
static Level *level_at(const DigitWalk *w, size_t depth) {
    return &w->levels.at[w->lsd ? w->length - depth : depth];
}

/* Starts on the next length, and returns its flags. */
static unsigned begin_length(DigitWalk *w) {
    const uint32_t initial = 0;
    w->length++;
    if (!w->node_of && (w->node_of = NEW_NONE(&w->arena, w->dfa->states)))
        push_level(w, &initial, 1);
    while (ok(w->ctx) && w->levels.count <= w->length)
        add_level(w);
    if (!ok(w->ctx) || !VEC_RESERVE(w->ctx, w->digits, w->length))
        return 0;
    Level *last = &w->levels.at[w->length];
    unsigned flags = 0;
    last->block_size = 0;
    for (uint32_t node = 0; node < last->count; node++) {
        const bool final = dfa_final(w->dfa, last->states[node]);
        flags |= final ? HAS_MEMBER : HAS_OTHER;
        if (!w->lsd)
            last->flags[node] = final ? HAS_MEMBER : HAS_OTHER;
        else if (final)
            last->block[last->block_size++] = node;
    }
    if (!w->lsd && flags == MIXED) {
        flag_nodes(w);
        w->levels.at[0].block[0] = 0;
    }
    level_at(w, 0)->digit = 1;
    return flags;
}

/* Narrows the block of `level` by one digit into that of `inner`, and returns its flags. */
static unsigned narrow(const DigitWalk *w, const Level *level, uint32_t digit, Level *inner) {
    const size_t base = w->dfa->letters;
    inner->digit = 0;
    if (!w->lsd) {
        inner->block[0] = level->next[level->block[0] * base + digit];
        return inner->flags[inner->block[0]];
    }
    inner->block_size = 0;
    for (uint32_t i = 0; i < level->block_size; i++) {
        const uint32_t *start = level->previous.start + level->block[i] * base + digit;
        for (uint32_t move = start[0]; move < start[1]; move++)
            inner->block[inner->block_size++] = level->previous.source[move];
    }
    charge(w->ctx, level->block_size);
    return (inner->block_size > 0 ? HAS_MEMBER : 0U) |
           (inner->block_size < inner->count ? HAS_OTHER : 0U);
}

/* The block is [low, high) times base^rest, where low is in w->next and high in w->end. */
static void scale_block(DigitWalk *w, size_t rest, mpz_ptr scratch) {
    mpz_ui_pow_ui(scratch, w->dfa->letters, rest);
    mpz_mul(w->next, w->next, scratch);
    mpz_mul(w->end, w->end, scratch);
}

static bool find_block(DigitWalk *w, unsigned wanted, mpz_ptr scratch) {
    Digits *digits = &w->digits;
    while (charge(w->ctx, 4)) {
        if (digits->count == 0) {
            if (w->length >= w->longest)
                return false;
            const unsigned flags = w->length_flags = begin_length(w);
            digits->count = flags == MIXED;
            if (flags != wanted)
                continue;
            mpz_set_ui(w->next, 1);
            mpz_set_ui(w->end, w->dfa->letters);
            scale_block(w, w->length - 1, scratch);
            return true;
        }
        Level *level = level_at(w, digits->count - 1);
        if (level->digit == w->dfa->letters) {
            digits->count--;
            continue;
        }
        digits->at[digits->count - 1] = (uint8_t)level->digit;
        const unsigned flags = narrow(w, level, level->digit++, level_at(w, digits->count));
        if (flags == wanted) {
            big_from_digits(w->next, digits->at, digits->count, w->dfa->letters);
            mpz_add_ui(w->end, w->next, 1);
            scale_block(w, w->length - digits->count, scratch);
            return true;
        }
        digits->count += flags == MIXED;
    }
    return false;
}

bool digit_walk_find(DigitWalk *walk, bool member, mpz_ptr found) {
    if (!walk)
        return false;
    if (!scan(walk, member, found)) {
        const bool in_block = walk->block_member == member && mpz_cmp(walk->next, walk->end) < 0;
        if (walk->scanning ||
            (!in_block && !find_block(walk, member ? HAS_MEMBER : HAS_OTHER, found)))
            return false;
        walk->block_member = member;
        mpz_set(found, walk->next);
        mpz_add_ui(walk->next, walk->next, 1);
    }
    return charge(walk->ctx, 8) && (!walk->bounded || mpz_cmp(found, walk->bound) < 0);
}

/* Follows a number of the present length down to its block, as the search would have done. */
static void enter_block(DigitWalk *w, mpz_srcptr number, const Digits *spelt) {
    unsigned flags = w->length_flags;
    size_t depth = 0;
    for (; flags == MIXED; depth++) {
        const uint8_t digit = w->digits.at[depth] = spelt->at[w->length - 1 - depth];
        level_at(w, depth)->digit = digit + 1U;
        flags = narrow(w, level_at(w, depth), digit, level_at(w, depth + 1));
    }
    w->digits.count = depth;
    w->block_member = flags == HAS_MEMBER;
    big_from_digits(w->end, w->digits.at, depth, w->dfa->letters);
    mpz_add_ui(w->end, w->end, 1);
    mpz_ui_pow_ui(w->next, w->dfa->letters, w->length - depth);
    mpz_mul(w->end, w->end, w->next);
    mpz_set(w->next, number);
}

static void skip_to(DigitWalk *w, mpz_srcptr number, const Digits *spelt) {
    while (w->scanning && w->length < spelt->count)
        scan_longer(w);
    if (w->scanning) {
        w->cursor = mpz_get_ui(number);
        return;
    }
    if (w->length < spelt->count) {
        w->length = spelt->count - 1;
        w->length_flags = begin_length(w);
    }
    if (ok(w->ctx))
        enter_block(w, number, spelt);
}

void digit_walk_skip(DigitWalk *walk, mpz_srcptr number) {
    if (!walk)
        return;
    Digits spelt = {0};
    if (big_to_digits(walk->ctx, number, walk->dfa->letters, &spelt))
        skip_to(walk, number, &spelt);
    VEC_FREE(walk->ctx, spelt);
}

DigitWalk *digit_walk_open(Context *ctx, Set set, mpz_srcptr bound) {
    DigitWalk *walk = set.dfa ? mem_new(ctx, 1, sizeof *walk) : NULL;
    if (!walk)
        return NULL;
    *walk = (DigitWalk){.ctx = ctx,
                        .arena = arena_open(ctx),
                        .dfa = set.dfa,
                        .lsd = set.order == UPC_ORDER_LSD,
                        .bounded = bound != NULL,
                        .length = 1,
                        .longest = SIZE_MAX,
                        .scanning = true};
    mpz_inits(walk->bound, walk->next, walk->end, NULL);
    if (bound && big_to_digits(ctx, bound, set.dfa->letters, &walk->digits)) {
        mpz_set(walk->bound, bound);
        walk->longest = walk->digits.count;
        walk->digits.count = 0;
    }
    (void)VEC_PUSH(ctx, walk->scanned, 0);
    return walk;
}

void digit_walk_close(DigitWalk *walk) {
    if (!walk)
        return;
    mpz_clears(walk->bound, walk->next, walk->end, NULL);
    VEC_FREE(walk->ctx, walk->scanned);
    VEC_FREE(walk->ctx, walk->levels);
    VEC_FREE(walk->ctx, walk->digits);
    arena_close(&walk->arena);
    mem_free(walk->ctx, walk);
}
