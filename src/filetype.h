/* What the command can write: the library's formats, and pictures drawn from its DOT. */
#ifndef UPC_FILETYPE_H
#define UPC_FILETYPE_H

#include <upc/upc.h>

/* For a picture the name is Graphviz's too. With no name, it is no type. */
typedef struct FileType {
    upc_format_info info;
    bool drawn;
} FileType;

typedef struct TypeList {
    char text[256];
} TypeList;

FileType type_by_name(const char *name);
FileType type_by_ending(const char *path);
/* All the names, with `last` before the last. */
TypeList type_names(const char *between, const char *last);

#endif
