#include "support/source.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/decode.h"
#include "support/memory.h"

enum { READ_SIZE = 1 << 16 };

/* Takes over the bytes. */
static Source *source_from(Context *ctx, const char *name, Bytes *bytes) {
    Source *source = mem_zeroed(ctx, 1, sizeof *source);
    if (source)
        source->name = mem_string(ctx, name);
    if (source && ok(ctx) && decode_text(ctx, bytes) && VEC_RESERVE(ctx, *bytes, SOURCE_PADDING)) {
        memset(bytes->at + bytes->count, 0, SOURCE_PADDING);
        if (!memchr(bytes->at, 0, bytes->count)) {
            source->text = bytes->at;
            source->length = bytes->count;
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

static void read_all(Context *ctx, int descriptor, const char *name, size_t expected,
                     Bytes *bytes) {
    size_t wanted = expected + SOURCE_PADDING;
    while (VEC_RESERVE(ctx, *bytes, wanted) && context_poll(ctx)) {
        const ssize_t got = read(descriptor, bytes->at + bytes->count, bytes->room - bytes->count);
        if (got == 0)
            return;
        if (got > 0)
            bytes->count += (size_t)got;
        else if (errno != EINTR)
            fail_to_read(ctx, name);
        wanted = bytes->count == expected ? SOURCE_PADDING : READ_SIZE;
    }
}

Source *source_read(Context *ctx, const char *path) {
    const char *name = path ? path : "<stdin>";
    const int descriptor = path ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    struct stat status = {0};
    Bytes bytes = {0};
    if (descriptor < 0 || fstat(descriptor, &status) != 0)
        fail_to_read(ctx, name);
    else
        read_all(ctx, descriptor, name, S_ISREG(status.st_mode) ? (size_t)status.st_size : 0,
                 &bytes);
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
