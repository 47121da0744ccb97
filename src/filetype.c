#include "filetype.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static const upc_format_info PICTURES[] = {{UPC_FORMAT_DOT, "svg", ".svg"},
                                           {UPC_FORMAT_DOT, "png", ".png"},
                                           {UPC_FORMAT_DOT, "pdf", ".pdf"}};

/* The pictures come after the first format, which is DOT. */
static FileType type_at(size_t index) {
    const size_t pictures = sizeof PICTURES / sizeof *PICTURES;
    if (index >= 1 && index <= pictures)
        return (FileType){PICTURES[index - 1], true};
    const upc_format_info *info = upc_format_at(index ? index - pictures : 0);
    return info ? (FileType){*info, false} : (FileType){0};
}

FileType type_by_name(const char *name) {
    FileType type = type_at(0);
    for (size_t i = 1; type.info.name && strcasecmp(type.info.name, name) != 0; i++)
        type = type_at(i);
    return type;
}

static bool has_ending(FileType type, const char *ending) {
    for (const char *known = type.info.endings; known; known = strchr(known + 1, '.'))
        if (strcspn(known + 1, ".") + 1 == strlen(ending) &&
            strncasecmp(known, ending, strlen(ending)) == 0)
            return true;
    return false;
}

FileType type_by_ending(const char *path) {
    const char *ending = strcmp(path, "-") == 0 ? ".dot" : strrchr(path, '.');
    size_t i = 0;
    while (type_at(i).info.name && !(ending && has_ending(type_at(i), ending)))
        i++;
    return type_at(i);
}

TypeList type_names(const char *between, const char *last) {
    TypeList list = {""};
    for (size_t i = 0; type_at(i).info.name; i++) {
        const size_t used = strlen(list.text);
        const char *before = i == 0 ? "" : type_at(i + 1).info.name ? between : last;
        (void)snprintf(list.text + used, sizeof list.text - used, "%s%s", before,
                       type_at(i).info.name);
    }
    return list;
}
