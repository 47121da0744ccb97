#include "numbers/greatest.h"

/* A state's height is one more than the length of the longest spelling, without padding, that it
 * accepts, and 0 if it accepts none. The only circuits through states that accept anything are
 * padding, so a depth-first search that ignores moves to open states finds it. */
static uint32_t height_through(Set set, const uint32_t *height, uint32_t state, uint32_t digit) {
    const uint32_t target = dfa_row(set.dfa, state)[digit];
    const bool padding =
        digit == 0 && (set.order == UPC_ORDER_LSD ? height[target] == 1 : state == 0);
    return height[target] == 0 || padding ? 0 : height[target] + 1;
}

static uint32_t *find_heights(Arena *arena, Set set) {
    const Dfa *dfa = set.dfa;
    uint32_t *height = NEW_ZEROED(arena, uint32_t, dfa->states);
    uint32_t *path = NEW_ZEROED(arena, uint32_t, dfa->states);
    uint16_t *tried = NEW_ZEROED(arena, uint16_t, dfa->states); /* 0 until visited */
    for (uint32_t depth = 1; depth > 0 && charge(arena->ctx, 2);) {
        const uint32_t q = path[depth - 1];
        if (tried[q] < dfa->letters) {
            const uint32_t target = dfa_row(dfa, q)[tried[q]++];
            if (tried[target] == 0)
                path[depth++] = target;
            continue;
        }
        uint32_t best = dfa_final(dfa, q);
        for (uint32_t a = 0; a < dfa->letters; a++)
            best = MAX(best, height_through(set, height, q, a));
        height[q] = best;
        depth--;
    }
    return ok(arena->ctx) ? height : NULL;
}

/* The largest digit on a longest path from `state` to one that is `wanted`, or to any. */
static int best_digit(Set set, const uint32_t *height, const bool *wanted, uint32_t state) {
    for (uint32_t a = set.dfa->letters; a-- > 0;)
        if (height_through(set, height, state, a) == height[state] &&
            (!wanted || wanted[dfa_row(set.dfa, state)[a]]))
            return (int)a;
    return -1;
}

/* In lsd the top digit comes last. The states on longest paths are listed by depth; then, from the
 * deepest up, those stay wanted that go on with the best digit. */
static void spell_greatest_lsd(Arena *arena, Set set, const uint32_t *height, uint8_t *digits) {
    const Dfa *dfa = set.dfa;
    uint32_t *queue = NEW_ZEROED(arena, uint32_t, dfa->states);
    bool *wanted = NEW_ZEROED(arena, bool, dfa->states);
    if (!ok(arena->ctx))
        return;
    uint32_t count = 1;
    for (uint32_t head = 0; head < count; head++) {
        for (uint32_t a = 0, q = queue[head]; a < dfa->letters; a++) {
            const uint32_t target = dfa_row(dfa, q)[a];
            if (height_through(set, height, q, a) == height[q] && !wanted[target]) {
                wanted[target] = true;
                queue[count++] = target;
            }
        }
    }
    for (uint32_t end = count, begin = 0; end > 0; end = begin) {
        const uint32_t level = height[queue[end - 1]];
        int best = -1;
        for (begin = end; begin > 0 && height[queue[begin - 1]] == level; begin--)
            best = MAX(best, best_digit(set, height, wanted, queue[begin - 1]));
        for (uint32_t i = begin; i < end && level > 1; i++)
            wanted[queue[i]] = best_digit(set, height, wanted, queue[i]) == best;
        if (level > 1)
            digits[level - 2] = (uint8_t)best;
    }
}

bool greatest_member(Context *ctx, Set set, mpz_ptr greatest) {
    Arena arena = arena_open(ctx);
    const uint32_t *height = set.dfa ? find_heights(&arena, set) : NULL;
    uint8_t *digits = height ? NEW_ZEROED(&arena, uint8_t, height[0]) : NULL;
    if (digits) {
        const uint32_t length = height[0] - 1;
        if (set.order == UPC_ORDER_LSD)
            spell_greatest_lsd(&arena, set, height, digits);
        for (uint32_t i = 0, q = 0; i < length && set.order == UPC_ORDER_MSD; i++) {
            digits[i] = (uint8_t)best_digit(set, height, NULL, q);
            q = dfa_row(set.dfa, q)[digits[i]];
        }
        numeration_value(ctx, set.numeration, digits, length, greatest);
    }
    arena_close(&arena);
    return ok(ctx);
}
