/* Moore's algorithm on hashes, with Hopcroft's to finish.
 *
 * A round replaces each state's signature by a hash of it and of its successors' signatures. That
 * is one pass over the table with no branches, several times cheaper per move than a step of
 * Hopcroft's. Equivalent states always have equal signatures, so grouping by signature never
 * splits too much; and if the groups form a congruence, which is checked, they are the answer.
 * Chance therefore decides only the time. Most automata settle within log n rounds; the others
 * go to Hopcroft's algorithm with the groups found so far. */
#include "automaton/minimize.h"

#include <string.h>

#include "automaton/hopcroft.h"
#include "support/interner.h"
#include "support/message.h"

enum {
    FIRST_ROUNDS = 5,
    WORTH_SAMPLING = 4096,
    SAMPLE_SHARE = 32,
    SAMPLE_RUN = 8,
    LOOKAHEAD = 16,
    WORTH_REPORTING = 1000
};

typedef struct Moore {
    Context *ctx;
    const Dfa *dfa;
    uint64_t *signature, *spare;
    uint32_t *by_layer; /* the states, last layer first; null if there is one layer */
    uint32_t *class_of, classes;
    uint32_t *first; /* each class's first state */
} Moore;

static inline uint64_t signature_of(const Dfa *dfa, const uint64_t *signature, uint32_t state,
                                    uint32_t letters) {
    const uint32_t *row = dfa->next + (size_t)state * letters;
    uint64_t hash = signature[state];
    for (uint32_t a = 0; a < letters; a++)
        hash = hash * 0xd6e8feb86659fd93U + signature[row[a]];
    return hash_mix(hash, hash >> 32);
}

/* With layers the update can be made in place, since equivalent states share a layer. Going
 * backwards, one round then carries a difference across a whole tuple. */
static inline void run_round_with(Moore *m, uint32_t letters) {
    const Dfa *dfa = m->dfa;
    const uint32_t states = dfa->states;
    uint64_t *signature = m->signature;
    if (m->by_layer) {
        for (uint32_t i = 0; i < states; i++)
            signature[m->by_layer[i]] = signature_of(dfa, signature, m->by_layer[i], letters);
        return;
    }
    uint64_t *fresh = m->spare;
    for (uint32_t q = 0; q < states; q++)
        fresh[q] = signature_of(dfa, signature, q, letters);
    m->signature = fresh;
    m->spare = signature;
}

static void run_round(Moore *m) {
    if (m->dfa->letters == 2)
        run_round_with(m, 2);
    else
        run_round_with(m, m->dfa->letters);
}

static bool order_by_layer(Moore *m, Arena *arena) {
    const Dfa *dfa = m->dfa;
    m->by_layer = NEW(arena, uint32_t, dfa->states);
    if (!m->by_layer)
        return false;
    uint32_t start[MAX_LAYERS + 1] = {0};
    for (uint32_t q = 0; q < dfa->states; q++)
        start[dfa->layers - dfa_layer(dfa, q)]++;
    for (uint32_t i = 1; i < dfa->layers; i++)
        start[i] += start[i - 1];
    for (uint32_t q = 0; q < dfa->states; q++)
        m->by_layer[start[dfa->layers - 1 - dfa_layer(dfa, q)]++] = q;
    return true;
}

static inline bool look_alike(const Dfa *dfa, uint32_t p, uint32_t q) {
    return dfa->label[p] == dfa->label[q] && (!dfa->outputs || dfa->outputs[p] == dfa->outputs[q]);
}

/* Groups the states by signature and looks. The table lies in the spare signatures, where it has
 * room for twice as many entries as there are states. */
static void group(Moore *m) {
    const uint32_t states = m->dfa->states;
    const uint64_t *signature = m->signature;
    const Dfa dfa = *m->dfa;
    const uint64_t size = 2 * (uint64_t)states;
    uint32_t *slots = memset(m->spare, 0xff, size * sizeof *slots);
    m->classes = 0;
    for (uint32_t q = 0; q < states; q++) {
        if (states - q > LOOKAHEAD)
            __builtin_prefetch(slots + ((signature[q + LOOKAHEAD] >> 33) * size >> 31));
        uint64_t at = (signature[q] >> 33) * size >> 31;
        while (slots[at] != NONE &&
               (signature[slots[at]] != signature[q] || !look_alike(&dfa, slots[at], q)))
            at = at + 1 < size ? at + 1 : 0;
        if (slots[at] == NONE) {
            slots[at] = m->first[m->classes] = q;
            m->class_of[q] = m->classes++;
        } else {
            m->class_of[q] = m->class_of[slots[at]];
        }
    }
}

static bool is_congruence(const Moore *m) {
    const Dfa *dfa = m->dfa;
    for (uint32_t q = 0; q < dfa->states && m->classes < dfa->states; q++) {
        const uint32_t first = m->first[m->class_of[q]];
        const uint32_t *row = dfa_row(dfa, q);
        const uint32_t *first_row = dfa_row(dfa, first);
        for (uint32_t a = 0; first != q && a < dfa->letters; a++)
            if (m->class_of[row[a]] != m->class_of[first_row[a]])
                return false;
    }
    return true;
}

/* How many signatures there are among a few states from all over the table. */
static uint32_t sample_classes(const Moore *m) {
    const uint32_t count = m->dfa->states / SAMPLE_SHARE;
    const uint64_t size = 2 * (uint64_t)count;
    uint64_t *slots = memset(m->spare, 0, size * sizeof *slots);
    uint32_t classes = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t scattered = i / SAMPLE_RUN * 0x9e3779b9U;
        const uint64_t run = (uint64_t)scattered * (m->dfa->states - SAMPLE_RUN) >> 32;
        const uint64_t signature = m->signature[run + i % SAMPLE_RUN] | 1;
        uint64_t at = (signature >> 32) * size >> 32;
        while (slots[at] != 0 && slots[at] != signature)
            at = at + 1 < size ? at + 1 : 0;
        classes += slots[at] == 0;
        slots[at] = signature;
    }
    return classes;
}

/* Runs `least` rounds, and more while a sample is still splitting, since grouping all the states
 * costs as much as several rounds. Returns how many it ran. */
static uint32_t run_rounds(Moore *m, uint32_t least, uint32_t most) {
    uint32_t done = 0;
    for (uint32_t sampled = 0; done < most && charge(m->ctx, dfa_cells(m->dfa) / 2);) {
        run_round(m);
        if (++done + 1 < least || (done + least) % 2 == 0)
            continue;
        const uint32_t before = sampled;
        sampled = m->dfa->states < WORTH_SAMPLING ? 0 : sample_classes(m);
        if (sampled == before && done >= least)
            break;
    }
    return done;
}

/* Gives up after 2 log n rounds or so, and sooner if the classes grow as slowly as on a chain. */
static bool settle(Moore *m) {
    const Dfa *dfa = m->dfa;
    const uint32_t most = 2 * (32 - (uint32_t)__builtin_clz(dfa->states)) + FIRST_ROUNDS;
    for (uint32_t q = 0; q < dfa->states; q++)
        m->signature[q] = hash_mix(1, (uint64_t)dfa->label[q] << 1);
    for (uint32_t q = 0; dfa->outputs && q < dfa->states; q++)
        m->signature[q] = hash_mix(m->signature[q], (uint64_t)dfa->outputs[q]);
    for (uint32_t done = 0; done < most && charge(m->ctx, 4 * (uint64_t)dfa->states);) {
        const uint32_t before = m->classes;
        const uint32_t rounds = run_rounds(m, MAX(FIRST_ROUNDS, done / 4), most - done);
        done += rounds;
        group(m);
        if (is_congruence(m))
            return true;
        if (before > 0 && m->classes - before < 8 * rounds && m->classes < dfa->states / 64)
            break;
    }
    return false;
}

/* Classes are numbered by their first states. If those were numbered breadth-first, so are the
 * classes, for the least word to reach a class is the least to reach one of its states. */
static Dfa *quotient_in_order(const Moore *m) {
    const Dfa *dfa = m->dfa;
    Dfa *result = dfa_new(m->ctx, m->classes, dfa->letters);
    if (!result)
        return NULL;
    result->layers = dfa->layers;
    result->breadth_first = true;
    for (uint32_t c = 0; c < m->classes; c++) {
        const uint32_t *row = dfa_row(dfa, m->first[c]);
        result->label[c] = dfa->label[m->first[c]];
        for (uint32_t a = 0; a < dfa->letters; a++)
            dfa_row(result, c)[a] = m->class_of[row[a]];
    }
    if (dfa->outputs && dfa_add_outputs(m->ctx, result))
        for (uint32_t c = 0; c < m->classes; c++)
            result->outputs[c] = dfa->outputs[m->first[c]];
    return dfa_checked(m->ctx, result);
}

Dfa *dfa_minimize(Context *ctx, const Dfa *dfa) {
    if (!dfa)
        return NULL;
    const double since = dfa->states >= WORTH_REPORTING ? seconds_now() : 0;
    Arena partition = arena_open(ctx);
    Arena scratch = arena_open(ctx);
    Moore m = {.ctx = ctx,
               .dfa = dfa,
               .signature = NEW(&scratch, uint64_t, dfa->states),
               .spare = NEW(&scratch, uint64_t, dfa->states),
               .class_of = NEW(&partition, uint32_t, dfa->states),
               .first = NEW(&partition, uint32_t, dfa->states)};
    const bool settled =
        ok(ctx) && (dfa->layers == 1 || order_by_layer(&m, &scratch)) && settle(&m);
    arena_close(&scratch);

    Dfa *result = NULL;
    if (ok(ctx) && (settled || hopcroft_refine(ctx, dfa, m.class_of, &m.classes))) {
        if (m.classes == dfa->states)
            result = dfa_canonical(ctx, dfa);
        else if (settled && dfa->breadth_first)
            result = quotient_in_order(&m);
        else
            result = dfa_renumber(ctx, dfa, 0, m.class_of, m.classes);
    }
    arena_close(&partition);
    if (dfa->states >= WORTH_REPORTING)
        message_step(ctx, "minimisation", dfa->states, since);
    return result;
}

Dfa *dfa_into_minimal(Context *ctx, Dfa *dfa) {
    Dfa *minimal = dfa_minimize(ctx, dfa);
    dfa_free(ctx, dfa);
    return minimal;
}
