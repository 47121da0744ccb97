#include "support/decode.h"

#include <iconv.h>
#include <stdio.h>
#include <string.h>

enum { BYTE_ORDER_MARK = 0xfeff, REPLACEMENT = 0xfffd, ESCAPE = 0x1b, LONGEST_NAME = 40 };

typedef struct Encoding {
    size_t unit; /* bytes */
    bool big_endian;
} Encoding;

static uint32_t read_unit(const char *bytes, Encoding encoding) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.unit; i++)
        unit = unit << 8 | (unsigned char)bytes[encoding.big_endian ? i : encoding.unit - 1 - i];
    return unit;
}

/* Wide text shows by its mark, or else by an ASCII character among the first few. */
static Encoding detect(const Bytes *text) {
    static const Encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t units = 1; units <= 4; units++) {
        for (size_t i = 0; i < COUNT_OF(wide); i++) {
            const size_t size = wide[i].unit;
            if (text->count < units * size || text->count % size != 0)
                continue;
            const uint32_t unit = read_unit(text->at + (units - 1) * size, wide[i]);
            if ((units == 1 && unit == BYTE_ORDER_MARK) || (unit >= '\t' && unit < 0x7f))
                return wide[i];
        }
    }
    return (Encoding){1, false};
}

size_t utf8_read(const char *bytes, size_t length, uint32_t *character) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char first = (unsigned char)bytes[0];
    *character = first;
    if (first < 0x80)
        return 1;
    const size_t size = first >= 0xf8 ? 0 : first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : 2;
    if (first < 0xc0 || size == 0 || size > length)
        return 0;
    uint32_t value = first & (0x7fU >> size);
    for (size_t i = 1; i < size; i++) {
        if (((unsigned char)bytes[i] & 0xc0) != 0x80)
            return 0;
        value = value << 6 | ((unsigned char)bytes[i] & 0x3fU);
    }
    if (value < least[size] || value > 0x10ffff || (value >= 0xd800 && value < 0xe000))
        return 0;
    *character = value;
    return size;
}

static uint32_t from_windows_1252(uint32_t byte) {
    static const uint16_t high[32] = {
        0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
    return byte < 0xa0 ? high[byte - 0x80] : byte;
}

static size_t read_character(const char *bytes, size_t length, Encoding encoding,
                             uint32_t *character) {
    if (encoding.unit == 1) {
        const size_t size = utf8_read(bytes, length, character);
        if (size == 0)
            *character = from_windows_1252(*character);
        return MAX(size, 1);
    }
    *character = read_unit(bytes, encoding);
    if (encoding.unit == 2 && *character >> 10 == 0x36 && length >= 4) {
        const uint32_t low = read_unit(bytes + 2, encoding);
        if (low >> 10 == 0x37) {
            *character = 0x10000 + ((*character & 0x3ff) << 10 | (low & 0x3ff));
            return 4;
        }
    }
    if (*character > 0x10ffff || *character >> 11 == 0x1b)
        *character = REPLACEMENT;
    return encoding.unit;
}

static void append_utf8(Bytes *text, uint32_t character) {
    static const unsigned char lead[] = {0, 0xc0, 0xe0, 0xf0};
    const unsigned more = character < 0x80      ? 0
                          : character < 0x800   ? 1
                          : character < 0x10000 ? 2
                                                : 3;
    text->at[text->count++] = (char)(lead[more] | character >> (6 * more));
    for (unsigned i = more; i-- > 0;)
        text->at[text->count++] = (char)(0x80 | (character >> (6 * i) & 0x3f));
}

bool is_plain_text(const Bytes *text) {
    unsigned char odd = 0;
    for (size_t i = 0; i < text->count; i++) {
        const unsigned char byte = (unsigned char)text->at[i];
        odd |= (unsigned char)((byte >= 0x80) | (byte == '\r') | (byte == 0x1a) | (byte == ESCAPE) |
                               (byte == 0));
    }
    return !odd;
}

/* Escapes mark the encodings that switch between alphabets in seven bits. */
static bool is_utf8(const Bytes *text) {
    uint32_t character = 0;
    for (size_t i = 0, size = 0; i < text->count; i += size)
        if (!(size = utf8_read(text->at + i, text->count - i, &character)) || character == ESCAPE)
            return false;
    return true;
}

/* From <?xml version="1.0" encoding="Shift_JIS"?>. */
static bool declared_encoding(const Bytes *text, char name[LONGEST_NAME + 1]) {
    char head[256] = "";
    memcpy(head, text->at, MIN(text->count, sizeof head - 1));
    const char *start = head + strspn(head, " \t\r\n");
    const char *key = strncmp(start, "<?xml", 5) == 0 ? strstr(start, "encoding") : NULL;
    return key && key < start + strcspn(start, ">") &&
           sscanf(key, "encoding = %*[\"']%40[-A-Za-z0-9._]", name) == 1;
}

/* A declaration often outlives the encoding that it names, so one that does not fit is ignored. */
static void convert_as_declared(Context *ctx, Bytes *text) {
    char name[LONGEST_NAME + 1];
    if (!declared_encoding(text, name) || is_utf8(text))
        return;
    iconv_t converter = iconv_open("UTF-8", name);
    if ((intptr_t)converter == -1)
        return;
    Bytes converted = {0};
    char *from = text->at;
    size_t left = text->count;
    for (size_t before = SIZE_MAX;
         left > 0 && left < before && VEC_RESERVE(ctx, converted, left + 16);) {
        char *to = converted.at + converted.count;
        size_t room = converted.room - converted.count;
        before = left;
        (void)iconv(converter, &from, &left, &to, &room);
        converted.count = converted.room - room;
    }
    (void)iconv_close(converter);
    if (left == 0 && converted.count > 0 && converted.at[0] == text->at[0]) {
        const Bytes original = *text;
        *text = converted;
        converted = original;
    }
    VEC_FREE(ctx, converted);
}

bool decode_text(Context *ctx, Bytes *text) {
    const Encoding encoding = detect(text);
    if (encoding.unit == 1)
        convert_as_declared(ctx, text);
    Bytes plain = {0};
    uint32_t previous = 0;
    for (size_t i = 0; i < text->count && VEC_RESERVE(ctx, plain, 4);) {
        uint32_t character = 0;
        const bool is_first = i == 0;
        i += read_character(text->at + i, text->count - i, encoding, &character);
        if (!(is_first && character == BYTE_ORDER_MARK) && !(previous == '\r' && character == '\n'))
            append_utf8(&plain, character == '\r' ? '\n' : character);
        previous = character;
    }
    VEC_FREE(ctx, *text);
    *text = plain;
    return ok(ctx);
}
