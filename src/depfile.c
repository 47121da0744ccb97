/* Every reader takes gcc's escapes, which are for a space, `#` and `$`. Ninja and CMake take no
 * others, whereas make gives a meaning to a dozen more characters and has an escape for few. So for
 * make such a character is written as the wildcard `?`, which can only add dependencies.
 *
 * Where the reader is not known, a character is spelt for make if Ninja could not read it anyway:
 * Ninja then misses a file and runs the rule every time, so nothing goes stale. The few names that
 * the two need spelt differently are left as gcc has them, with a warning. */
#include "depfile.h"

#include <glob.h>
#include <string.h>

typedef struct Rule {
    File *file;
    Builder builder;
    bool expressible;
} Rule;

static void put(const Rule *rule, const char *text) {
    file_write(rule->file, text, strlen(text));
}

static bool ends_in(const char *path, const char *characters) {
    return *path && strchr(characters, path[strlen(path) - 1]);
}

static bool needs_wildcards(const Rule *rule, const char *path) {
    return rule->builder != BUILDER_NINJA &&
           (strpbrk(path, "\t;|*?") || ends_in(path, " &:\\") ||
            (rule->builder == BUILDER_MAKE && (strpbrk(path, "=[") || *path == '~')));
}

static bool matches_another(const char *path) {
    glob_t found;
    const bool matches =
        glob(path, GLOB_NOSORT, NULL, &found) == 0 && strcmp(found.gl_pathv[0], path) != 0;
    globfree(&found);
    return matches;
}

/* Whether make takes the name, as put_path() spells it, for another. A target with a bare `%` is a
 * pattern, a line that starts with a=b is an assignment, and a(b) is a member of an archive. */
static bool misleads_make(const Rule *rule, const char *path, bool is_target) {
    const bool wild = needs_wildcards(rule, path);
    if (is_target && strchr(path, '%') && (wild || rule->builder == BUILDER_ANY))
        return true;
    if (ends_in(path, ")") && strchr(path, '(') > path)
        return true;
    return !wild && ((is_target && strchr(path, '=')) || *path == '~' ||
                     (strchr(path, '[') && matches_another(path)));
}

/* Backslashes count only before a character that is escaped, and there they are doubled. */
static void put_path(const Rule *rule, const char *path, bool is_target) {
    const bool wild = needs_wildcards(rule, path);
    const char *escaped = rule->builder == BUILDER_NINJA               ? " \t#"
                          : rule->builder == BUILDER_MAKE && is_target ? " #:%"
                                                                       : " #:";
    for (const char *at = path; *at; at++) {
        const char after_backslashes = at[strspn(at, "\\")];
        if (wild && (strchr("\t;|*=[~\\", *at) || (!at[1] && strchr(" &:", *at)))) {
            put(rule, "?");
            continue;
        }
        if (*at == '$')
            put(rule, "$");
        else if (after_backslashes && strchr(escaped, after_backslashes))
            put(rule, "\\");
        file_write(rule->file, at, 1);
    }
}

static void put_checked(Rule *rule, const char *before, const char *path, bool is_target) {
    put(rule, before);
    put_path(rule, path, is_target);
    rule->expressible &= !strpbrk(path, "\n\r");
    if (rule->builder != BUILDER_NINJA && misleads_make(rule, path, is_target))
        warn("make would misread the name %s in this depfile, and miss changes; %s", path,
             rule->builder == BUILDER_ANY ? "say who reads it, with --depfile-for" : "rename it");
}

/* `a: b=c` would set a variable, unless a word comes first: `$^` is empty here for make, and is
 * blank for Ninja. An included file also gets an empty rule, so that make carries on when it has
 * been removed. */
static void put_inputs(Rule *rule, const upc_context *context) {
    const char *path = upc_context_input(context, 0);
    const bool assigns =
        rule->builder == BUILDER_ANY && path && strchr(path, '=') && !needs_wildcards(rule, path);
    put(rule, assigns ? ": $^" : ":");
    for (size_t i = 0; (path = upc_context_input(context, i)); i++)
        put_checked(rule, " ", path, false);
    put(rule, "\n");
    for (size_t i = 1; (path = upc_context_input(context, i)); i++) {
        if (rule->builder != BUILDER_NINJA && !misleads_make(rule, path, true)) {
            put_path(rule, path, true);
            put(rule, ":\n");
        }
    }
}

Exit write_depfile(File *depfile, Builder builder, const File *targets, size_t count,
                   const upc_context *context) {
    Rule rule = {depfile, builder, true};
    const char *separator = "";
    for (size_t i = 0; i < count; i++) {
        if (targets[i].inherited < 0) {
            put_checked(&rule, separator, targets[i].path, true);
            separator = " ";
        }
    }
    if (!*separator)
        return complain("--depfile needs an output file, given with -o");
    put_inputs(&rule, context);
    return rule.expressible ? EXIT_DONE
                            : complain("a depfile cannot hold a file name with a line break");
}
