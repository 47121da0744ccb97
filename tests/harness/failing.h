/* Allocations that fail on demand, in a suite whose malloc() and realloc() the linker wraps. */
#ifndef UPC_HARNESS_FAILING_H
#define UPC_HARNESS_FAILING_H

#include <stdatomic.h>

/* How many succeed before one fails; if negative, all do. */
extern atomic_long until_failure;
extern atomic_bool has_failed;

#endif
