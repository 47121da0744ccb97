/* Memory that is counted against the context's limit: blocks, growing arrays and arenas. */
#ifndef UPC_SUPPORT_MEMORY_H
#define UPC_SUPPORT_MEMORY_H

#include "support/context.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

/* "No such state", and the like for other 32-bit indices. */
#define NONE UINT32_MAX

/* All return null on failure. A failed resize leaves the block as it was. */
void *mem_new(Context *ctx, size_t count, size_t size);
void *mem_zeroed(Context *ctx, size_t count, size_t size);
void *mem_resize(Context *ctx, void *block, size_t count, size_t size);
void mem_free(Context *ctx, void *block);
char *mem_string(Context *ctx, const char *text);

/* A growing array; all zero is the empty one. */
#define VEC(Type)                                                                                  \
    struct {                                                                                       \
        Type *at; /* NOLINT(bugprone-macro-parentheses): a type takes none */                      \
        size_t count, room;                                                                        \
    }
#define VEC_RESERVE(ctx, vec, extra)                                                               \
    (((vec).at && (vec).count + (extra) <= (vec).room) ||                                          \
     vec_grow(ctx, &(vec).at, &(vec).room, (vec).count + (extra), sizeof *(vec).at))
#define VEC_PUSH(ctx, vec, item)                                                                   \
    (VEC_RESERVE(ctx, vec, 1) && ((vec).at[(vec).count] = (item), ++(vec).count))
#define VEC_FREE(ctx, vec) (mem_free(ctx, (vec).at), (vec).at = NULL, (vec).count = (vec).room = 0)

typedef VEC(uint32_t) Indices;
typedef VEC(uint64_t) Words;

/* The room that a full array of items of this size grows to. */
size_t room_after(size_t room, size_t size);
/* `items` points to the array's pointer. */
bool vec_grow(Context *ctx, void *items, size_t *room, size_t needed, size_t size);

/* Blocks that are freed together. */
typedef struct Arena {
    Context *ctx;
    struct Chunk *chunks;
    char *free;
    size_t left;
} Arena;

static inline Arena arena_open(Context *ctx) {
    return (Arena){.ctx = ctx};
}
/* Frees every block and leaves the arena empty and usable. */
void arena_close(Arena *arena);

void *arena_new(Arena *arena, size_t count, size_t size);
void *arena_filled(Arena *arena, size_t count, size_t size, int byte);
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);
char *arena_string(Arena *arena, const char *text, size_t length);

#define NEW(arena, Type, count) ((Type *)arena_new(arena, count, sizeof(Type)))
#define NEW_ZEROED(arena, Type, count) ((Type *)arena_filled(arena, count, sizeof(Type), 0))
/* An array of indices that are all NONE. */
#define NEW_NONE(arena, count) ((uint32_t *)arena_filled(arena, count, sizeof(uint32_t), 0xff))

#endif
