/* Text on its way to a sink, or gathered in memory if there is none. */
#ifndef UPC_SUPPORT_OUTPUT_H
#define UPC_SUPPORT_OUTPUT_H

#include "support/bignum.h"
#include "support/decode.h"

typedef struct Output {
    Context *ctx;
    upc_sink *sink;
    void *data;
    Bytes pending; /* followed by a zero byte */
} Output;

static inline Output output_open(Context *ctx, upc_sink *sink, void *data) {
    return (Output){.ctx = ctx, .sink = sink, .data = data};
}
/* Sends what is pending, unless the context has failed, and frees it. */
bool output_close(Output *out);

/* After a failure these do nothing. */
void put_bytes(Output *out, const char *bytes, size_t length);
void put(Output *out, const char *text);
void put_format(Output *out, const char *format, ...) PRINTF_LIKE(2, 3);
void put_number(Output *out, uint64_t number);
void put_big(Output *out, mpz_srcptr number);
/* Text from outside, made fit for a one-line comment or a quoted string in any format: control
 * characters, bytes that are not UTF-8 and the characters in `unsafe` become '_'. */
void put_tamed(Output *out, const char *text, const char *unsafe);

#endif
