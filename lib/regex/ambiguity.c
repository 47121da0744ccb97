/* The tree gives the number of matches of each length, and the automaton the number of words. They
 * agree just if no word is matched twice. Both are counted modulo a prime. */
#include "regex/ambiguity.h"

#include <string.h>

enum { LENGTHS = 33, PRIME = 268435399 /* LENGTHS products fit a word */ };

typedef struct Counts {
    uint64_t of_length[LENGTHS];
} Counts;

static void add_counts(Counts *sum, Counts more) {
    for (size_t n = 0; n < LENGTHS; n++)
        sum->of_length[n] = (sum->of_length[n] + more.of_length[n]) % PRIME;
}

static Counts convolved(Context *ctx, Counts left, Counts right) {
    Counts result = {{0}};
    for (size_t n = 0; n < LENGTHS && charge(ctx, n); n++) {
        for (size_t k = 0; k <= n; k++)
            result.of_length[n] += left.of_length[k] * right.of_length[n - k];
        result.of_length[n] %= PRIME;
    }
    return result;
}

static Counts count_matches(Context *ctx, const Regex *regex) {
    Counts counts = {
        {regex->kind == REGEX_SEQUENCE, (uint64_t)__builtin_popcountll(regex->digits)}};
    for (size_t i = 0; i < regex->count; i++) {
        const Counts part = count_matches(ctx, regex->parts[i]);
        if (regex->kind == REGEX_SEQUENCE)
            counts = convolved(ctx, counts, part);
        else if (regex->kind == REGEX_CHOICE)
            add_counts(&counts, part);
        Counts power = {{1}};
        for (uint32_t times = 0; regex->kind == REGEX_REPEAT && times <= MIN(regex->high, LENGTHS);
             times++) {
            if (times >= regex->low)
                add_counts(&counts, power);
            power = convolved(ctx, power, part);
        }
    }
    return counts;
}

static Counts count_accepted(Context *ctx, const Dfa *dfa) {
    Counts counts = {{0}};
    uint64_t *ways = dfa ? mem_new(ctx, 2 * (size_t)dfa->states, sizeof *ways) : NULL;
    for (size_t n = 0; ways && n < LENGTHS && charge(ctx, dfa_cells(dfa)); n++) {
        uint64_t *now = ways + n % 2 * dfa->states;
        const uint64_t *shorter = ways + (1 - n % 2) * dfa->states;
        for (uint32_t q = 0; q < dfa->states; q++) {
            now[q] = n == 0 && dfa_final(dfa, q);
            for (uint32_t a = 0; n > 0 && a < dfa->letters; a++)
                now[q] += shorter[dfa_row(dfa, q)[a]];
            now[q] %= PRIME;
        }
        counts.of_length[n] = now[0];
    }
    mem_free(ctx, ways);
    return counts;
}

bool loops_are_clear(Matcher *matcher, const Regex *regex) {
    if (regex->kind == REGEX_REPEAT && regex->high > 1 && regex->parts[0]->kind != REGEX_CLASS) {
        const Counts matches = count_matches(matcher->ctx, regex);
        const Counts words = count_accepted(matcher->ctx, matcher_dfa(matcher, regex));
        return ok(matcher->ctx) && memcmp(&matches, &words, sizeof words) == 0;
    }
    for (size_t i = 0; i < regex->count; i++)
        if (!loops_are_clear(matcher, regex->parts[i]))
            return false;
    return true;
}
