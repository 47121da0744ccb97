#include "file.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "replace.h"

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

static bool same_file(const struct stat *left, const struct stat *right) {
    return left->st_dev == right->st_dev && left->st_ino == right->st_ino;
}

/* A name such as /dev/fd/3 or /proc/1234/fd/3 stands for a file that is open, not for a place in a
 * folder. One that is open in this process is written through its descriptor. */
static bool names_open_file(File *file) {
    const char *name = base_name(file->real);
    char path[PATH_MAX];
    struct stat folder;
    struct stat own;
    if (!*name || name[strspn(name, "0123456789")] || !beside(file->real, ".", path) ||
        stat(path, &folder) != 0 || (stat("/dev/fd", &own) != 0 && stat("/proc", &own) != 0) ||
        folder.st_dev != own.st_dev)
        return false;
    const int descriptor = (int)strtol(name, NULL, 10);
    if (fstat(descriptor, &own) == 0 && file_is(file, &own))
        file->inherited = descriptor;
    return true;
}

/* Unlike realpath(), this follows a link to a file that does not exist yet. */
static bool follow_links(File *file) {
    memcpy(file->real, file->path, sizeof file->real);
    for (int links = 0; links < MOST_LINKS; links++) {
        char target[PATH_MAX] = "";
        char joined[PATH_MAX];
        file->in_place = names_open_file(file);
        if (file->in_place || readlink(file->real, target, sizeof target - 1) < 0)
            return true;
        if (!beside(file->real, target, joined))
            return false;
        memcpy(file->real, joined, sizeof file->real);
    }
    errno = ELOOP;
    return false;
}

bool file_is(const File *file, const struct stat *status) {
    return file->exists && same_file(&file->status, status);
}

static bool can_take_place(File *file) {
    char path[PATH_MAX];
    struct stat folder;
    if (!beside(file->real, ".", path) || access(path, W_OK) != 0 || stat(path, &folder) != 0)
        return false;
    if (!file->exists) {
        file->status = folder;
        return true;
    }
    errno = EPERM;
    return may_replace(&file->status, &folder) && access(file->real, W_OK) == 0;
}

Exit file_plan(File *file, const char *path) {
    *file = (File){.descriptor = -1, .inherited = -1, .is_stdout = strcmp(path, "-") == 0};
    if (snprintf(file->path, sizeof file->path, "%s", path) >= PATH_MAX)
        return cannot_write(file, ENAMETOOLONG);
    struct stat standard = {0};
    file->exists =
        (file->is_stdout ? fstat(STDOUT_FILENO, &file->status) : stat(path, &file->status)) == 0;
    if (!file->exists && (errno != ENOENT || !*base_name(path)))
        return cannot_write(file, errno);
    if (file->exists && S_ISDIR(file->status.st_mode))
        return cannot_write(file, EISDIR);
    if (!file->is_stdout && !follow_links(file))
        return cannot_write(file, errno);
    /* By whatever name, the file that the shell has opened as stdout is not replaced. */
    file->is_stdout |= fstat(STDOUT_FILENO, &standard) == 0 && file_is(file, &standard);
    if (file->is_stdout && file->inherited < 0)
        file->inherited = STDOUT_FILENO;
    file->in_place |= file->is_stdout || (file->exists && !S_ISREG(file->status.st_mode));
    if (file->in_place)
        return file->exists ? EXIT_DONE : cannot_write(file, EBADF);
    return can_take_place(file) ? EXIT_DONE : cannot_write(file, errno);
}

bool files_clash(const File *left, const File *right) {
    if ((left->in_place && right->in_place) || left->exists != right->exists)
        return false;
    return same_file(&left->status, &right->status) &&
           (left->exists || strcmp(base_name(left->real), base_name(right->real)) == 0);
}

static sigset_t hold_signals(void) {
    sigset_t all;
    sigset_t before;
    (void)sigfillset(&all);
    (void)sigprocmask(SIG_SETMASK, &all, &before);
    return before;
}

/* Signals wait, so that the handler knows of every temporary file that exists. */
static bool open_temporary(File *file) {
    const sigset_t before = hold_signals();
    if (beside(file->real, ".upc-XXXXXX", file->temporary))
        file->descriptor = mkstemp(file->temporary);
    file->has_temporary = file->descriptor >= 0;
    (void)sigprocmask(SIG_SETMASK, &before, NULL);
    if (!file->has_temporary)
        return false;
    const mode_t mask = umask(0);
    umask(mask);
    if (!file->exists)
        (void)fchmod(file->descriptor, 0666 & ~mask);
    else if (!inherit_attributes(file->descriptor, file->real, &file->status))
        warn("%s cannot keep its group, of which you are no member", file->path);
    return true;
}

Exit file_open(File *file) {
    if (file->inherited >= 0)
        file->descriptor = dup(file->inherited);
    else if (file->in_place)
        file->descriptor =
            open(file->path, S_ISREG(file->status.st_mode) ? O_WRONLY | O_APPEND : O_WRONLY);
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
        } else if (errno == EAGAIN) { /* whoever opened it chose not to block */
            (void)poll(&(struct pollfd){to->descriptor, POLLOUT, 0}, 1, -1);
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

/* An old file is exchanged with the new, so that it lasts as the temporary until it is discarded.
 */
static bool commit(File *file) {
    if (!file->has_temporary || (file->exists && exchange_files(file->temporary, file->real)))
        return true;
    if (rename(file->temporary, file->real) != 0)
        return false;
    file->has_temporary = false;
    return true;
}

static void take_back(const File *file) {
    if (file->has_temporary)
        (void)exchange_files(file->temporary, file->real);
    else if (!file->exists)
        (void)unlink(file->real);
}

Exit files_commit(File *files, size_t count) {
    const sigset_t before = hold_signals();
    size_t done = 0;
    while (done < count && commit(&files[done]))
        done++;
    const Exit outcome = done == count ? EXIT_DONE : cannot_write(&files[done], errno);
    for (size_t i = 0; i < count; i++) {
        if (outcome != EXIT_DONE && i < done)
            take_back(&files[i]);
        file_discard(&files[i]);
    }
    (void)sigprocmask(SIG_SETMASK, &before, NULL);
    return outcome;
}

void file_discard(File *file) {
    if (file->has_temporary)
        (void)unlink(file->temporary);
    file->has_temporary = false;
}
