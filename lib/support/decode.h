/* Text as people save it, turned into plain UTF-8. */
#ifndef UPC_SUPPORT_DECODE_H
#define UPC_SUPPORT_DECODE_H

#include "support/memory.h"

typedef VEC(char) Bytes;

/* Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; bytes that are not UTF-8 are
 * taken as Windows-1252, which contains Latin-1. Line ends become '\n', Unicode's spaces ' ', its
 * dashes '-' and its double quotes '"'; characters of no width are dropped. */
bool decode_text(Context *ctx, Bytes *text);

/* The length of the well-formed UTF-8 character at the start of `bytes`, or 0. */
size_t utf8_read(const char *bytes, size_t length, uint32_t *character);

#endif
