/* What the pictures of sets and of relations share. */
#ifndef UPC_FORMATS_DOT_H
#define UPC_FORMATS_DOT_H

#include "formats/write.h"

/* All that comes before the states. */
void put_graph_start(Output *out, const Subject *subject,
                     void put_label(Output *, const Subject *));
void fail_to_draw(Context *ctx, uint32_t states, uint32_t most_arrows);

#endif
