/* Arrows carry expressions, and two more states stand for the start and the end. To take out a
 * state is to join each arrow into it, its loop, and each arrow out of it. The order decides the
 * length, and Delgado and Morais's weight is the guide: how much longer all the arrows together
 * get. */
#include "regex/bypass.h"

#include "automaton/graph.h"

enum { IN, OUT, SLACK = 64, ARROW_WORK = 16 };

typedef struct Arrow {
    uint32_t end[2];  /* the state that has it among those IN, and OUT */
    uint32_t next[2]; /* in their lists */
    const Regex *label;
} Arrow;

typedef struct Stop {
    uint32_t first[2];
    double arrows[2], cost[2]; /* to and from the other states that are left */
    const Regex *loop;
    bool gone;
} Stop;

typedef struct Candidate {
    uint32_t rank, state;
    double weight;
} Candidate;

typedef struct Network {
    Algebra *algebra;
    Bypassing plan;
    uint32_t states; /* the start and the end come after them */
    Stop *stops;
    Interner pairs;
    VEC(Arrow) arrows;
    VEC(Candidate) heap; /* an entry whose weight is out of date is skipped */
    double total, most_total;
    bool hopeless;
} Network;

static void tally(Network *n, const Arrow *arrow, double sign) {
    const double cost = sign * (double)regex_cost(arrow->label);
    for (int side = IN; side <= OUT; side++) {
        n->stops[arrow->end[side]].arrows[side] += sign;
        n->stops[arrow->end[side]].cost[side] += cost;
    }
    n->total += cost;
}

static void widen(Network *n, const Regex **label, const Regex *more) {
    const Regex *wider = regex_or(n->algebra, *label, more);
    n->hopeless |= regex_cost(wider) > 2 * n->plan.most + SLACK || n->total > n->most_total;
    if (wider)
        *label = wider;
}

static void connect(Network *n, uint32_t from, const Regex *label, uint32_t to) {
    Context *ctx = n->algebra->ctx;
    if (from == to) {
        widen(n, &n->stops[from].loop, label);
        return;
    }
    const uint64_t pair = (uint64_t)from << 32 | to;
    const uint32_t id = charge(ctx, ARROW_WORK) ? intern(&n->pairs, &pair, 1) : NONE;
    const Arrow fresh = {
        {to, from}, {n->stops[to].first[IN], n->stops[from].first[OUT]}, n->algebra->nothing};
    if (id < n->arrows.count)
        tally(n, &n->arrows.at[id], -1);
    else if (id != NONE && VEC_PUSH(ctx, n->arrows, fresh))
        n->stops[to].first[IN] = n->stops[from].first[OUT] = id;
    n->hopeless |= !ok(ctx);
    if (ok(ctx) && id < n->arrows.count) {
        widen(n, &n->arrows.at[id].label, label);
        tally(n, &n->arrows.at[id], 1);
    }
}

/* ---- The order ---- */

/* Of states that add nothing the small go first, so that a long chain is joined as a tree. */
static Candidate candidate(const Network *n, uint32_t state) {
    const Stop *s = &n->stops[state];
    const double loop = s->loop == n->algebra->nothing ? 0 : (double)regex_cost(s->loop) + 1;
    double weight = s->cost[IN] * (s->arrows[OUT] - 1) + s->cost[OUT] * (s->arrows[IN] - 1) +
                    loop * (s->arrows[IN] * s->arrows[OUT] - 1) + (s->cost[IN] + s->cost[OUT]) / 64;
    const uint64_t chance = hash_mix(hash_mix(n->plan.seed, state), 1);
    if (n->plan.seed)
        weight *= 1 + (double)(chance >> 56) / 32;
    return (Candidate){n->plan.rank ? n->plan.rank[state] : 0, state, weight};
}

/* Ties are scattered, again for the sake of long chains. */
static bool goes_before(Candidate a, Candidate b) {
    if (a.rank != b.rank)
        return a.rank < b.rank;
    return a.weight < b.weight ||
           (a.weight <= b.weight && hash_mix(1, a.state) < hash_mix(1, b.state));
}

static void offer(Network *n, uint32_t state) {
    if (state >= n->states || n->stops[state].gone || !VEC_RESERVE(n->algebra->ctx, n->heap, 1))
        return;
    const Candidate entry = candidate(n, state);
    size_t place = n->heap.count++;
    for (; place > 0 && goes_before(entry, n->heap.at[(place - 1) / 2]); place = (place - 1) / 2)
        n->heap.at[place] = n->heap.at[(place - 1) / 2];
    n->heap.at[place] = entry;
}

static Candidate take_first(Network *n) {
    Candidate *heap = n->heap.at;
    const Candidate first = heap[0];
    const Candidate last = heap[--n->heap.count];
    size_t place = 0;
    for (size_t child = 1; child < n->heap.count; place = child, child = 2 * place + 1) {
        child += child + 1 < n->heap.count && goes_before(heap[child + 1], heap[child]);
        if (!goes_before(heap[child], last))
            break;
        heap[place] = heap[child];
    }
    heap[place] = last;
    return first;
}

/* ---- Taking out states ---- */

/* Drops from a list the arrows whose other end is gone, and the rest from the tally. */
static void detach(Network *n, uint32_t state, int side) {
    for (uint32_t *link = &n->stops[state].first[side]; *link != NONE;) {
        Arrow *arrow = &n->arrows.at[*link];
        if (n->stops[arrow->end[!side]].gone) {
            *link = arrow->next[side];
        } else {
            tally(n, arrow, -1);
            link = &arrow->next[side];
        }
    }
}

static void bypass(Network *n, uint32_t state) {
    Algebra *algebra = n->algebra;
    Stop *stop = &n->stops[state];
    detach(n, state, IN);
    detach(n, state, OUT);
    stop->gone = true;
    const Regex *loop = regex_repeat(algebra, stop->loop, 0, NONE);
    for (uint32_t i = stop->first[IN]; i != NONE; i = n->arrows.at[i].next[IN]) {
        const Regex *head = regex_then(algebra, n->arrows.at[i].label, loop);
        for (uint32_t o = stop->first[OUT]; o != NONE && !n->hopeless;
             o = n->arrows.at[o].next[OUT])
            connect(n, n->arrows.at[i].end[OUT], regex_then(algebra, head, n->arrows.at[o].label),
                    n->arrows.at[o].end[IN]);
    }
    for (int side = IN; side <= OUT; side++)
        for (uint32_t i = stop->first[side]; i != NONE; i = n->arrows.at[i].next[side])
            offer(n, n->arrows.at[i].end[!side]);
}

/* The states that are of no use are gone from the start. */
static void find_useful(Arena *arena, Network *n) {
    const Nfa *nfa = n->plan.nfa;
    bool *reached = NEW_ZEROED(arena, bool, n->states);
    bool *leads_on = NEW(arena, bool, n->states);
    Graph forwards;
    Graph backwards;
    if (!graph_of(arena, nfa, false, &forwards) || !graph_of(arena, nfa, true, &backwards))
        return;
    for (size_t i = 0; i < nfa->initial.count; i++)
        reached[nfa->initial.at[i]] = true;
    for (uint32_t q = 0; q < n->states; q++)
        leads_on[q] = nfa->label.at[q] & NFA_FINAL;
    graph_spread(arena->ctx, &forwards, false, reached);
    graph_spread(arena->ctx, &backwards, false, leads_on);
    for (uint32_t q = 0; q < n->states + 2; q++)
        n->stops[q] = (Stop){.first = {NONE, NONE},
                             .loop = n->algebra->nothing,
                             .gone = q < n->states && !(reached[q] && leads_on[q])};
}

static void add_move(Network *n, uint32_t from, const Regex *label, uint32_t to) {
    if (!n->stops[from].gone && !n->stops[to].gone)
        connect(n, n->plan.backwards ? to : from, label, n->plan.backwards ? from : to);
}

static void add_moves(Network *n) {
    const Nfa *nfa = n->plan.nfa;
    for (size_t i = 0; i < nfa->moves.count && !n->hopeless; i++) {
        const Move move = nfa->moves.at[i];
        const uint64_t digits = ((uint64_t)1 << move.end) - ((uint64_t)1 << move.low);
        add_move(n, move.from, move.end ? regex_class(n->algebra, digits) : n->algebra->empty,
                 move.to);
    }
    for (size_t i = 0; i < nfa->initial.count; i++)
        add_move(n, n->states, n->algebra->empty, nfa->initial.at[i]);
    for (uint32_t q = 0; q < n->states; q++)
        if (nfa->label.at[q] & NFA_FINAL)
            add_move(n, q, n->algebra->empty, n->states + 1);
    for (uint32_t q = 0; q < n->states; q++)
        offer(n, q);
    n->most_total = n->total + 2 * (double)n->plan.most + SLACK;
}

const Regex *regex_by_bypassing(Algebra *algebra, Bypassing plan) {
    Context *ctx = algebra->ctx;
    Arena arena = arena_open(ctx);
    Network n = {.algebra = algebra,
                 .plan = plan,
                 .states = (uint32_t)plan.nfa->label.count,
                 .stops = NEW(&arena, Stop, plan.nfa->label.count + 2),
                 .pairs = interner_open(ctx, 1),
                 .most_total = (double)UINT64_MAX};
    find_useful(&arena, &n);
    if (ok(ctx))
        add_moves(&n);
    while (n.heap.count > 0 && !n.hopeless && charge(ctx, ARROW_WORK)) {
        const Candidate first = take_first(&n);
        if (!n.stops[first.state].gone && !goes_before(first, candidate(&n, first.state)))
            bypass(&n, first.state);
    }
    const uint64_t whole =
        (uint64_t)(n.states + plan.backwards) << 32 | (n.states + !plan.backwards);
    const uint32_t id = interner_find(&n.pairs, &whole, 1);
    const Regex *result = n.hopeless || !ok(ctx) ? NULL
                          : id < n.arrows.count  ? n.arrows.at[id].label
                                                 : algebra->nothing;
    arena_close(&arena);
    interner_close(&n.pairs);
    VEC_FREE(ctx, n.arrows);
    VEC_FREE(ctx, n.heap);
    return result;
}
