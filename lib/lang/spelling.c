#include "lang/spelling.h"

#include <string.h>

#include "support/memory.h"

enum { LONGEST = 40 };

static bool same_letter(char a, char b) {
    return (a | 0x20) == (b | 0x20);
}

/* Insertions, deletions, replacements and swaps of neighbours, whatever the case. */
static unsigned edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    unsigned cost[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = (unsigned)(i + j);
                continue;
            }
            const unsigned replace = cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]);
            cost[i][j] = MIN(replace, MIN(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                cost[i][j] = MIN(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

unsigned slip_distance(const char *typed, size_t length, const char *meant) {
    const size_t meant_length = strlen(meant);
    if (length > LONGEST || meant_length > LONGEST)
        return NOT_CLOSE;
    const unsigned distance = edit_distance(typed, length, meant, meant_length);
    return distance <= MAX(length, meant_length) / 3 ? distance : NOT_CLOSE;
}

const char *nearest_keyword(const char *typed, size_t length, bool *exact) {
    static const char *const keywords[] = {
        "and",   "assert",  "base", "const", "def",      "exists", "false", "forall",
        "in",    "include", "load", "lsd",   "mod",      "msd",    "not",   "or",
        "order", "padded",  "set",  "seq",   "periodic", "true",   "xor"};
    const char *nearest = NULL;
    unsigned least = NOT_CLOSE;
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        const unsigned distance = slip_distance(typed, length, keywords[i]);
        if (distance < least) {
            least = distance;
            nearest = keywords[i];
        }
    }
    *exact = least == 0 && strncmp(typed, nearest, length) == 0;
    return nearest;
}
