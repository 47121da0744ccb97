#include "support/sort.h"

#include "support/memory.h"

enum { FEW = 48, RADIX_BITS = 8, RADIX = 1 << RADIX_BITS };

static void sort_by_insertion(uint32_t *items, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const uint32_t item = items[i];
        size_t at = i;
        for (; at > 0 && items[at - 1] > item; at--)
            items[at] = items[at - 1];
        items[at] = item;
    }
}

static void distribute(const uint32_t *from, uint32_t *to, size_t count, unsigned shift) {
    size_t start[RADIX + 1] = {0};
    for (size_t i = 0; i < count; i++)
        start[(from[i] >> shift) % RADIX + 1]++;
    for (size_t digit = 1; digit < RADIX; digit++)
        start[digit] += start[digit - 1];
    for (size_t i = 0; i < count; i++)
        to[start[(from[i] >> shift) % RADIX]++] = from[i];
}

bool sort_indices(Context *ctx, uint32_t *items, size_t count) {
    if (count <= FEW) {
        sort_by_insertion(items, count);
        return true;
    }
    uint32_t *spare = mem_new(ctx, count, sizeof *spare);
    for (unsigned shift = 0; spare && shift < 32; shift += 2 * RADIX_BITS) {
        distribute(items, spare, count, shift);
        distribute(spare, items, count, shift + RADIX_BITS);
    }
    mem_free(ctx, spare);
    return ok(ctx);
}
