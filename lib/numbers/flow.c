#include "numbers/flow.h"

#include <string.h>

/* A step adds fewer than 2^41 counts into one, so a top limb below this cannot overflow. */
#define ROOMY_LIMB ((uint64_t)1 << 22)

bool flow_open(Context *ctx, size_t keys, Flow *flow) {
    *flow = (Flow){.ctx = ctx, .slot_of = mem_new(ctx, keys, sizeof(uint32_t)), .next.width = 1};
    if (flow->slot_of)
        memset(flow->slot_of, 0xff, keys * sizeof(uint32_t));
    return ok(ctx);
}

void flow_close(Flow *flow) {
    mem_free(flow->ctx, flow->slot_of);
    VEC_FREE(flow->ctx, flow->now.keys);
    VEC_FREE(flow->ctx, flow->now.limbs);
    VEC_FREE(flow->ctx, flow->next.keys);
    VEC_FREE(flow->ctx, flow->next.limbs);
}

void flow_restart(Flow *flow) {
    flow->next.width = 1;
}

static void add_limbs(Flow *flow, uint64_t key, const uint64_t *limbs, size_t count) {
    Tally *next = &flow->next;
    if (!ok(flow->ctx))
        return;
    if (flow->slot_of[key] == NONE) {
        if (!VEC_RESERVE(flow->ctx, next->limbs, next->width) ||
            !VEC_PUSH(flow->ctx, next->keys, key))
            return;
        flow->slot_of[key] = (uint32_t)next->keys.count - 1;
        memset(next->limbs.at + next->limbs.count, 0, next->width * sizeof *limbs);
        next->limbs.count += next->width;
    }
    uint64_t *sum = next->limbs.at + flow->slot_of[key] * next->width;
    (void)mpn_add(sum, sum, (mp_size_t)next->width, limbs, (mp_size_t)count);
}

void flow_add_one(Flow *flow, uint64_t key) {
    const uint64_t one = 1;
    add_limbs(flow, key, &one, 1);
}

void flow_add_entry(Flow *flow, size_t entry, uint64_t key) {
    add_limbs(flow, key, flow->now.limbs.at + entry * flow->now.width, flow->now.width);
}

bool flow_advance(Flow *flow) {
    const Tally done = flow->next;
    bool crowded = false;
    for (size_t entry = 0; entry < done.keys.count; entry++) {
        flow->slot_of[done.keys.at[entry]] = NONE;
        crowded |= done.limbs.at[(entry + 1) * done.width - 1] >= ROOMY_LIMB;
    }
    flow->next = flow->now;
    flow->now = done;
    flow->next.keys.count = flow->next.limbs.count = 0;
    flow->next.width = done.width + crowded;
    return charge(flow->ctx, done.keys.count * (16 + done.width));
}
