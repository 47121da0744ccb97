#include "support/source.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/decode.h"
#include "support/memory.h"
#include "support/repair.h"

enum { READ_SIZE = 1 << 16, HEAD_SIZE = 1 << 20 };

bool source_is_markup(const Source *source) {
    const char *start = source->text;
    for (size_t length = 0; (length = blank_length(start)) > 0;)
        start += length;
    return start[0] == '<' &&
           (start[1] == '?' || start[1] == '!' || isalnum((unsigned char)start[1]));
}

/* Takes over the bytes. */
static Source *source_from(Context *ctx, const char *name, Bytes *bytes) {
    Source *source = mem_zeroed(ctx, 1, sizeof *source);
    if (source)
        source->name = mem_string(ctx, name);
    const bool plain = ok(ctx) && is_plain_text(bytes);
    if (source && ok(ctx) && (plain || decode_text(ctx, bytes)) &&
        VEC_RESERVE(ctx, *bytes, SOURCE_PADDING)) {
        bytes->at[bytes->count] = '\0';
        if (plain || !memchr(bytes->at, 0, bytes->count)) {
            source->text = bytes->at;
            source->length = plain || source_is_markup(source)
                                 ? bytes->count
                                 : repair_program(bytes->at, bytes->count);
            memset(source->text + source->length, 0, SOURCE_PADDING);
            return source;
        }
        fail(ctx, UPC_ERROR_INPUT, "%s is not a text file", name);
    }
    VEC_FREE(ctx, *bytes);
    source_free(ctx, source);
    return NULL;
}

Source *source_from_text(Context *ctx, const char *name, const char *bytes, size_t length) {
    Bytes copy = {0};
    if (VEC_RESERVE(ctx, copy, length + SOURCE_PADDING) && length > 0) {
        memcpy(copy.at, bytes, length);
        copy.count = length;
    }
    return source_from(ctx, name, &copy);
}

static void fail_to_read(Context *ctx, const char *name) {
    char reason[128] = "";
    (void)strerror_r(errno, reason, sizeof reason);
    fail(ctx, UPC_ERROR_IO, "cannot read %s: %s", name, reason);
}

bool fail_too_long(Context *ctx, const char *name) {
    return fail(ctx, UPC_ERROR_LIMIT, "%s is longer than the 2 GiB that a specification may be",
                name);
}

/* Reads to the end, and returns false, or until there are at least `most` bytes. */
static bool read_up_to(Context *ctx, int descriptor, const char *name, size_t expected, size_t most,
                       Bytes *bytes) {
    size_t wanted = expected - MIN(expected, bytes->count) + SOURCE_PADDING;
    while (bytes->count < most && VEC_RESERVE(ctx, *bytes, wanted) && context_poll(ctx)) {
        const ssize_t got = read(descriptor, bytes->at + bytes->count, bytes->room - bytes->count);
        if (got == 0)
            return false;
        if (got > 0)
            bytes->count += (size_t)got;
        else if (errno != EINTR)
            fail_to_read(ctx, name);
        wanted = bytes->count == expected ? SOURCE_PADDING : READ_SIZE;
    }
    return ok(ctx);
}

/* A file that is known to be long is judged by its head before the rest is read. */
static void read_all(Context *ctx, int descriptor, const char *name, size_t size,
                     SourceTest *may_be_long, Bytes *bytes) {
    const bool is_long = size > LONGEST_PROGRAM;
    if (!read_up_to(ctx, descriptor, name, is_long ? HEAD_SIZE : size,
                    is_long ? HEAD_SIZE : (size_t)LONGEST_PROGRAM + 1, bytes))
        return;
    Source *head = source_from_text(ctx, name, bytes->at, HEAD_SIZE);
    if (ctx->failure.status == UPC_ERROR_INPUT) /* whether it is text no longer matters */
        ctx->failure = (Failure){.status = UPC_OK};
    const bool allowed = head && may_be_long(head);
    source_free(ctx, head);
    if (allowed)
        read_up_to(ctx, descriptor, name, size, SIZE_MAX, bytes);
    else
        fail_too_long(ctx, name);
}

Source *source_read(Context *ctx, const char *path, SourceTest *may_be_long) {
    const char *name = path ? path : "<stdin>";
    const int descriptor = path ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    struct stat status = {0};
    Bytes bytes = {0};
    if (descriptor < 0 || fstat(descriptor, &status) != 0)
        fail_to_read(ctx, name);
    else
        read_all(ctx, descriptor, name, S_ISREG(status.st_mode) ? (size_t)status.st_size : 0,
                 may_be_long, &bytes);
    if (path && descriptor >= 0)
        (void)close(descriptor);
    Source *source = source_from(ctx, name, &bytes);
    if (source) {
        source->device = status.st_dev;
        source->inode = status.st_ino;
    }
    return source;
}

void source_drop_text(Context *ctx, Source *source) {
    mem_free(ctx, source->text);
    source->text = NULL;
    source->length = 0;
}

void source_free(Context *ctx, Source *source) {
    if (!source)
        return;
    mem_free(ctx, source->text);
    mem_free(ctx, source->name);
    mem_free(ctx, source);
}

Position source_position(const Source *source, size_t offset) {
    Position position = {1, 1};
    for (size_t i = 0; i < offset; i++) {
        if (source->text[i] == '\n')
            position = (Position){position.line + 1, 1};
        else if (((unsigned char)source->text[i] & 0xc0) != 0x80)
            position.column++;
    }
    return position;
}

Span source_line(const Source *source, size_t line) {
    const char *start = source->text;
    for (const char *end = NULL; line > 1 && (end = strchr(start, '\n')); line--)
        start = end + 1;
    start += strspn(start, " \t");
    const size_t begin = (size_t)(start - source->text);
    return (Span){source, begin, begin + strcspn(start, "\n")};
}
