/* The C library's allocator, set up for this process. */
#ifndef UPC_HEAP_H
#define UPC_HEAP_H

void heap_prepare(void);

#endif
