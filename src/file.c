#include "file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

static Exit cannot_write(const File *file, int error) {
    return complain("cannot write %s: %s", file->is_stdout ? "to standard output" : file->path,
                    strerror(error));
}

const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Stores the path of `name` in the folder of `path`. */
static bool beside(const char *path, const char *name, char *result) {
    const int folder = name[0] == '/' ? 0 : (int)(base_name(path) - path);
    errno = ENAMETOOLONG;
    return snprintf(result, PATH_MAX, "%.*s%s", folder, path, name) < PATH_MAX;
}

/* Unlike realpath(), this follows a link to a file that does not exist yet. */
static bool follow_links(File *file) {
    memcpy(file->real, file->path, sizeof file->real);
    for (int links = 0; links < MOST_LINKS; links++) {
        char target[PATH_MAX] = "";
        char joined[PATH_MAX];
        if (readlink(file->real, target, sizeof target - 1) < 0)
            return true;
        if (!beside(file->real, target, joined))
            return false;
        memcpy(file->real, joined, sizeof file->real);
    }
    errno = ELOOP;
    return false;
}

bool file_is(const File *file, const struct stat *status) {
    return file->exists && file->status.st_dev == status->st_dev &&
           file->status.st_ino == status->st_ino;
}

Exit file_plan(File *file, const char *path) {
    *file = (File){.descriptor = -1, .is_stdout = strcmp(path, "-") == 0};
    if (snprintf(file->path, sizeof file->path, "%s", path) >= PATH_MAX)
        return cannot_write(file, ENAMETOOLONG);
    struct stat standard = {0};
    file->exists =
        (file->is_stdout ? fstat(STDOUT_FILENO, &file->status) : stat(path, &file->status)) == 0;
    if (!file->exists && (errno != ENOENT || !*base_name(path)))
        return cannot_write(file, errno);
    /* /dev/stdout must not replace the file that the shell has opened. */
    file->is_stdout |= fstat(STDOUT_FILENO, &standard) == 0 && file_is(file, &standard);
    file->in_place = file->is_stdout || (file->exists && !S_ISREG(file->status.st_mode));
    if (file->exists && S_ISDIR(file->status.st_mode))
        return cannot_write(file, EISDIR);
    char folder[PATH_MAX];
    const bool usable =
        file->in_place ||
        (follow_links(file) && beside(file->real, ".", folder) && access(folder, W_OK) == 0 &&
         (file->exists ? access(path, W_OK) : stat(folder, &file->status)) == 0);
    return usable ? EXIT_DONE : cannot_write(file, errno);
}

bool files_clash(const File *left, const File *right) {
    if (left->in_place || right->in_place || left->exists != right->exists)
        return false;
    return left->status.st_dev == right->status.st_dev &&
           left->status.st_ino == right->status.st_ino &&
           (left->exists || strcmp(base_name(left->real), base_name(right->real)) == 0);
}

/* Signals wait, so that the handler knows of every temporary file that exists. */
static bool open_temporary(File *file) {
    sigset_t all;
    sigset_t before;
    (void)sigfillset(&all);
    (void)sigprocmask(SIG_SETMASK, &all, &before);
    if (beside(file->real, ".upc-XXXXXX", file->temporary))
        file->descriptor = mkstemp(file->temporary);
    file->has_temporary = file->descriptor >= 0;
    (void)sigprocmask(SIG_SETMASK, &before, NULL);
    if (!file->has_temporary)
        return false;
    const mode_t mask = umask(0);
    umask(mask);
    /* Not every file system has owners and modes, nor may everyone give a file away. */
    if (file->exists && fchown(file->descriptor, file->status.st_uid, file->status.st_gid) != 0)
        errno = 0;
    (void)fchmod(file->descriptor, file->exists ? file->status.st_mode & 0777 : 0666 & ~mask);
    return true;
}

Exit file_open(File *file) {
    if (file->in_place)
        file->descriptor = file->is_stdout ? dup(STDOUT_FILENO) : open(file->path, O_WRONLY);
    const bool opened = file->in_place ? file->descriptor >= 0 : open_temporary(file);
    return opened ? EXIT_DONE : cannot_write(file, errno);
}

bool file_write(void *file, const char *bytes, size_t length) {
    File *to = file;
    if (to->is_stdout)
        terminal_clear();
    while (length > 0 && to->error == 0) {
        const ssize_t written = write(to->descriptor, bytes, length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno != EINTR) {
            to->error = errno;
        }
    }
    return to->error == 0;
}

/* A file that replaces another is on the disk before it does. */
Exit file_close(File *file) {
    if (file->has_temporary && file->exists && file->error == 0 && fsync(file->descriptor) != 0 &&
        errno != EINVAL)
        file->error = errno;
    if (close(file->descriptor) != 0 && file->error == 0)
        file->error = errno;
    file->descriptor = -1;
    return file->error == 0 || (file->error == EPIPE && file->is_stdout)
               ? EXIT_DONE
               : cannot_write(file, file->error);
}

Exit file_commit(File *file) {
    if (file->has_temporary && rename(file->temporary, file->real) != 0)
        return cannot_write(file, errno);
    file->has_temporary = false;
    return EXIT_DONE;
}

void file_discard(File *file) {
    if (file->has_temporary)
        (void)unlink(file->temporary);
    file->has_temporary = false;
}
