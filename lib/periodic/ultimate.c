/* States with equal rows are merged, which makes more rows equal, round after round. Rows are kept
 * in a hash table, with a hash that is a sum over their cells, so that changing a cell costs O(1).
 * Of two states that merge, the one that fewer moves lead to gives up its name; so each move is
 * redirected O(log n) times. While a round merges a good share of the states, it is quicker
 * simply to build the smaller table. */
#include "periodic/ultimate.h"

#include <string.h>

#include "support/interner.h"

enum { GOOD_SHARE = 4, LOOKAHEAD = 16 };

typedef struct Row {
    uint64_t hash;
    uint32_t next_in_bucket;
    uint32_t first_move; /* of those that lead here */
    uint32_t moves;
    bool changed; /* it is out of the table, and waits for the next round */
} Row;

typedef struct Merging {
    uint32_t letters;
    uint32_t *cells;
    uint32_t *next_move; /* to the same state */
    Row *rows;
    uint32_t *parent;
    uint32_t *buckets, bucket_count;
    uint32_t *changed, changed_count;
    uint32_t *merged, merged_count;
} Merging;

static uint64_t cell_hash(uint32_t letter, uint32_t target) {
    return hash_mix(hash_mix(1, (uint64_t)letter << 32 | target), 0);
}

static uint32_t *bucket_of(const Merging *m, uint32_t state) {
    return &m->buckets[(m->rows[state].hash >> 32) * m->bucket_count >> 32];
}

static uint32_t find(const Merging *m, uint32_t state) {
    for (; m->parent[state] != state; state = m->parent[state])
        m->parent[state] = m->parent[m->parent[state]];
    return state;
}

static bool same_row(const Merging *m, uint32_t p, uint32_t q) {
    if (m->rows[p].hash != m->rows[q].hash)
        return false;
    for (size_t a = 0; a < m->letters; a++)
        if (m->cells[p * (size_t)m->letters + a] != m->cells[q * (size_t)m->letters + a])
            return false;
    return true;
}

static void enter_or_merge(Merging *m, uint32_t state) {
    uint32_t *link = bucket_of(m, state);
    while (*link != NONE && !same_row(m, *link, state))
        link = &m->rows[*link].next_in_bucket;
    const uint32_t twin = *link;
    m->rows[state].changed = false;
    m->rows[state].next_in_bucket = twin == NONE ? NONE : m->rows[twin].next_in_bucket;
    *link = twin != NONE && m->rows[twin].moves >= m->rows[state].moves ? twin : state;
    if (twin == NONE)
        return;
    const uint32_t loser = *link == twin ? state : twin;
    m->parent[loser] = *link;
    m->rows[*link].moves += m->rows[loser].moves;
    m->merged[m->merged_count++] = loser;
}

static void take_out(Merging *m, uint32_t state) {
    uint32_t *link = bucket_of(m, state);
    while (*link != state)
        link = &m->rows[*link].next_in_bucket;
    *link = m->rows[state].next_in_bucket;
    m->rows[state].changed = true;
    m->changed[m->changed_count++] = state;
}

/* Moves from states that have themselves been merged away are dropped. */
static uint64_t redirect_moves(Merging *m, uint32_t loser) {
    const uint32_t winner = find(m, loser);
    uint64_t count = 0;
    for (uint32_t move = m->rows[loser].first_move, next = 0; move != NONE; move = next, count++) {
        next = m->next_move[move];
        const uint32_t source = move / m->letters;
        if (m->parent[source] != source)
            continue;
        if (!m->rows[source].changed)
            take_out(m, source);
        m->rows[source].hash +=
            cell_hash(move % m->letters, winner) - cell_hash(move % m->letters, loser);
        m->cells[move] = winner;
        m->next_move[move] = m->rows[winner].first_move;
        m->rows[winner].first_move = move;
    }
    return count;
}

static void start(Merging *m, uint32_t states) {
    for (uint32_t q = 0; q < states; q++) {
        m->rows[q] = (Row){.first_move = NONE, .changed = true};
        m->parent[q] = m->changed[q] = q;
    }
    m->changed_count = states;
    for (uint32_t q = 0, move = 0; q < states; q++) {
        for (uint32_t a = 0; a < m->letters; a++, move++) {
            Row *target = &m->rows[m->cells[move]];
            m->rows[q].hash += cell_hash(a, m->cells[move]);
            m->next_move[move] = target->first_move;
            target->first_move = move;
            target->moves++;
        }
    }
}

static uint32_t *merge_by_worklist(Arena *arena, const Dfa *dfa, uint32_t *depth) {
    Context *ctx = arena->ctx;
    const uint32_t n = dfa->states;
    if (!allow_moves(ctx, dfa_cells(dfa)))
        return NULL;
    Arena scratch = arena_open(ctx);
    Merging m = {.letters = dfa->letters,
                 .cells = arena_copy(&scratch, dfa->next, dfa_cells(dfa), sizeof *dfa->next),
                 .next_move = NEW(&scratch, uint32_t, dfa_cells(dfa)),
                 .rows = NEW(&scratch, Row, n),
                 .parent = NEW(arena, uint32_t, n),
                 .buckets = NEW_NONE(&scratch, n),
                 .bucket_count = n,
                 .changed = NEW(&scratch, uint32_t, n),
                 .merged = NEW(&scratch, uint32_t, n)};
    if (charge(ctx, 4 * dfa_cells(dfa)))
        start(&m, n);
    while (charge(ctx, 8 * (uint64_t)m.changed_count)) {
        for (uint32_t i = 0; i < m.changed_count; i++)
            enter_or_merge(&m, m.changed[i]);
        if (m.merged_count == 0)
            break;
        ++*depth;
        for (m.changed_count = 0; m.merged_count > 0;)
            charge(ctx, 8 * redirect_moves(&m, m.merged[--m.merged_count]));
    }
    for (uint32_t q = 0; q < n && ok(ctx); q++)
        m.parent[q] = find(&m, q);
    arena_close(&scratch);
    return ok(ctx) ? m.parent : NULL;
}

/* Numbers the different rows, and returns how many there are. */
static uint32_t number_rows(Context *ctx, const Dfa *dfa, uint32_t *class_of) {
    const uint64_t size = 2 * (uint64_t)dfa->states;
    Arena scratch = arena_open(ctx);
    uint32_t *slots = NEW_NONE(&scratch, size);
    uint32_t classes = 0;
    for (uint32_t q = 0; q < dfa->states && slots; q++) {
        uint64_t hash = 0;
        for (uint32_t a = 0; a < dfa->letters; a++)
            hash = hash_mix(hash, dfa_row(dfa, q)[a]);
        class_of[q] = (uint32_t)(hash_mix(hash, 0) >> 33);
    }
    for (uint32_t q = 0; q < dfa->states && slots; q++) {
        if (dfa->states - q > LOOKAHEAD)
            __builtin_prefetch(slots + (class_of[q + LOOKAHEAD] * size >> 31));
        uint64_t at = class_of[q] * size >> 31;
        while (slots[at] != NONE && memcmp(dfa_row(dfa, slots[at]), dfa_row(dfa, q),
                                           dfa->letters * sizeof *dfa->next) != 0)
            at = at + 1 < size ? at + 1 : 0;
        class_of[q] = slots[at] == NONE ? classes++ : class_of[slots[at]];
        slots[at] = MIN(slots[at], q);
    }
    arena_close(&scratch);
    return classes;
}

/* The tables shrink geometrically, which bounds both the work and the depth of the recursion. */
uint32_t *ultimate_classes(Arena *arena, const Dfa *dfa, uint32_t *depth) {
    Context *ctx = arena->ctx;
    uint32_t *class_of = NEW(arena, uint32_t, dfa->states);
    const uint32_t classes = charge(ctx, 2 * dfa_cells(dfa)) ? number_rows(ctx, dfa, class_of) : 0;
    *depth = 0;
    if (!ok(ctx) || classes == dfa->states)
        return ok(ctx) ? class_of : NULL;
    if (dfa->states - classes < dfa->states / GOOD_SHARE)
        return merge_by_worklist(arena, dfa, depth);
    Arena scratch = arena_open(ctx);
    Dfa *smaller = dfa_new(ctx, classes, dfa->letters);
    for (uint32_t q = 0; smaller && q < dfa->states; q++)
        for (uint32_t a = 0; a < dfa->letters; a++)
            dfa_row(smaller, class_of[q])[a] = class_of[dfa_row(dfa, q)[a]];
    const uint32_t *coarser = smaller ? ultimate_classes(&scratch, smaller, depth) : NULL;
    for (uint32_t q = 0; coarser && q < dfa->states; q++)
        class_of[q] = coarser[class_of[q]];
    ++*depth;
    dfa_free(ctx, smaller);
    arena_close(&scratch);
    return coarser ? class_of : NULL;
}
