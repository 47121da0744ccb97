/* What the operating system lets this process use. */
#ifndef UPC_SUPPORT_MACHINE_H
#define UPC_SUPPORT_MACHINE_H

#include <stdint.h>

/* The least of physical memory, the resource limits and the limits of the control groups. */
uint64_t machine_memory(void);

/* The tightest memory limit on the groups named in the file `membership` (in the form of
 * /proc/self/cgroup) and on their ancestors, under the mount point `mount`. */
uint64_t cgroup_memory(const char *membership, const char *mount);

#endif
