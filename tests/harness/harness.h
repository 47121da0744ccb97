/* What every suite uses. A suite defines TESTS, and main() runs them under CUnit. */
#ifndef UPC_TESTS_HARNESS_H
#define UPC_TESTS_HARNESS_H

#include <CUnit/CUnit.h>

#include "support/context.h"

typedef struct Test {
    const char *name;
    void (*run)(void);
} Test;

#define TEST(function)                                                                             \
    { #function, function }

/* Ends with {0}. */
extern const Test TESTS[];

/* Fresh for each test. The test fails if it leaves any memory held. */
extern Context *ctx;

/* A number below `bound`. Every test starts from the same seed, which UPC_SEED in the environment
 * changes. */
uint32_t random_below(uint32_t bound);
uint64_t random_word(void);

/* Like CU_ASSERT, with a description of the case that is printed if it fails. Gives the condition.
 */
#define CHECK(condition, ...) check((condition), __FILE__, __LINE__, #condition, __VA_ARGS__)
bool check(bool holds, const char *file, unsigned line, const char *condition, const char *format,
           ...) PRINTF_LIKE(5, 6);

#endif
