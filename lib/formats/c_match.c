/* Membership of a number that is given as text.
 *
 * Long text is taken eight bytes at a time. They are checked and turned into digit values side by
 * side in a 64-bit word, with the most significant digit in the lowest byte, and neighbours are
 * merged into chunks. The chunks either extend a remainder or drive the stride table. */
#include "formats/c_match.h"

enum { DECIMAL = 10, ALPHANUMERIC = 36, WORD_DIGITS = 8, PERIOD_BITS = 30, THRESHOLD_BITS = 63 };

static uint64_t each_byte(uint32_t value) {
    return value * UINT64_C(0x0101010101010101);
}

static bool has_letters(const Code *code) {
    return code->base > DECIMAL && code->base <= ALPHANUMERIC;
}

bool c_match_reduces(const Code *code) {
    const Verdict *verdict = code->verdict;
    return !code->small && verdict->periodic &&
           mpz_sizeinbase(&verdict->period, 2) <= PERIOD_BITS &&
           mpz_sizeinbase(&verdict->threshold, 2) <= THRESHOLD_BITS;
}

static void put_letter_values(const Code *code) {
    uint32_t values[MAX_BASE];
    for (uint32_t c = 0; c < MAX_BASE; c++)
        values[c] = code->base;
    for (uint32_t digit = 0; digit < DECIMAL; digit++)
        values['0' + digit] = digit;
    for (uint32_t digit = DECIMAL; digit < code->base; digit++)
        values['a' + digit - DECIMAL] = values['A' + digit - DECIMAL] = digit;
    c_put(code, "\nstatic const uint8_t @_values[%d]", MAX_BASE);
    c_put_values(code, values, MAX_BASE, 0);
}

static void put_digit(const Code *code) {
    if (has_letters(code) && !code->small)
        put_letter_values(code);
    c_put(code, "\n/* A character's value, which is below the base just if it is a digit. */\n"
                "static inline unsigned @_digit(char c) {\n");
    if (code->base <= DECIMAL)
        c_put(code, "    return (unsigned char)c - 48u;\n");
    else if (code->base > ALPHANUMERIC)
        c_put(code, "    return (unsigned char)c;\n");
    else if (!code->small)
        c_put(code, "    return @_values[(unsigned char)c];\n");
    else
        c_put(code, "    const unsigned figure = (unsigned char)c - 48u;\n"
                    "    const unsigned letter = ((unsigned char)c | 32u) - 97u;\n"
                    "    return figure < 10 ? figure : letter < 26 ? letter + 10 : $_BASE;\n");
    c_put(code, "}\n");
}

/* Adding 128 - k to a byte below 128 sets its top bit just if it is at least k. A larger byte may
 * carry into its neighbour, but it has spoilt the word already. */
static void put_validation(const Code *code) {
    const uint32_t base = code->base;
    const uint64_t tops = each_byte(0x80);
    if (base == MAX_BASE) {
        c_put(code, "    *digits = x;\n"
                    "    return true;\n");
    } else if (base > 0x80) {
        c_put(code,
              "    const uint64_t over = (x & " C_HEX ") + " C_HEX ";\n"
              "    *digits = x;\n"
              "    return (x & over & " C_HEX ") == 0;\n",
              ~tops, each_byte(MAX_BASE - base), tops);
    } else if (has_letters(code)) {
        c_put(code,
              "    const uint64_t tops = " C_HEX ", ones = tops >> 7, lower = x | 32 * ones;\n"
              "    const uint64_t figures = ~((x ^ 48 * ones) + 118 * ones) & tops;\n"
              "    const uint64_t letters = (lower + 31 * ones) & ~(lower + %u * ones) & tops;\n"
              "    *digits = lower - 48 * ones - 39 * (letters >> 7);\n"
              "    return ((figures | letters) & ~x) == tops;\n",
              tops, 0x80 - 'a' - (base - DECIMAL));
    } else {
        if (base <= DECIMAL)
            c_put(code, "    x ^= " C_HEX ";\n", each_byte('0'));
        c_put(code,
              "    *digits = x;\n"
              "    return ((x | (x + " C_HEX ")) & " C_HEX ") == 0;\n",
              each_byte(0x80 - base), tops);
    }
}

static void put_load(const Code *code) {
    c_put(code,
          "\n/* Whether eight characters are digits, and their values, the first in the low byte. "
          "*/\n"
          "static inline bool @_load(const char *text, uint64_t *digits) {\n"
          "    const unsigned char *p = (const unsigned char *)text;\n"
          "    uint64_t x = (uint64_t)p[0] | (uint64_t)p[1] << 8 | (uint64_t)p[2] << 16 |\n"
          "                 (uint64_t)p[3] << 24 | (uint64_t)p[4] << 32 | (uint64_t)p[5] << 40 |\n"
          "                 (uint64_t)p[6] << 48 | (uint64_t)p[7] << 56;\n");
    put_validation(code);
    c_put(code, "}\n");
}

/* Merges the digits of x into chunks of 2 or 4, each in as many bytes. One multiplication merges
 * all neighbours at once where no sum overflows into the next. */
static void put_merges(const Code *code, uint32_t digits) {
    for (uint32_t half = 1; half < digits; half *= 2) {
        const uint64_t mask = half == 1 ? 0x00ff00ff00ff00ffU : 0x0000ffff0000ffffU;
        const uint64_t weight = c_power(code->base, half);
        const uint32_t bits = 8 * half;
        if (weight * weight <= UINT64_C(1) << bits)
            c_put(code, "        x = x * (" C_DECIMAL " << %u | 1) >> %u & " C_HEX ";\n", weight,
                  bits, bits, mask);
        else
            c_put(code, "        x = (x & " C_HEX ") * " C_DECIMAL " + (x >> %u & " C_HEX ");\n",
                  mask, weight, bits, mask);
    }
}

/* Makes x the value of its eight digits, with `weight` for base^4. */
static void put_value(const Code *code, uint64_t weight) {
    if (code->base == 2) {
        c_put(code, "        x = x * UINT64_C(0x8040201008040201) >> 56;\n");
        return;
    }
    put_merges(code, 4);
    c_put(code, "        x = (x & 0xffffffffu) * " C_DECIMAL " + (x >> 32);\n", weight);
}

static void put_load_call(const Code *code, const char *place) {
    c_put(code,
          "        uint64_t x;\n"
          "        if (!@_load(%s, &x))\n"
          "            return -1;\n",
          place);
}

/* Horner's rule, with no division in the loop: r is only kept congruent to the number. Its halves
 * and the top half of x are each multiplied by less than 2^30, so the sum fits. */
static void put_reduce(const Code *code) {
    const uint64_t period = mpz_get_ui(&code->verdict->period);
    const uint64_t threshold = mpz_get_ui(&code->verdict->threshold);
    const uint64_t weight = c_power(code->base, 4) % period;
    const uint64_t low = weight * weight % period;
    c_put(code,
          "\n/* Decides a long number by its remainder; r stays congruent to what is read. */\n"
          "static inline int @_reduce(const char *text, size_t length) {\n"
          "    uint64_t r = 0;\n"
          "    for (; length %% 8 != 0; text++, length--) {\n"
          "        const unsigned digit = @_digit(*text);\n"
          "        if (digit >= $_BASE)\n"
          "            return -1;\n"
          "        r = r * $_BASE + digit;\n"
          "    }\n"
          "    for (; length > 0; text += 8, length -= 8) {\n");
    put_load_call(code, "text");
    put_value(code, weight);
    c_put(code,
          "        r = (r >> 32) * " C_DECIMAL " + (r & 0xffffffffu) * " C_DECIMAL " + x;\n"
          "    }\n",
          (low << 32) % period, low);
    if (threshold == 0)
        c_put(code, "    return @_contains(r);\n}\n");
    else
        c_put(code, "    return @_contains(r %% $_PERIOD + " C_DECIMAL ");\n}\n",
              (threshold + period - 1) / period * period);
}

/* A number with more digits than the threshold, leading zeros aside, is beyond it. */
static void put_reduce_call(const Code *code) {
    uint32_t digits = 0;
    for (uint64_t rest = mpz_get_ui(&code->verdict->threshold); rest > 0; rest /= code->base)
        digits++;
    const uint32_t least = MAX(digits + 1, WORD_DIGITS);
    if (digits > 0)
        c_put(code,
              "    for (; length >= %u && @_digit(*text) == 0; length--)\n"
              "        text++;\n",
              least);
    c_put(code,
          "    if (length >= %u)\n"
          "        return @_reduce(text, length);\n",
          least);
}

/* The step on the chunk of x that starts at a byte. */
static void put_chunk_step(const Code *code, uint32_t digits, uint32_t byte) {
    const uint32_t shift = 8 * byte;
    if (digits == 1)
        c_put(code, "        q = @_moves[q][x >> %u & 0xff];\n", shift);
    else if (digits == 3)
        c_put(code,
              "        q = @_jump(q, (x >> %u & 0xff) * %u + (x >> %u & 0xff) * %u + "
              "(x >> %u & 0xff));\n",
              shift, code->base * code->base, shift + 8, code->base, shift + 16);
    else if (digits == WORD_DIGITS)
        c_put(code, "        q = @_jump(q, x);\n");
    else
        c_put(code, "        q = @_jump(q, x >> %u & 0xffff);\n", shift);
}

/* Ends the head of a loop that takes `used` digits from a word, and loads the word. */
static void put_advance(const Code *code, uint32_t used) {
    if (code->msd)
        c_put(code, "; text += %u, length -= %u) {\n", used, used);
    else
        c_put(code, "; length -= %u) {\n", used);
    put_load_call(code, code->msd ? "text" : "text + length - 8");
}

static uint32_t next_sink(const Dfa *dfa, uint32_t from) {
    while (from < dfa->states && !dfa_is_sink(dfa, from))
        from++;
    return from;
}

static bool has_sink(const Dfa *dfa) {
    return next_sink(dfa, 0) < dfa->states;
}

static void put_word_loops(const Code *code, uint32_t digits) {
    const Dfa *dfa = code->set.dfa;
    const uint32_t used = WORD_DIGITS / digits * digits;
    c_put(code, "    for (; length >= 8");
    for (uint32_t q = next_sink(dfa, 0); q < dfa->states; q = next_sink(dfa, q + 1))
        c_put(code, " && q != %u", q);
    put_advance(code, used);
    if (digits == WORD_DIGITS)
        put_value(code, c_power(code->base, 4));
    else if (digits != 3)
        put_merges(code, digits);
    for (uint32_t done = 0; done < used; done += digits)
        put_chunk_step(code, digits, code->msd ? done : WORD_DIGITS - digits - done);
    c_put(code, "    }\n");
    if (has_sink(dfa)) {
        c_put(code, "    /* In a sink, the rest need only be digits. */\n"
                    "    for (; length >= 8");
        put_advance(code, WORD_DIGITS);
        c_put(code, "    }\n");
    }
}

void c_put_match(const Code *code, const Strides *strides) {
    const bool reduces = c_match_reduces(code);
    const bool by_words = !code->small && (strides->digits > 1 || has_sink(code->set.dfa));
    put_digit(code);
    if (reduces || by_words)
        put_load(code);
    if (reduces)
        put_reduce(code);
    c_put(code,
          "\n%sint @_match(const char *text, size_t length) {\n"
          "    @_state q = 0;\n"
          "    if (length == 0)\n"
          "        return -1;\n",
          code->linkage);
    if (reduces)
        put_reduce_call(code);
    else if (by_words)
        put_word_loops(code, strides->digits);
    c_put(code,
          "    for (size_t i = %s) {\n"
          "        const unsigned digit = @_digit(text[i]);\n"
          "        if (digit >= $_BASE)\n"
          "            return -1;\n"
          "        q = @_moves[q][digit];\n"
          "    }\n"
          "    return @_accepts(q);\n"
          "}\n",
          code->msd ? "0; i < length; i++" : "length; i-- > 0;");
}
