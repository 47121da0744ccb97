/* Output files that are never left half written. A regular file is written beside its place and
 * renamed into it, after links have been followed; anything else, and a file that is
 * named by its descriptor, is written in place. */
#ifndef UPC_FILE_H
#define UPC_FILE_H

#include <limits.h>
#include <signal.h>
#include <sys/stat.h>

#include "terminal.h"

typedef struct File {
    char path[PATH_MAX]; /* as given */
    char real[PATH_MAX]; /* with its links followed */
    char temporary[PATH_MAX];
    bool is_stdout, in_place, exists;
    struct stat status; /* if it exists; else of its folder */
    int inherited;      /* the descriptor that the path stands for, or -1 */
    int descriptor;
    int error; /* of the first write that failed */
    volatile sig_atomic_t has_temporary;
} File;

/* Looks at where a file would go, and touches nothing. The path "-" is stdout. */
Exit file_plan(File *file, const char *path);
bool file_is(const File *file, const struct stat *status);
bool files_clash(const File *left, const File *right);

Exit file_open(File *file);
/* A upc_sink for a File. It keeps an error for file_close(), and then refuses more. */
bool file_write(void *file, const char *bytes, size_t length);
Exit file_close(File *file);
/* Puts closed files in their places: all of them, or none. */
Exit files_commit(File *files, size_t count);
/* Removes what has not been committed. A signal handler may call it. */
void file_discard(File *file);

/* After the last slash. */
const char *base_name(const char *path);

#endif
