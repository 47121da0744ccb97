/* A libFuzzer target. The build makes one for each kind of input. */
#include "fuzz/exercise.h"

#ifndef TARGET
#define TARGET "language"
#endif

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* LLVM 14 allows no result but 0. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    exercise(TARGET, (const char *)data, size);
    return 0;
}
