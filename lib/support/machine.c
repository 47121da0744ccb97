#include "support/machine.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum { PATH_SIZE = 4096 };

static uint64_t least(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

/* A file that is missing or says "max" sets no limit. */
static uint64_t read_limit(const char *path) {
    FILE *file = fopen(path, "re");
    if (!file)
        return UINT64_MAX;
    char text[32];
    const uint64_t limit = fgets(text, sizeof text, file) ? strtoull(text, NULL, 10) : 0;
    (void)fclose(file);
    return limit ? limit : UINT64_MAX;
}

static uint64_t limit_along(const char *mount, const char *controller, char *group,
                            const char *file) {
    uint64_t limit = UINT64_MAX;
    for (char *end = group + strlen(group); end; end = strrchr(group, '/')) {
        *end = '\0';
        char path[2 * PATH_SIZE];
        (void)snprintf(path, sizeof path, "%s%s%s/%s", mount, controller, group, file);
        limit = least(limit, read_limit(path));
    }
    return limit;
}

uint64_t cgroup_memory(const char *membership, const char *mount) {
    FILE *file = fopen(membership, "re");
    if (!file)
        return UINT64_MAX;
    uint64_t limit = UINT64_MAX;
    char line[PATH_SIZE];
    while (fgets(line, sizeof line, file)) {
        line[strcspn(line, "\n")] = '\0';
        char *controllers = strchr(line, ':');
        char *group = controllers ? strchr(++controllers, ':') : NULL;
        if (!group)
            continue;
        *group++ = '\0';
        if (*controllers == '\0')
            limit = least(limit, limit_along(mount, "", group, "memory.max"));
        else if (strstr(controllers, "memory"))
            limit = least(limit, limit_along(mount, "/memory", group, "memory.limit_in_bytes"));
    }
    (void)fclose(file);
    return limit;
}

uint64_t machine_memory(void) {
    const long pages = sysconf(_SC_PHYS_PAGES);
    const long page_size = sysconf(_SC_PAGESIZE);
    uint64_t limit = least(SIZE_MAX, INT64_MAX);
    if (pages > 0 && page_size > 0)
        limit = least(limit, (uint64_t)pages * (uint64_t)page_size);
    struct rlimit resource;
    if (getrlimit(RLIMIT_AS, &resource) == 0)
        limit = least(limit, resource.rlim_cur);
    if (getrlimit(RLIMIT_DATA, &resource) == 0)
        limit = least(limit, resource.rlim_cur);
    return least(limit, cgroup_memory("/proc/self/cgroup", "/sys/fs/cgroup"));
}
