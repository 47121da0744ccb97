/* The least that deciding n % p == r can cost: write its lsd table in base 2, and walk it once.
 * State s stands for the numbers congruent to s, so digit d leads to (s - d) / 2 modulo p.
 * Prints how many states a breadth-first walk from r reaches. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { LOOKAHEAD = 32 };

static uint32_t half(uint32_t value, uint32_t period) {
    return (value + (value % 2) * period) / 2;
}

static void write_table(uint32_t (*next)[2], uint32_t period) {
    for (uint32_t state = 0; state < period; state++) {
        next[state][0] = half(state, period);
        next[state][1] = half((state ? state : period) - 1, period);
    }
}

/* `seen` has a bit a state, and `queue` one spare place, so that the walk need not branch. */
static uint32_t walk(uint32_t (*next)[2], uint32_t start, uint32_t *queue, uint32_t *seen) {
    uint32_t count = 0;
    queue[count++] = start;
    seen[start / 32] |= 1U << start % 32;
    for (uint32_t i = 0; i < count; i++) {
        if (i + LOOKAHEAD < count)
            __builtin_prefetch(next[queue[i + LOOKAHEAD]]);
        for (unsigned digit = 0; digit < 2; digit++) {
            const uint32_t target = next[queue[i]][digit];
            const uint32_t bit = 1U << target % 32;
            queue[count] = target;
            count += !(seen[target / 32] & bit);
            seen[target / 32] |= bit;
        }
    }
    return count;
}

int main(int argc, char **argv) {
    const unsigned long period = argc == 3 ? strtoul(argv[1], NULL, 10) : 0;
    const unsigned long residue = argc == 3 ? strtoul(argv[2], NULL, 10) : 0;
    if (period % 2 == 0 || period > INT32_MAX || residue >= period) {
        (void)fputs("usage: floor ODD_PERIOD RESIDUE\n", stderr);
        return EXIT_FAILURE;
    }
    uint32_t(*next)[2] = calloc(period, sizeof *next);
    uint32_t *queue = calloc(period + 1, sizeof *queue);
    uint32_t *seen = calloc(period / 32 + 1, sizeof *seen);
    const bool allocated = next && queue && seen;
    if (allocated) {
        write_table(next, (uint32_t)period);
        printf("%" PRIu32 " states\n", walk(next, (uint32_t)residue, queue, seen));
    } else {
        perror("floor");
    }
    free(seen);
    free(queue);
    free(next);
    return allocated ? EXIT_SUCCESS : EXIT_FAILURE;
}
