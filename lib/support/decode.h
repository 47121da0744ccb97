/* Text as people save it, turned into plain UTF-8. */
#ifndef UPC_SUPPORT_DECODE_H
#define UPC_SUPPORT_DECODE_H

#include "support/memory.h"

typedef VEC(char) Bytes;

/* Whether the text is ASCII that needs neither decoding nor repair. */
bool is_plain_text(const Bytes *text);
/* Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else the encoding that an
 * XML declaration names. Other bytes are taken as Windows-1252, which contains Latin-1. Line ends
 * become '\n'. */
bool decode_text(Context *ctx, Bytes *text);

/* The length of the well-formed UTF-8 character at the start of `bytes`, or 0. */
size_t utf8_read(const char *bytes, size_t length, uint32_t *character);

#endif
