/* One file taking the place of another, as nearly unnoticed as the system allows. */
#ifndef UPC_REPLACE_H
#define UPC_REPLACE_H

#include <stdbool.h>
#include <sys/stat.h>

/* Whether the folder's sticky bit, if it has one, lets this process replace the file. */
bool may_replace(const struct stat *file, const struct stat *folder);
/* Gives an open file the owner, group, mode and extended attributes (and so the access list) of the
 * file at `path`, as far as this process may. False if the group differs after all. */
bool inherit_attributes(int descriptor, const char *path, const struct stat *status);
/* Swaps two files atomically. Not every system or file system can. */
bool exchange_files(const char *left, const char *right);

#endif
