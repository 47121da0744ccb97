#include "support/decode.h"

#include <string.h>

enum { DROPPED = 0x110000, REPLACEMENT = 0xfffd };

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
            if ((units == 1 && unit == 0xfeff) || (unit >= '\t' && unit < 0x7f))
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

static uint32_t simplify(uint32_t c) {
    if (c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029)
        return '\n';
    if (c == 0xa0 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x205f || c == 0x3000)
        return ' ';
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013))
        return '-';
    if (c >= 0x201c && c <= 0x201e)
        return '"';
    const bool has_no_width = c == 0xfeff || c == 0xad || (c >= 0x200b && c <= 0x200f) ||
                              c == 0x2060 || c == 0x1a; /* the last ends a DOS file */
    return has_no_width ? DROPPED : c;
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

static bool is_plain(const Bytes *text) {
    unsigned char odd = 0;
    for (size_t i = 0; i < text->count; i++) {
        const unsigned char byte = (unsigned char)text->at[i];
        odd |= (unsigned char)((byte >= 0x80) | (byte == '\r') | (byte == 0x1a) | (byte == 0));
    }
    return !odd;
}

bool decode_text(Context *ctx, Bytes *text) {
    if (is_plain(text))
        return true;
    const Encoding encoding = detect(text);
    Bytes plain = {0};
    uint32_t previous = 0;
    for (size_t i = 0; i < text->count && VEC_RESERVE(ctx, plain, 4);) {
        uint32_t character = 0;
        i += read_character(text->at + i, text->count - i, encoding, &character);
        const uint32_t simple =
            previous == '\r' && character == '\n' ? DROPPED : simplify(character);
        if (simple != DROPPED)
            append_utf8(&plain, simple);
        previous = character;
    }
    VEC_FREE(ctx, *text);
    *text = plain;
    return ok(ctx);
}
