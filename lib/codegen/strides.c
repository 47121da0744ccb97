/* Tables of several digits to a step, and the walk over a machine integer. */
#include "codegen/strides.h"

#include "support/interner.h"

enum {
    LONGEST_CHUNK = 8,
    TINY_TABLE = 1024, /* bytes; sharing the rows of such a table is not worth a look-up */
    MOST_UNROLLED = 24
};

/* The chunks of one length. The key of a kind is the state that it sends each state to. */
typedef struct Level {
    uint32_t digits, chunks;
    uint32_t *kind;
    Interner actions;
} Level;

static const uint64_t *action_of(const Level *level, uint32_t kind) {
    return level->actions.words.at + kind * level->actions.width;
}

static size_t jump_row_size(const Code *code) {
    return code->set.dfa->states * c_size(code->set.dfa->states - 1);
}

/* The action of a chunk with one more digit at its low end. */
static void append_digit(const Code *code, const uint64_t *action, uint32_t digit,
                         uint64_t *result) {
    const Dfa *dfa = code->set.dfa;
    for (uint32_t q = 0; q < dfa->states; q++)
        result[q] =
            code->msd ? dfa_row(dfa, (uint32_t)action[q])[digit] : action[dfa_row(dfa, q)[digit]];
}

/* Lengthens the chunks by a digit. False if their tables cannot fit. */
static bool lengthen(const Code *code, Level *level, uint64_t *scratch) {
    Context *ctx = code->arena->ctx;
    const uint32_t base = code->base;
    const size_t states = code->set.dfa->states;
    if ((size_t)level->chunks * base > code->budget)
        return false;
    Level longer = {level->digits + 1, level->chunks * base, NULL, interner_open(ctx, states)};
    longer.kind = NEW(code->arena, uint32_t, longer.chunks);
    const uint32_t pairs = level->actions.count * base;
    uint32_t *appended = NEW(code->arena, uint32_t, pairs);
    bool fits = ok(ctx);
    for (uint32_t pair = 0; pair < pairs && fits; pair++) {
        append_digit(code, action_of(level, pair / base), pair % base, scratch);
        appended[pair] = intern(&longer.actions, scratch, states);
        fits = charge(ctx, states) && longer.actions.count * jump_row_size(code) <= code->budget;
    }
    for (uint32_t chunk = 0; chunk < longer.chunks && fits; chunk++)
        longer.kind[chunk] = appended[level->kind[chunk / base] * base + chunk % base];
    interner_close(&level->actions);
    *level = longer;
    return fits;
}

/* Stores the tables of a level if they fit. */
static void adopt(const Code *code, const Level *level, Strides *strides) {
    const uint32_t states = code->set.dfa->states;
    const uint32_t kinds = level->actions.count;
    const size_t direct = level->chunks * jump_row_size(code);
    const size_t shared = level->chunks * c_size(kinds - 1) + kinds * jump_row_size(code);
    const bool shares = direct > MAX(shared, TINY_TABLE);
    if ((shares ? shared : direct) > code->budget)
        return;
    const uint32_t rows = shares ? kinds : level->chunks;
    uint32_t *jumps = NEW(code->arena, uint32_t, (size_t)rows * states);
    if (!jumps)
        return;
    for (uint32_t row = 0; row < rows; row++) {
        const uint64_t *action = action_of(level, shares ? row : level->kind[row]);
        for (uint32_t q = 0; q < states; q++)
            jumps[row * states + q] = (uint32_t)action[q];
    }
    *strides = (Strides){level->digits, level->chunks, rows, shares ? level->kind : NULL, jumps};
}

Strides c_plan_strides(const Code *code) {
    Strides strides = c_single_steps(code);
    if (jump_row_size(code) > code->budget)
        return strides;
    const uint32_t states = code->set.dfa->states;
    uint64_t *scratch = NEW(code->arena, uint64_t, states);
    if (!scratch)
        return strides;
    for (uint32_t q = 0; q < states; q++)
        scratch[q] = q;
    Level level = {0, 1, NULL, interner_open(code->arena->ctx, states)};
    uint32_t identity = intern(&level.actions, scratch, states);
    level.kind = &identity;
    while (level.digits < LONGEST_CHUNK && lengthen(code, &level, scratch))
        if ((level.digits >= 2 && level.digits <= 4) || level.digits == LONGEST_CHUNK)
            adopt(code, &level, &strides);
    interner_close(&level.actions);
    return strides;
}

void c_put_strides(const Code *code, const Strides *strides) {
    const uint32_t states = code->set.dfa->states;
    if (strides->digits == 1)
        return;
    c_put(code, "\n/* The moves on a chunk of %u digits.%s */\n", strides->digits,
          strides->kind ? " Chunks that act alike are of one kind." : "");
    if (strides->kind) {
        c_put(code, "static const %s @_kinds[%u]", c_type(strides->rows - 1), strides->chunks);
        c_put_values(code, strides->kind, strides->chunks, 0);
    }
    c_put(code, "static const @_state @_jumps[%u][$_STATES]", strides->rows);
    c_put_values(code, strides->jumps, (size_t)strides->rows * states, states);
    c_put(code,
          "\nstatic inline @_state @_jump(@_state q, uint64_t chunk) {\n"
          "    return @_jumps[%s][q];\n"
          "}\n",
          strides->kind ? "@_kinds[chunk]" : "chunk");
}

/* One step on a chunk, which is given as an expression. */
static void put_step(const Code *code, const Strides *strides, const char *chunk) {
    c_put(code, strides->digits > 1 ? "q = @_jump(q, %s);\n" : "q = @_moves[q][%s];\n", chunk);
}

static void put_lsd_walk(const Code *code, const Strides *strides) {
    char chunk[32];
    (void)snprintf(chunk, sizeof chunk, "n %% %u", strides->chunks);
    c_put(code,
          "\nstatic inline @_state @_walk(@_state q, uint64_t n) {\n"
          "    for (; n > 0; n /= %u)\n"
          "        ",
          strides->chunks);
    put_step(code, strides, chunk);
}

static void put_stacked_steps(const Code *code, const Strides *strides) {
    c_put(code,
          "    %s chunks[%u];\n"
          "    unsigned count = 0;\n"
          "    for (; n > 0; n /= %u)\n"
          "        chunks[count++] = (%s)(n %% %u);\n"
          "    while (count > 0)\n"
          "        ",
          c_type(strides->chunks - 1), c_most_digits(strides->chunks), strides->chunks,
          c_type(strides->chunks - 1), strides->chunks);
    put_step(code, strides, "chunks[--count]");
}

/* Leading zeros leave the initial state where it is, so the steps may start at any place above
 * the number's first digit. They come in tiers, each nested in the one that is half as long. */
static void put_tier(const Code *code, const Strides *strides, uint32_t low, int indent) {
    const uint32_t steps = c_most_digits(strides->chunks);
    const uint32_t high = MIN(low + (low + 2) / 3 + (low == 0), steps);
    if (high < steps) {
        c_put(code, "%*sif (n >= " C_DECIMAL ") {\n", indent, "", c_power(strides->chunks, high));
        put_tier(code, strides, high, indent + 4);
        c_put(code, "%*s}\n", indent, "");
    }
    for (uint32_t place = high; place-- > low;) {
        const uint64_t unit = c_power(strides->chunks, place);
        char chunk[32] = "n";
        if (place > 0)
            (void)snprintf(chunk, sizeof chunk, "n / " C_DECIMAL, unit);
        c_put(code, "%*s", indent, "");
        put_step(code, strides, chunk);
        if (place > 0)
            c_put(code, "%*sn %%= " C_DECIMAL ";\n", indent, "", unit);
    }
}

void c_put_walk(const Code *code, const Strides *strides) {
    if (code->msd) {
        c_put(code, "\nstatic inline @_state @_walk(uint64_t n) {\n"
                    "    @_state q = 0;\n");
        if (code->small || c_most_digits(strides->chunks) > MOST_UNROLLED)
            put_stacked_steps(code, strides);
        else
            put_tier(code, strides, 0, 4);
    } else {
        put_lsd_walk(code, strides);
    }
    c_put(code, "    return q;\n"
                "}\n");
}
