/* Tarjan's algorithm in Pearce's form, which keeps one word for each state: its lowest link while
 * it is open, and its component once it is closed. Components are counted down from the top of
 * the range, so that a closed state never looks like a low link. */
#include "automaton/components.h"

typedef struct Frame {
    uint32_t state;
    uint16_t letter;
    bool is_root;
} Frame;

typedef struct Search {
    const Dfa *dfa;
    uint32_t *link; /* 0 until visited */
    Frame *path;
    uint32_t *open;
    uint32_t depth, open_count, visited, closed;
} Search;

/* If every letter permutes the states, every move can be undone, so there is one component. The
 * test reads the table in order, which the search cannot. */
static bool is_group_automaton(Context *ctx, const Dfa *dfa) {
    uint64_t *seen = mem_zeroed(ctx, dfa_cells(dfa) / 64 + 1, sizeof *seen);
    uint64_t twice = seen == NULL;
    for (uint32_t q = 0; q < dfa->states && !twice; q++) {
        for (uint32_t a = 0; a < dfa->letters; a++) {
            const size_t bit = (size_t)a * dfa->states + dfa_row(dfa, q)[a];
            twice |= seen[bit / 64] & (uint64_t)1 << bit % 64;
            seen[bit / 64] |= (uint64_t)1 << bit % 64;
        }
    }
    mem_free(ctx, seen);
    return !twice;
}

static void enter(Search *s, uint32_t state) {
    s->link[state] = ++s->visited;
    s->path[s->depth++] = (Frame){state, 0, true};
    const uint32_t *row = dfa_row(s->dfa, state);
    for (uint32_t a = 0; a < MIN(s->dfa->letters, 4); a++) {
        __builtin_prefetch(s->link + row[a]);
        __builtin_prefetch(dfa_row(s->dfa, row[a]));
    }
}

static void leave(Search *s) {
    const Frame frame = s->path[--s->depth];
    if (!frame.is_root) {
        s->open[s->open_count++] = frame.state;
        return;
    }
    const uint32_t component = UINT32_MAX - s->closed++;
    while (s->open_count > 0 && s->link[s->open[s->open_count - 1]] >= s->link[frame.state]) {
        s->link[s->open[--s->open_count]] = component;
        s->visited--;
    }
    s->link[frame.state] = component;
    s->visited--;
}

static void search(Context *ctx, Search *s) {
    enter(s, 0);
    while (s->depth > 0 && charge(ctx, 4)) {
        Frame *frame = &s->path[s->depth - 1];
        const uint32_t *row = dfa_row(s->dfa, frame->state);
        for (; frame->letter < s->dfa->letters && s->link[row[frame->letter]]; frame->letter++) {
            if (s->link[row[frame->letter]] < s->link[frame->state]) {
                s->link[frame->state] = s->link[row[frame->letter]];
                frame->is_root = false;
            }
        }
        if (frame->letter < s->dfa->letters)
            enter(s, row[frame->letter]);
        else
            leave(s);
    }
}

uint32_t *dfa_components(Arena *arena, const Dfa *dfa, uint32_t *count) {
    Context *ctx = arena->ctx;
    uint32_t *component = NEW_ZEROED(arena, uint32_t, dfa->states);
    *count = 1;
    if (!charge(ctx, dfa_cells(dfa)))
        return NULL;
    if (is_group_automaton(ctx, dfa))
        return component;
    Arena scratch = arena_open(ctx);
    Search s = {.dfa = dfa,
                .link = component,
                .path = NEW(&scratch, Frame, dfa->states),
                .open = NEW(&scratch, uint32_t, dfa->states)};
    if (ok(ctx))
        search(ctx, &s);
    arena_close(&scratch);
    for (uint32_t q = 0; q < dfa->states; q++)
        component[q] = UINT32_MAX - component[q];
    *count = s.closed;
    return ok(ctx) ? component : NULL;
}
