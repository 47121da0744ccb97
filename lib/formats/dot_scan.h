/* The tokens of Graphviz's DOT language. */
#ifndef UPC_FORMATS_DOT_SCAN_H
#define UPC_FORMATS_DOT_SCAN_H

#include "support/decode.h"
#include "support/source.h"

/* A sign of one character is its own kind. */
enum {
    DOT_END = 0,
    DOT_WORD = 256, /* a name or a numeral */
    DOT_STRING,     /* with its quotes, and any more that `+` joins to it */
    DOT_HTML,
    DOT_ARROW,
    DOT_LINE,
    DOT_UNCLOSED, /* the start of a string or comment */
    DOT_STRICT,
    DOT_GRAPH,
    DOT_DIGRAPH,
    DOT_SUBGRAPH,
    DOT_NODE,
    DOT_EDGE
};

typedef struct DotToken {
    int kind;
    Span span;
} DotToken;

static inline bool is_dot_id(DotToken token) {
    return token.kind >= DOT_WORD && token.kind <= DOT_HTML;
}

/* The first token from `offset` on. */
DotToken dot_scan(const Source *source, size_t offset);
/* Replaces `text` by what an identifier stands for, which a zero byte follows. Of HTML it keeps
 * what lies between the tags, with a line end for each <br> and between cells. */
bool dot_token_text(Context *ctx, DotToken token, Bytes *text);

#endif
