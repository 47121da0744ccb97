/* A subset holds only the states that matter, its "members": those that can reach a final state
 * and either read a letter or are final. It is kept as a sparse bit set, a sorted list of chunks
 * that are each an index and 32 bits, which suits one member in a million as well as half of a
 * thousand. Each member's successors for all letters are one such list, worked out beforehand, so
 * a step ors a few lists together. Where empty moves would make those lists too long, they are
 * followed anew for each subset. */
#include "automaton/determinize.h"

#include "automaton/explore.h"
#include "automaton/graph.h"
#include "automaton/minimize.h"
#include "support/sort.h"

enum { CHUNK_BITS = 32, EFFORT_PER_MOVE = 24, SPARE_EFFORT = 1 << 18, FEW = 4 };

typedef struct Subsets {
    Context *ctx;
    const Nfa *nfa;
    Graph graph;
    uint32_t layers;
    bool *useful;
    uint32_t *member_of; /* each state's member, or NONE */
    Indices state_of;
    uint32_t chunks; /* for one letter; letter a's start at a << letter_shift */
    unsigned letter_shift;
    uint32_t *final, *universal; /* bit sets of members */

    size_t *list_start; /* null if successors are not worked out beforehand */
    Words lists;

    uint32_t *gathered; /* the successors found so far, all zero between steps */
    uint64_t *summary;  /* a bit for each chunk of them that is not zero */
    size_t summary_words;
    Indices touched; /* the words of the summary that are not zero */
    Words merged;
    Indices members;

    uint64_t *seen, visit; /* for following empty moves */
    uint32_t *stack;
    uint64_t effort;
} Subsets;

static inline void gather(Subsets *s, uint32_t chunk, uint32_t bits) {
    const uint64_t before = s->summary[chunk / 64];
    s->touched.at[s->touched.count] = chunk / 64;
    s->touched.count += before == 0;
    s->summary[chunk / 64] = before | (uint64_t)1 << chunk % 64;
    s->gathered[chunk] |= bits;
}

/* Gathers under `letter` the members that `state` reaches by empty moves. */
static void gather_closure(Subsets *s, uint32_t state, uint32_t letter) {
    if (!s->useful[state] || s->seen[state] == s->visit)
        return;
    s->seen[state] = s->visit;
    s->stack[0] = state;
    for (uint32_t depth = 1; depth > 0;) {
        const uint32_t q = s->stack[--depth];
        const uint32_t member = s->member_of[q];
        if (member != NONE)
            gather(s, (letter << s->letter_shift) + member / CHUNK_BITS, 1U << member % CHUNK_BITS);
        s->effort += 1 + s->graph.start[q + 1] - s->graph.start[q];
        for (size_t i = s->graph.start[q]; i < s->graph.start[q + 1]; i++) {
            const Move move = s->graph.moves[i];
            if (move.end == 0 && s->useful[move.to] && s->seen[move.to] != s->visit) {
                s->seen[move.to] = s->visit;
                s->stack[depth++] = move.to;
            }
        }
    }
}

static void gather_by_search(Subsets *s, const uint32_t *members, size_t count) {
    for (uint32_t a = 0; a < s->nfa->letters; a++) {
        s->visit++;
        for (size_t m = 0; m < count; m++) {
            const uint32_t q = s->state_of.at[members[m]];
            for (size_t i = s->graph.start[q]; i < s->graph.start[q + 1]; i++)
                if (s->graph.moves[i].low <= a && a < s->graph.moves[i].end)
                    gather_closure(s, s->graph.moves[i].to, a);
        }
    }
    s->effort += count * s->nfa->letters;
}

static void gather_from_lists(Subsets *s, const uint32_t *members, size_t count) {
    const uint64_t *lists = s->lists.at;
    const size_t *start = s->list_start;
    uint32_t *gathered = s->gathered;
    const size_t all_chunks = (size_t)s->nfa->letters << s->letter_shift;
    /* For a large subset it is cheaper to look at every chunk afterwards than to keep track. */
    const bool large = 4 * count >= s->chunks;
    for (size_t m = 0; m < count; m++) {
        const size_t end = start[members[m] + 1];
        s->effort += end - start[members[m]];
        if (large)
            for (size_t i = start[members[m]]; i < end; i++)
                gathered[lists[i] >> CHUNK_BITS] |= (uint32_t)lists[i];
        else
            for (size_t i = start[members[m]]; i < end; i++)
                gather(s, (uint32_t)(lists[i] >> CHUNK_BITS), (uint32_t)lists[i]);
    }
    for (size_t word = 0; large && word < s->summary_words; word++) {
        uint64_t bits = 0;
        for (size_t i = 0; i < MIN(64, all_chunks - word * 64); i++)
            bits |= (uint64_t)(gathered[word * 64 + i] != 0) << i;
        s->summary[word] = bits;
        s->touched.at[s->touched.count++] = (uint32_t)word;
    }
}

static void sort_touched(Subsets *s) {
    uint32_t *words = s->touched.at;
    if (s->touched.count * FEW >= s->summary_words) {
        s->touched.count = 0;
        for (uint32_t word = 0; word < s->summary_words; word++) {
            words[s->touched.count] = word;
            s->touched.count += s->summary[word] != 0;
        }
    } else {
        sort_indices(s->ctx, words, s->touched.count);
    }
}

/* Moves what was gathered to the end of `out`, as a sorted list. */
static bool drain(Subsets *s, Words *out) {
    sort_touched(s);
    if (!VEC_RESERVE(s->ctx, *out, 64 * s->touched.count))
        return false;
    size_t count = out->count;
    for (size_t i = 0; i < s->touched.count; i++) {
        const uint32_t word = s->touched.at[i];
        for (uint64_t bits = s->summary[word]; bits; bits &= bits - 1) {
            const uint32_t chunk = word * 64 + (uint32_t)__builtin_ctzll(bits);
            out->at[count++] = (uint64_t)chunk << CHUNK_BITS | s->gathered[chunk];
            s->gathered[chunk] = 0;
        }
        s->summary[word] = 0;
    }
    out->count = count;
    s->touched.count = 0;
    return true;
}

/* Cuts a list into a key for each letter: its length, the layer if there are several, and its
 * chunks. */
static void write_keys(const Subsets *s, const uint64_t *list, size_t length, uint32_t letters,
                       uint32_t layer, Words *out) {
    if (!VEC_RESERVE(s->ctx, *out, length + 2 * (size_t)letters))
        return;
    const unsigned shift = CHUNK_BITS + s->letter_shift;
    uint64_t *next = out->at + out->count;
    for (size_t a = 0, i = 0; a < letters; a++) {
        uint64_t *header = next++;
        if (s->layers > 1)
            *next++ = layer;
        uint64_t *first = next;
        uint64_t universal = 0;
        for (; i < length && list[i] >> shift == a; i++) {
            const uint64_t chunk = *next++ = list[i] - (a << shift);
            const uint32_t bits = (uint32_t)chunk & s->universal[chunk >> CHUNK_BITS];
            if (bits)
                universal = chunk - (uint32_t)chunk + bits;
        }
        if (universal) {
            *first = universal;
            next = first + 1;
        }
        *header = (uint64_t)(next - header - 1);
    }
    out->count = (size_t)(next - out->at);
}

static uint8_t expand_subset(void *data, const uint64_t *key, size_t length, Words *successors) {
    Subsets *s = data;
    const uint32_t layer = s->layers > 1 ? (uint32_t)key[0] : 0;
    const uint32_t next_layer = layer + 1 < s->layers ? layer + 1 : 0;
    uint32_t *members = s->members.at;
    size_t count = 0;
    uint32_t final = 0;
    for (size_t i = s->layers > 1; i < length; i++) {
        const uint32_t chunk = (uint32_t)(key[i] >> CHUNK_BITS);
        final |= (uint32_t)key[i] & s->final[chunk];
        for (uint32_t bits = (uint32_t)key[i]; bits; bits &= bits - 1)
            members[count++] = chunk * CHUNK_BITS + (uint32_t)__builtin_ctz(bits);
    }
    if (s->list_start && count == 1) {
        const size_t *start = s->list_start + members[0];
        write_keys(s, s->lists.at + start[0], start[1] - start[0], s->nfa->letters, next_layer,
                   successors);
    } else {
        s->effort = s->merged.count = 0;
        if (s->list_start)
            gather_from_lists(s, members, count);
        else
            gather_by_search(s, members, count);
        if (drain(s, &s->merged) && charge(s->ctx, s->effort / 2))
            write_keys(s, s->merged.at, s->merged.count, s->nfa->letters, next_layer, successors);
    }
    return make_label(layer, final != 0);
}

static bool find_useful(Subsets *s) {
    for (uint32_t q = 0; q < s->graph.states; q++)
        s->useful[q] = s->nfa->label.at[q] & NFA_FINAL;
    Arena scratch = arena_open(s->ctx);
    Graph backwards;
    if (graph_of(&scratch, s->nfa, true, &backwards))
        graph_spread(s->ctx, &backwards, false, s->useful);
    arena_close(&scratch);
    return ok(s->ctx);
}

/* Final states that read nothing are all alike, and share one member. */
static bool choose_members(Subsets *s) {
    uint32_t only_final = NONE;
    for (uint32_t q = 0; q < s->graph.states; q++) {
        bool reads = false;
        for (size_t i = s->graph.start[q]; i < s->graph.start[q + 1] && !reads; i++)
            reads = s->graph.moves[i].end != 0 && s->useful[s->graph.moves[i].to];
        if (!reads && !(s->nfa->label.at[q] & NFA_FINAL))
            continue;
        s->member_of[q] = reads || only_final == NONE ? (uint32_t)s->state_of.count : only_final;
        if (s->member_of[q] == s->state_of.count && !VEC_PUSH(s->ctx, s->state_of, q))
            return false;
        if (!reads)
            only_final = s->member_of[q];
    }
    return true;
}

static bool prepare(Subsets *s, Arena *arena) {
    s->useful = NEW(arena, bool, s->graph.states);
    s->member_of = NEW_NONE(arena, s->graph.states);
    s->seen = NEW_ZEROED(arena, uint64_t, s->graph.states);
    s->stack = NEW(arena, uint32_t, s->graph.states);
    if (!ok(s->ctx) || !find_useful(s) || !choose_members(s))
        return false;
    s->chunks = (uint32_t)(s->state_of.count / CHUNK_BITS + 1);
    while ((1U << s->letter_shift) < s->chunks)
        s->letter_shift++;
    const size_t all_chunks = (size_t)s->nfa->letters << s->letter_shift;
    if (all_chunks > UINT32_MAX)
        return allow_states(s->ctx, UINT64_MAX);
    s->summary_words = (all_chunks + 63) / 64;
    s->gathered = NEW_ZEROED(arena, uint32_t, all_chunks);
    s->summary = NEW_ZEROED(arena, uint64_t, s->summary_words);
    s->touched.at = NEW(arena, uint32_t, s->summary_words + 1);
    s->members.at = NEW(arena, uint32_t, s->state_of.count);
    s->final = NEW_ZEROED(arena, uint32_t, s->chunks);
    s->universal = NEW_ZEROED(arena, uint32_t, s->chunks);
    for (uint32_t m = 0; m < s->state_of.count && ok(s->ctx); m++) {
        const uint8_t flags = s->nfa->label.at[s->state_of.at[m]];
        s->final[m / CHUNK_BITS] |= (uint32_t)((flags & NFA_FINAL) != 0) << m % CHUNK_BITS;
        s->universal[m / CHUNK_BITS] |= (uint32_t)((flags & NFA_UNIVERSAL) != 0) << m % CHUNK_BITS;
    }
    return ok(s->ctx);
}

static void list_successors(Subsets *s, Arena *arena) {
    const size_t members = s->state_of.count;
    const uint64_t allowed =
        EFFORT_PER_MOVE * (s->nfa->moves.count + members * s->nfa->letters) + SPARE_EFFORT;
    size_t *start = NEW_ZEROED(arena, size_t, members + 1);
    uint64_t spent = 0;
    for (uint32_t m = 0; m < members && spent <= allowed && ok(s->ctx); m++) {
        s->effort = 0;
        gather_by_search(s, &m, 1);
        drain(s, &s->lists);
        start[m + 1] = s->lists.count;
        spent += s->effort;
        charge(s->ctx, s->effort);
    }
    if (spent <= allowed && VEC_RESERVE(s->ctx, s->lists, 1))
        s->list_start = start;
    else
        VEC_FREE(s->ctx, s->lists);
}

static Dfa *explore_subsets(Subsets *s) {
    s->visit++;
    for (size_t i = 0; i < s->nfa->initial.count; i++)
        gather_closure(s, s->nfa->initial.at[i], 0);
    Words start = {0};
    Dfa *dfa = NULL;
    if (drain(s, &s->merged))
        write_keys(s, s->merged.at, s->merged.count, 1, 0, &start);
    if (start.at && ok(s->ctx)) {
        const Exploration plan = {.letters = s->nfa->letters,
                                  .layers = s->layers,
                                  .start = start.at + 1,
                                  .start_length = start.at[0],
                                  .expand = expand_subset,
                                  .data = s};
        dfa = dfa_explore(s->ctx, &plan);
    }
    VEC_FREE(s->ctx, start);
    return dfa;
}

Dfa *nfa_determinize(Context *ctx, const Nfa *nfa) {
    Arena arena = arena_open(ctx);
    Subsets s = {.ctx = ctx, .nfa = nfa, .layers = MAX(nfa->layers, 1)};
    Dfa *dfa = NULL;
    if (graph_of(&arena, nfa, false, &s.graph) && prepare(&s, &arena)) {
        list_successors(&s, &arena);
        dfa = explore_subsets(&s);
    }
    VEC_FREE(ctx, s.state_of);
    VEC_FREE(ctx, s.lists);
    VEC_FREE(ctx, s.merged);
    arena_close(&arena);
    return dfa;
}

Dfa *nfa_determinize_reversed(Context *ctx, const Nfa *nfa) {
    Nfa reversed = {0};
    Dfa *dfa = nfa_reverse(ctx, nfa, &reversed) ? nfa_determinize(ctx, &reversed) : NULL;
    nfa_free(ctx, &reversed);
    return dfa;
}

Dfa *dfa_reverse(Context *ctx, const Dfa *dfa) {
    Nfa nfa = {0};
    Dfa *reversed =
        dfa && nfa_from_dfa(ctx, dfa, &nfa) ? nfa_determinize_reversed(ctx, &nfa) : NULL;
    nfa_free(ctx, &nfa);
    return dfa_into_minimal(ctx, reversed);
}
