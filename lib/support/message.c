#include "support/message.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "support/memory.h"
#include "support/race.h"
#include "support/source.h"

/* In characters: how much of a long line is shown, and how much of it before the place. */
enum { LINE_SHOWN = 120, LEAD_SHOWN = 70, EXCERPT_SHOWN = 56, MESSAGE_SIZE = 8192 };

typedef struct Draft {
    char text[MESSAGE_SIZE];
    size_t length;
} Draft;

PRINTF_LIKE(2, 0) static void add_list(Draft *draft, const char *format, va_list arguments) {
    const size_t room = sizeof draft->text - draft->length;
    const int added = vsnprintf(draft->text + draft->length, room, format, arguments);
    if (added > 0)
        draft->length += MIN((size_t)added, room - 1);
}

PRINTF_LIKE(2, 3) static void add(Draft *draft, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_list(draft, format, arguments);
    va_end(arguments);
}

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xc0) == 0x80;
}

static bool is_control(char byte) {
    return (unsigned char)byte < ' ' || byte == 0x7f;
}

/* Shows the line of `where`, and below it a mark under the span. Tabs are repeated in the second
 * line so that the mark stays in place. */
static void add_underlined(Draft *draft, Span where) {
    const char *text = where.source->text;
    size_t from = where.begin;
    for (size_t shown = 0; from > 0 && text[from - 1] != '\n' && shown < LEAD_SHOWN;)
        shown += !continues_character(text[--from]);
    size_t to = from;
    for (size_t shown = 0; to < where.source->length && text[to] != '\n'; to++)
        if (!continues_character(text[to]) && ++shown > LINE_SHOWN)
            break;
    const bool cut_before = from > 0 && text[from - 1] != '\n';
    const bool cut_after = to < where.source->length && text[to] != '\n';

    add(draft, "\n    %s", cut_before ? "..." : "");
    for (size_t i = from; i < to; i++)
        add(draft, "%c", is_control(text[i]) && text[i] != '\t' ? '?' : text[i]);
    add(draft, "%s\n    %s", cut_after ? "..." : "", cut_before ? "   " : "");
    for (size_t i = from; i < where.begin; i++)
        if (!continues_character(text[i]))
            add(draft, "%c", text[i] == '\t' ? '\t' : ' ');
    add(draft, "^");
    for (size_t i = where.begin + 1; i < MIN(where.end, to); i++)
        if (!continues_character(text[i]))
            add(draft, "~");
}

static void send(Context *ctx, upc_message kind, const char *text) {
    if (!listens(ctx, kind))
        return;
    lane_lock(ctx->lane);
    ctx->listener(ctx->listener_data, kind, text);
    lane_unlock(ctx->lane);
}

void message_at_list(Context *ctx, upc_message kind, Span where, const char *format,
                     va_list arguments) {
    Draft draft = {.length = 0};
    const bool has_text = where.source && where.source->text;
    if (has_text) {
        const Position position = source_position(where.source, where.begin);
        add(&draft, "%s:%zu:%zu: ", where.source->name, position.line, position.column);
    } else if (where.source) {
        add(&draft, "%s: ", where.source->name);
    }
    add(&draft, "%s: ",
        kind == UPC_MESSAGE_ERROR     ? "error"
        : kind == UPC_MESSAGE_WARNING ? "warning"
                                      : "note");
    add_list(&draft, format, arguments);
    if (has_text)
        add_underlined(&draft, where);

    if (kind == UPC_MESSAGE_ERROR && ctx->error[0] == '\0')
        (void)snprintf(ctx->error, sizeof ctx->error, "%.*s", ERROR_SIZE - 1, draft.text);
    send(ctx, kind, draft.text);
}

void message_at(Context *ctx, upc_message kind, Span where, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    message_at_list(ctx, kind, where, format, arguments);
    va_end(arguments);
}

void message_line(Context *ctx, upc_message kind, const char *format, ...) {
    Draft draft = {.length = 0};
    va_list arguments;
    va_start(arguments, format);
    add_list(&draft, format, arguments);
    va_end(arguments);
    send(ctx, kind, draft.text);
}

void message_step(Context *ctx, const char *what, uint64_t states, double since) {
    if (ok(ctx) && listens(ctx, UPC_MESSAGE_STEP))
        message_line(ctx, UPC_MESSAGE_STEP, "%10" PRIu64 " states %9.3f ms  %s", states,
                     (seconds_now() - since) * 1e3, what);
}

void message_flush(Context *ctx) {
    if (ctx->failure.text[0] != '\0')
        message_at(ctx, UPC_MESSAGE_ERROR, ctx->failure.where, "%s", ctx->failure.text);
    ctx->failure.text[0] = '\0';
    ctx->failure.where = ctx->where = (Span){0};
}

Excerpt span_excerpt(Span span) {
    Excerpt excerpt = {{0}};
    if (!span.source)
        return excerpt;
    const char *text = span.source->text ? span.source->text + span.begin : span.source->name;
    const size_t size = span.source->text ? span.end - span.begin : strlen(text);
    size_t length = 0;
    for (size_t i = 0, shown = 0; i < size; i++) {
        const char byte = (char)(is_control(text[i]) ? ' ' : text[i]);
        if (byte == ' ' && length > 0 && excerpt.text[length - 1] == ' ')
            continue;
        if ((!continues_character(byte) && ++shown > EXCERPT_SHOWN) ||
            length + sizeof "..." >= sizeof excerpt.text) {
            memcpy(excerpt.text + length, "...", sizeof "...");
            break;
        }
        excerpt.text[length++] = byte;
    }
    return excerpt;
}

Excerpt format_bytes(double bytes) {
    static const char *const units[] = {"bytes", "KiB", "MiB", "GiB", "TiB"};
    size_t unit = 0;
    for (; bytes >= 1024 && unit + 1 < COUNT_OF(units); unit++)
        bytes /= 1024;
    Excerpt result;
    (void)snprintf(result.text, sizeof result.text, bytes < 1000 ? "%.3g %s" : "%.4g %s", bytes,
                   units[unit]);
    return result;
}
