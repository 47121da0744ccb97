#include "automaton/predecessors.h"

bool predecessors_of_table(Arena *arena, const uint32_t *table, uint32_t sources, uint32_t targets,
                           uint32_t letters, Predecessors *result) {
    const size_t moves = (size_t)sources * letters;
    const size_t cells = (size_t)targets * letters;
    allow_moves(arena->ctx, moves);
    uint32_t *start = NEW_ZEROED(arena, uint32_t, cells + 2);
    uint32_t *source = NEW(arena, uint32_t, moves);
    if (!charge(arena->ctx, 3 * moves))
        return false;
    /* A counting sort. The counts sit two places up, so that filling moves each to its place. */
    for (uint32_t q = 0; q < sources; q++)
        for (uint32_t a = 0; a < letters; a++)
            start[(size_t)table[(size_t)q * letters + a] * letters + a + 2]++;
    for (size_t cell = 2; cell < cells + 2; cell++)
        start[cell] += start[cell - 1];
    for (uint32_t q = 0; q < sources; q++)
        for (uint32_t a = 0; a < letters; a++)
            source[start[(size_t)table[(size_t)q * letters + a] * letters + a + 1]++] = q;
    *result = (Predecessors){start, source};
    return true;
}
