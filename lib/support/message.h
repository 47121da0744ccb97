/* Messages for the listener, in the form `file:line:column: error: what` with the place
 * underlined. Nothing here allocates, so a message can report that memory ran out. */
#ifndef UPC_SUPPORT_MESSAGE_H
#define UPC_SUPPORT_MESSAGE_H

#include "support/context.h"

typedef struct Excerpt {
    char text[256];
} Excerpt;

static inline bool listens(const Context *ctx, upc_message kind) {
    return ctx->listener && (ctx->listener_kinds & (unsigned)kind);
}

/* An error, warning or note. An error sent this way does not stop the work. */
void message_at(Context *ctx, upc_message kind, Span where, const char *format, ...)
    PRINTF_LIKE(4, 5);
void message_at_list(Context *ctx, upc_message kind, Span where, const char *format,
                     va_list arguments) PRINTF_LIKE(4, 0);
/* A line with no place or heading. */
void message_line(Context *ctx, upc_message kind, const char *format, ...) PRINTF_LIKE(3, 4);
/* Reports a finished step that began at the time `since`. */
void message_step(Context *ctx, const char *what, uint64_t states, double since);
/* Sends the recorded failure, once. Call it before freeing the source that it points into. */
void message_flush(Context *ctx);

/* The start of a span's text, on one line. */
Excerpt span_excerpt(Span span);
/* "1.5 GiB" */
Excerpt format_bytes(double bytes);

#endif
