#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "harness/harness.h"
#include "support/machine.h"
#include "support/memory.h"

/* A folder has no text. */
static const char *const TREE[][2] = {{"a", NULL},
                                      {"a/b", NULL},
                                      {"a/b/memory.max", "max\n"},
                                      {"a/memory.max", "3000\n"},
                                      {"memory", NULL},
                                      {"memory/memory.limit_in_bytes", "2000\n"},
                                      {"version-2", "0::/a/b\n"},
                                      {"version-1", "5:cpu:/a\n4:memory:/container\nnonsense\n"}};

static void the_tightest_group_up_the_tree_counts(void) {
    char folder[] = "/tmp/upc-test-XXXXXX";
    CU_ASSERT_FATAL(mkdtemp(folder) && chdir(folder) == 0);
    for (size_t i = 0; i < COUNT_OF(TREE); i++) {
        FILE *file = TREE[i][1] ? fopen(TREE[i][0], "w") : NULL;
        CU_ASSERT(file ? fputs(TREE[i][1], file) >= 0 && fclose(file) == 0
                       : mkdir(TREE[i][0], 0700) == 0);
    }
    CU_ASSERT_EQUAL(cgroup_memory("version-2", folder), 3000);
    CU_ASSERT_EQUAL(cgroup_memory("version-1", folder), 2000);
    CU_ASSERT_EQUAL(cgroup_memory("missing", folder), UINT64_MAX);
    for (size_t i = COUNT_OF(TREE); i-- > 0;)
        CU_ASSERT_EQUAL(remove(TREE[i][0]), 0);
    CU_ASSERT(chdir("/") == 0 && remove(folder) == 0);
}

const Test TESTS[] = {TEST(the_tightest_group_up_the_tree_counts), {0}};
