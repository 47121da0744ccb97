/* A formula makes and frees many automata of middling size. By default glibc hands each back to the
 * kernel, and a third of the time then goes on page faults. So freed memory is kept, in one heap
 * that starts out on huge pages. */
#include "heap.h"

#include <gmp.h>
#include <stdlib.h>
#include <unistd.h>

#include "outputs.h"

static void *resize_number(void *block, size_t old_size, size_t size) {
    (void)old_size;
    void *resized = realloc(block, size);
    if (!resized) {
        outputs_abandon();
        _exit((int)complain_of_memory());
    }
    return resized;
}

static void *new_number(size_t size) {
    return resize_number(NULL, 0, size);
}

void heap_guard_numbers(void) {
    mp_set_memory_functions(new_number, resize_number, NULL);
}

#ifdef __GLIBC__

#include <malloc.h>
#include <sys/mman.h>

enum {
    MEGABYTE = 1 << 20,
    LARGEST_BLOCK = 16 * MEGABYTE, /* a larger one is mapped by itself */
    RESERVE = 48 * MEGABYTE,
    TIGHT_LIMIT = 1024 * MEGABYTE,
    SMALL_RUN = MEGABYTE / 2 /* stays on small pages, which cost less to clear */
};

void heap_prepare(uint64_t limit) {
    (void)mallopt(M_ARENA_MAX, 1);
    /* What is kept is not counted against the limit, so under a tight one nothing is. */
    if (limit > 0 && limit < (uint64_t)TIGHT_LIMIT) {
        (void)mallopt(M_MMAP_THRESHOLD, SMALL_RUN);
        return;
    }
    (void)mallopt(M_MMAP_THRESHOLD, LARGEST_BLOCK);
    (void)mallopt(M_TRIM_THRESHOLD, RESERVE + LARGEST_BLOCK);
    (void)mallopt(M_TOP_PAD, RESERVE);
    char *start = malloc(SMALL_RUN); /* the heap grows by the padding too */
    (void)mallopt(M_TOP_PAD, MEGABYTE);
    if (start) {
        char *rest =
            start + SMALL_RUN - (uintptr_t)(start + SMALL_RUN) % (uintptr_t)sysconf(_SC_PAGESIZE);
        const char *end = sbrk(0);
        if ((uintptr_t)end - (uintptr_t)rest <= (uintptr_t)2 * RESERVE)
            (void)madvise(rest, (size_t)(end - rest), MADV_HUGEPAGE);
    }
    free(start);
}

#else

void heap_prepare(uint64_t limit) {
    (void)limit;
}

#endif
