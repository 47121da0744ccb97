#include "support/output.h"

#include <stdarg.h>
#include <string.h>

enum { FLUSH_SIZE = 1 << 16, USUAL_LENGTH = 256 };

static void flush(Output *out) {
    if (out->sink && out->pending.count > 0 && charge(out->ctx, out->pending.count) &&
        !out->sink(out->data, out->pending.at, out->pending.count))
        fail(out->ctx, UPC_ERROR_IO, "%s", ""); /* the sink knows why, and says so */
    out->pending.count = 0;
}

bool output_close(Output *out) {
    flush(out);
    VEC_FREE(out->ctx, out->pending);
    return ok(out->ctx);
}

static char *room_for(Output *out, size_t length) {
    if (out->sink && out->pending.count >= FLUSH_SIZE)
        flush(out);
    if (!ok(out->ctx) || !VEC_RESERVE(out->ctx, out->pending, length + 1))
        return NULL;
    return out->pending.at + out->pending.count;
}

void put_bytes(Output *out, const char *bytes, size_t length) {
    char *room = room_for(out, length);
    if (!room)
        return;
    memcpy(room, bytes, length);
    room[length] = '\0';
    out->pending.count += length;
}

void put(Output *out, const char *text) {
    put_bytes(out, text, strlen(text));
}

void put_format(Output *out, const char *format, ...) {
    size_t expected = USUAL_LENGTH;
    for (char *room = NULL; (room = room_for(out, expected));) {
        va_list arguments;
        va_start(arguments, format);
        const int length = vsnprintf(room, expected + 1, format, arguments);
        va_end(arguments);
        if (length < 0) {
            fail(out->ctx, UPC_ERROR_LIMIT, "a line of the output is too long");
        } else if ((size_t)length <= expected) {
            out->pending.count += (size_t)length;
            return;
        }
        expected = (size_t)length;
    }
}

void put_number(Output *out, uint64_t number) {
    char digits[20];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    put_bytes(out, digits + first, sizeof digits - first);
}

void put_big(Output *out, mpz_srcptr number) {
    if (mpz_fits_ulong_p(number)) {
        put_number(out, mpz_get_ui(number));
        return;
    }
    char *room = room_for(out, mpz_sizeinbase(number, 10) + 1);
    if (room)
        out->pending.count += strlen(mpz_get_str(room, 10, number));
}

void put_tamed(Output *out, const char *text, const char *unsafe) {
    for (size_t left = strlen(text); left > 0;) {
        uint32_t c = 0;
        const size_t size = utf8_read(text, left, &c);
        const bool steers_text = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        if (size == 0 || c < ' ' || (c >= 0x7f && c < 0xa0) || c == 0xfffe || c == 0xffff ||
            steers_text || (size == 1 && strchr(unsafe, *text)))
            put(out, "_");
        else
            put_bytes(out, text, size);
        text += MAX(size, 1);
        left -= MAX(size, 1);
    }
}
