#define _GNU_SOURCE /* NOLINT: the C library's name for renameat2() and its like */
#include "replace.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/xattr.h>
#endif

enum { LONGEST_ATTRIBUTE = 1 << 13 };

bool may_replace(const struct stat *file, const struct stat *folder) {
    const uid_t user = geteuid();
    return !(folder->st_mode & S_ISVTX) || user == 0 || user == file->st_uid ||
           user == folder->st_uid;
}

static void copy_extended_attributes(int descriptor, const char *path) {
#ifdef __linux__
    char names[LONGEST_ATTRIBUTE];
    char value[LONGEST_ATTRIBUTE];
    (void)fremovexattr(descriptor, "system.posix_acl_access"); /* the folder's default */
    const ssize_t length = listxattr(path, names, sizeof names);
    for (ssize_t at = 0; at < length; at += (ssize_t)strlen(names + at) + 1) {
        const ssize_t size = getxattr(path, names + at, value, sizeof value);
        if (size >= 0)
            (void)fsetxattr(descriptor, names + at, value, (size_t)size, 0);
    }
#else
    (void)descriptor, (void)path;
#endif
}

/* Few may give a file away, but any member may give it to a group. Another group than the old one
 * gets no more than everyone has. */
bool inherit_attributes(int descriptor, const char *path, const struct stat *status) {
    struct stat own;
    const bool same_group = fchown(descriptor, status->st_uid, status->st_gid) == 0 ||
                            fchown(descriptor, (uid_t)-1, status->st_gid) == 0 ||
                            (fstat(descriptor, &own) == 0 && own.st_gid == status->st_gid);
    copy_extended_attributes(descriptor, path);
    const mode_t mode = status->st_mode & 0777;
    (void)fchmod(descriptor, same_group ? mode : mode & (0707 | mode << 3));
    return same_group;
}

bool exchange_files(const char *left, const char *right) {
#ifdef RENAME_EXCHANGE
    return renameat2(AT_FDCWD, left, AT_FDCWD, right, RENAME_EXCHANGE) == 0;
#else
    (void)left, (void)right;
    errno = ENOSYS;
    return false;
#endif
}
