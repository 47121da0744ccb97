/* The states lie in one array, block by block. To split by a set, its members are swapped to the
 * front of their blocks; the smaller part of a block that splits becomes a new block, and only
 * new blocks go on the stack of splitters. So a state is in a splitter at most log n times. */
#include "automaton/hopcroft.h"

#include <string.h>

#include "automaton/predecessors.h"

typedef struct Block {
    uint32_t begin, marked_end, end;
} Block;

/* Together, so that marking a state costs one cache miss and not two. */
typedef struct Place {
    uint32_t block, index;
} Place;

typedef struct Refinement {
    uint32_t *states;
    Place *place;
    Block *blocks;
    uint32_t block_count;
    uint32_t *splitters, splitter_count;
    uint32_t *touched, touched_count;
    uint32_t *members; /* of the splitter in use, whose block may split meanwhile */
} Refinement;

static void lay_out(Refinement *r, const uint32_t *class_of, uint32_t states) {
    for (uint32_t q = 0; q < states; q++)
        r->blocks[class_of[q]].end++;
    uint32_t largest = 0;
    for (uint32_t b = 0; b < r->block_count; b++)
        if (r->blocks[b].end > r->blocks[largest].end)
            largest = b;
    for (uint32_t b = 0, begin = 0; b < r->block_count; b++) {
        const uint32_t size = r->blocks[b].end;
        r->blocks[b] = (Block){begin, begin, begin};
        begin += size;
        if (b != largest)
            r->splitters[r->splitter_count++] = b;
    }
    for (uint32_t q = 0; q < states; q++) {
        r->place[q] = (Place){class_of[q], r->blocks[class_of[q]].end++};
        r->states[r->place[q].index] = q;
    }
}

static void mark(Refinement *r, uint32_t state) {
    const Place place = r->place[state];
    Block *block = &r->blocks[place.block];
    if (block->end - block->begin == 1)
        return;
    if (block->marked_end == block->begin)
        r->touched[r->touched_count++] = place.block;
    const uint32_t front = block->marked_end++;
    const uint32_t displaced = r->states[front];
    r->states[place.index] = displaced;
    r->place[displaced].index = place.index;
    r->states[front] = state;
    r->place[state].index = front;
}

static void split_touched(Refinement *r) {
    while (r->touched_count > 0) {
        Block *block = &r->blocks[r->touched[--r->touched_count]];
        const uint32_t middle = block->marked_end;
        if (middle < block->end) {
            Block part = {middle, middle, block->end};
            if (middle - block->begin <= block->end - middle) {
                part = (Block){block->begin, block->begin, middle};
                block->begin = middle;
            } else {
                block->end = middle;
            }
            for (uint32_t i = part.begin; i < part.end; i++)
                r->place[r->states[i]].block = r->block_count;
            r->splitters[r->splitter_count++] = r->block_count;
            r->blocks[r->block_count++] = part;
        }
        block->marked_end = block->begin;
    }
}

static void refine(Context *ctx, Refinement *r, const Dfa *dfa, const Predecessors *inverse) {
    while (r->splitter_count > 0 && r->block_count < dfa->states) {
        const Block splitter = r->blocks[r->splitters[--r->splitter_count]];
        const uint32_t size = splitter.end - splitter.begin;
        if (!charge(ctx, 6 * (uint64_t)size * dfa->letters))
            return;
        memcpy(r->members, r->states + splitter.begin, size * sizeof *r->members);
        for (uint32_t a = 0; a < dfa->letters; a++) {
            for (uint32_t i = 0; i < size; i++) {
                const uint32_t *start = inverse->start + (size_t)r->members[i] * dfa->letters + a;
                for (uint32_t move = start[0]; move < start[1]; move++)
                    mark(r, inverse->source[move]);
            }
            split_touched(r);
        }
    }
}

bool hopcroft_refine(Context *ctx, const Dfa *dfa, uint32_t *class_of, uint32_t *classes) {
    const uint32_t n = dfa->states;
    Arena scratch = arena_open(ctx);
    Refinement r = {.states = NEW(&scratch, uint32_t, n),
                    .place = NEW(&scratch, Place, n),
                    .blocks = NEW_ZEROED(&scratch, Block, n),
                    .block_count = *classes,
                    .splitters = NEW(&scratch, uint32_t, n),
                    .touched = NEW(&scratch, uint32_t, n / 2 + 1),
                    .members = NEW(&scratch, uint32_t, n / 2 + 1)};
    Predecessors inverse;
    if (predecessors_of(&scratch, dfa, &inverse)) {
        lay_out(&r, class_of, n);
        refine(ctx, &r, dfa, &inverse);
        for (uint32_t q = 0; q < n; q++)
            class_of[q] = r.place[q].block;
        *classes = r.block_count;
    }
    arena_close(&scratch);
    return ok(ctx);
}
