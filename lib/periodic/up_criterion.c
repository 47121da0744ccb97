#include "periodic/up_criterion.h"

#include "automaton/components.h"
#include "periodic/recognize.h"
#include "support/modular.h"

static void survey_state(UpAnalysis *u, uint32_t state) {
    const uint32_t own = u->component_of[state];
    Component *component = &u->components[own];
    if (component->size++ == 0)
        component->root = state;
    for (uint32_t a = 0; a < u->dfa->letters; a++) {
        const uint32_t other = u->component_of[dfa_row(u->dfa, state)[a]];
        if (other != own)
            component->successor =
                component->successor == NONE || component->successor == other ? other : SEVERAL;
        else if (a > 0)
            component->kind = COMPONENT_TYPE_1;
        else if (component->kind == COMPONENT_TRANSIENT)
            component->kind = COMPONENT_TYPE_2;
    }
}

/* The condensation. */
static void survey(UpAnalysis *u) {
    if (u->component_count == 1) {
        u->components[0] = (Component){0, u->dfa->states, NONE, NONE, COMPONENT_TYPE_1, 0};
        return;
    }
    for (uint32_t c = 0; c < u->component_count; c++)
        u->components[c] = (Component){.successor = NONE, .leaf = NONE};
    for (uint32_t q = 0; q < u->dfa->states; q++)
        survey_state(u, q);
}

/* UP-1 and UP-2. A component with inner moves on 0 alone is a simple circuit, as each state has
 * one such move. Returns whether there is any. */
static bool check_condensation(UpAnalysis *u) {
    bool has_circuits = false;
    for (uint32_t c = 0; c < u->component_count; c++) {
        Component *component = &u->components[c];
        if (component->kind == COMPONENT_TYPE_1 && component->successor != NONE)
            component->breaks = 1;
        if (component->kind != COMPONENT_TYPE_2)
            continue;
        has_circuits = true;
        if (component->successor == SEVERAL ||
            u->components[component->successor].successor != NONE)
            component->breaks = 2;
    }
    return has_circuits;
}

/* For each state of a closed component, a state there that `digit` sends to it, or NONE. */
static uint32_t *invert_in_leaves(Arena *arena, const UpAnalysis *u, uint32_t digit) {
    uint32_t *source = NEW_NONE(arena, u->dfa->states);
    for (uint32_t q = 0; source && q < u->dfa->states; q++)
        if (u->component_count == 1 || component_at(u, q)->successor == NONE)
            source[dfa_row(u->dfa, q)[digit]] = q;
    return source;
}

/* UP-3. */
static void check_leaves(Context *ctx, UpAnalysis *u) {
    size_t states = 0;
    for (uint32_t c = 0; c < u->component_count; c++)
        states += u->components[c].successor == NONE ? u->components[c].size : 0;
    Arena scratch = arena_open(ctx);
    u->mark = NEW_NONE(&u->arena, u->dfa->states);
    Recognition recognition = {u->dfa, invert_in_leaves(&scratch, u, 0), u->mark,
                               NEW(&u->arena, uint32_t, states)};
    for (uint32_t c = 0; c < u->component_count && ok(ctx); c++) {
        Component *component = &u->components[c];
        if (component->successor != NONE ||
            !charge(ctx, 2 * (uint64_t)component->size * u->dfa->letters))
            continue;
        Leaf leaf;
        if (!recognize_pascal(&recognition, component->root, component->size, &leaf))
            component->breaks = 3;
        else if (VEC_PUSH(ctx, u->leaves, leaf))
            component->leaf = (uint32_t)u->leaves.count - 1;
        recognition.marked += component->size;
    }
    arena_close(&scratch);
}

static bool is_embeddable(const UpAnalysis *u, const Component *circuit,
                          const uint32_t *one_source) {
    const Dfa *dfa = u->dfa;
    for (uint32_t i = 0, q = circuit->root; i < circuit->size; i++, q = dfa_row(dfa, q)[0]) {
        const uint32_t *row = dfa_row(dfa, q);
        u->embedding[q] = one_source[row[1]];
        const uint32_t *image_row = dfa_row(dfa, u->embedding[q]);
        if (image_row[0] != one_source[dfa_row(dfa, row[0])[1]])
            return false;
        for (uint32_t a = 2; a < dfa->letters; a++)
            if (image_row[a] != row[a])
                return false;
    }
    return true;
}

/* UP-4. A leaf is a group automaton, so the only candidate for f(q) is its state that digit 1 sends
 * to q.1. Two states of a circuit with one image would be equivalent, so f is injective. */
static void check_circuits(Context *ctx, UpAnalysis *u) {
    Arena scratch = arena_open(ctx);
    const uint32_t *one_source = invert_in_leaves(&scratch, u, 1);
    u->embedding = NEW_NONE(&u->arena, u->dfa->states);
    for (uint32_t c = 0; c < u->component_count && ok(ctx); c++) {
        Component *circuit = &u->components[c];
        if (circuit->kind == COMPONENT_TYPE_2 && !circuit->breaks &&
            u->components[circuit->successor].leaf != NONE &&
            !is_embeddable(u, circuit, one_source))
            circuit->breaks = 4;
    }
    arena_close(&scratch);
}

bool up_analyse(Context *ctx, const Dfa *dfa, UpAnalysis *analysis) {
    UpAnalysis *u = analysis;
    *u = (UpAnalysis){.arena = arena_open(ctx), .dfa = dfa};
    if (!dfa)
        return false;
    u->component_of = dfa_components(&u->arena, dfa, &u->component_count);
    u->components = NEW(&u->arena, Component, u->component_count);
    if (!charge(ctx, dfa_cells(dfa)))
        return false;
    survey(u);
    const bool has_circuits = check_condensation(u);
    check_leaves(ctx, u);
    if (has_circuits)
        check_circuits(ctx, u);
    for (uint32_t c = 0; c < u->component_count; c++) {
        const unsigned breaks = u->components[c].breaks;
        if (breaks && (!u->breaks || breaks < u->breaks))
            u->breaks = breaks;
    }
    return ok(ctx);
}

void up_close(UpAnalysis *analysis) {
    VEC_FREE(analysis->arena.ctx, analysis->leaves);
    arena_close(&analysis->arena);
}

Ranges leaf_residues(Arena *arena, const UpAnalysis *analysis, uint32_t state) {
    const Leaf *leaf = leaf_at(analysis, state);
    const uint32_t p = leaf->pascal.p;
    const uint32_t step = pow_mod(analysis->dfa->letters, analysis->mark[state] / p, p);
    uint8_t *member = NEW(arena, uint8_t, p);
    if (!member)
        return ranges_constant(false);
    for (uint32_t n = 0, x = analysis->mark[state] % p; n < p; n++, x = add_mod(x, step, p))
        member[n] = dfa_final(analysis->dfa, leaf->marked[x]);
    return ranges_from_table(arena, member, p);
}
