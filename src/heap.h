/* The C library's allocator, set up for this process. */
#ifndef UPC_HEAP_H
#define UPC_HEAP_H

#include <stdint.h>

/* `limit` is that of --max-memory, or 0. */
void heap_prepare(uint64_t limit);
/* Makes it a reached limit, and not an abort, when the system refuses GMP memory. GMP's allocator
 * is the whole process's, so the library cannot do this. */
void heap_guard_numbers(void);

#endif
