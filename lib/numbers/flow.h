/* Counts words by the state that they reach, one digit at a time. Only the keys in use are
 * visited, and the counts are as wide as the largest needs. */
#ifndef UPC_NUMBERS_FLOW_H
#define UPC_NUMBERS_FLOW_H

#include "support/bignum.h"

typedef struct Tally {
    Words keys;
    Words limbs; /* `width` for each key */
    size_t width;
} Tally;

typedef struct Flow {
    Context *ctx;
    uint32_t *slot_of; /* a key's place in `next`, or NONE */
    Tally now, next;
} Flow;

/* Keys are below `keys`. */
bool flow_open(Context *ctx, size_t keys, Flow *flow);
void flow_close(Flow *flow);
/* Right after flow_advance(), lets the next counts start narrow again. */
void flow_restart(Flow *flow);

/* Adds one word to the next count of a key. */
void flow_add_one(Flow *flow, uint64_t key);
/* Adds the words of the present entry `entry` to the next count of a key. */
void flow_add_entry(Flow *flow, size_t entry, uint64_t key);
/* Makes the next counts the present ones. */
bool flow_advance(Flow *flow);

static inline Big flow_count(const Flow *flow, size_t entry) {
    return big_view(flow->now.limbs.at + entry * flow->now.width, flow->now.width);
}

#endif
