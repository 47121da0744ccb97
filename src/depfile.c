#include "depfile.h"

#include <string.h>

static void put(File *file, const char *text) {
    file_write(file, text, strlen(text));
}

/* Backslashes count only before a character that is escaped, and there they are doubled. */
static bool put_path(File *file, const char *path, bool is_target) {
    const char *special = is_target ? " \t#:%" : " \t#:";
    for (const char *at = path; *at; at++) {
        const char after_backslashes = at[strspn(at, "\\")];
        if (*at == '$')
            put(file, "$");
        else if (after_backslashes && strchr(special, after_backslashes))
            put(file, "\\");
        file_write(file, at, 1);
    }
    if (!strpbrk(path, "\n\r"))
        return true;
    complain("a depfile cannot hold a file name with a line break");
    return false;
}

/* An included file also gets an empty rule, so that make carries on when it has been removed. */
Exit write_depfile(File *depfile, const File *targets, size_t count, const upc_context *context) {
    bool expressible = true;
    const char *separator = "";
    for (size_t i = 0; i < count && expressible; i++) {
        if (targets[i].is_stdout)
            continue;
        put(depfile, separator);
        expressible = put_path(depfile, targets[i].path, true);
        separator = " ";
    }
    if (!*separator)
        return complain("--depfile needs an output file, given with -o");
    put(depfile, ":");
    for (size_t i = 0; upc_context_input(context, i) && expressible; i++) {
        put(depfile, " ");
        expressible = put_path(depfile, upc_context_input(context, i), false);
    }
    put(depfile, "\n");
    for (size_t i = 1; upc_context_input(context, i) && expressible; i++) {
        put_path(depfile, upc_context_input(context, i), true);
        put(depfile, ":\n");
    }
    return expressible ? EXIT_DONE : EXIT_ERROR;
}
