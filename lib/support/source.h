/* Input text. Whatever way it was saved, the rest of the library sees UTF-8 with '\n' line ends.
 * The languages' own text has had its typography repaired; markup has not. */
#ifndef UPC_SUPPORT_SOURCE_H
#define UPC_SUPPORT_SOURCE_H

#include "support/context.h"

/* The text is followed by this many zero bytes, so that a scanner may read ahead. */
enum { SOURCE_PADDING = 8 };
enum { LONGEST_PROGRAM = INT32_MAX - 2 }; /* Flex counts in int */

struct Source {
    char *name;
    char *text; /* null once dropped */
    size_t length;
    uint64_t device, inode; /* both zero unless it is a file */
};

typedef struct Position {
    size_t line, column; /* from 1; columns count characters */
} Position;

typedef bool SourceTest(const Source *source);

/* A null path is standard input. A failure is placed at `ctx->where`. A file that is too long for a
 * program is refused, unless its first megabyte passes the test. */
Source *source_read(Context *ctx, const char *path, SourceTest *may_be_long);
bool fail_too_long(Context *ctx, const char *name);
Source *source_from_text(Context *ctx, const char *name, const char *bytes, size_t length);
/* Frees the text early; messages then name the file alone. */
void source_drop_text(Context *ctx, Source *source);
void source_free(Context *ctx, Source *source);

bool source_is_markup(const Source *source);
Position source_position(const Source *source, size_t offset);
/* Line number `line`, without its indentation. */
Span source_line(const Source *source, size_t line);

#endif
