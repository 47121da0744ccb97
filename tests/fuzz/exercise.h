/* What the fuzzers do with an input. */
#ifndef UPC_TESTS_EXERCISE_H
#define UPC_TESTS_EXERCISE_H

#include <upc/upc.h>

/* `target` is "language", "fsmxml", "jflap" or "walnut". Returns -1 for an input of another kind,
 * and aborts if the library breaks a promise. */
int exercise(const char *target, const char *bytes, size_t length);

#endif
