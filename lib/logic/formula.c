#include "logic/formula.h"

#include <string.h>

#include "support/sort.h"
#include "support/source.h"

bool formulas_open(Context *ctx, Formulas *f) {
    *f = (Formulas){.ctx = ctx, .arena = arena_open(ctx), .keys = interner_open(ctx, 0)};
    formula_intern(f, (Node){.kind = NODE_TRUE});
    return ok(ctx);
}

void formulas_close(Formulas *f) {
    VEC_FREE(f->ctx, f->nodes);
    VEC_FREE(f->ctx, f->key);
    interner_close(&f->keys);
    arena_close(&f->arena);
}

uint32_t find_variable(const Variable *variables, uint32_t count, Variable variable) {
    for (uint32_t i = 0; i < count && variables[i] <= variable; i++)
        if (variables[i] == variable)
            return i;
    return NONE;
}

void sort_unique(Context *ctx, Indices *list) {
    sort_indices(ctx, list->at, list->count);
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++)
        if (kept == 0 || list->at[kept - 1] != list->at[i])
            list->at[kept++] = list->at[i];
    list->count = kept;
}

void key_add(Formulas *f, uint64_t word) {
    (void)VEC_PUSH(f->ctx, f->key, word);
}

void key_add_big(Formulas *f, mpz_srcptr number) {
    key_add(f, mpz_size(number) * 2 + (mpz_sgn(number) < 0));
    for (size_t i = 0; i < mpz_size(number); i++)
        key_add(f, mpz_getlimbn(number, (mp_size_t)i));
}

static void key_add_list(Formulas *f, const uint32_t *items, uint32_t count) {
    key_add(f, count);
    for (uint32_t i = 0; i < count; i++)
        key_add(f, items[i]);
}

static void key_add_contents(Formulas *f, const Node *node) {
    switch (node->kind) {
    case NODE_RANGES:
    case NODE_LOADED:
        key_add(f, (uintptr_t)node->loaded + node->ranges.below);
        key_add_big(f, &node->ranges.modulus);
        for (size_t i = 0; i < node->ranges.count; i++)
            key_add_big(f, &node->ranges.cuts[i]);
        break;
    case NODE_LINEAR:
        key_add(f, node->linear.equality);
        key_add_big(f, &node->linear.constant);
        for (size_t i = 0; i < node->linear.count; i++)
            key_add_big(f, &node->linear.coefficients[i]);
        break;
    case NODE_CALL:
        key_add_list(f, node->arguments, node_of(f, node->operands[0])->variable_count);
        break;
    case NODE_RECIPE: {
        const Span text = node->recipe.text;
        for (size_t i = text.begin; i < text.end; i++)
            key_add(f, (unsigned char)text.source->text[i]);
        break;
    }
    case NODE_RESIDUES:
        key_add_big(f, &node->modulus);
        break;
    case NODE_SHIFTED:
        key_add(f, node->digits);
        break;
    default:
        break;
    }
}

Ref formula_intern(Formulas *f, Node draft) {
    if (!charge(f->ctx, 32))
        return REF_TRUE;
    f->key.count = 0;
    key_add(f, draft.kind);
    key_add_list(f, draft.variables, draft.variable_count);
    key_add_list(f, draft.operands, draft.operand_count);
    key_add_contents(f, &draft);
    const uint32_t id = ok(f->ctx) ? intern(&f->keys, f->key.at, f->key.count) : NONE;
    if (id < f->nodes.count)
        return 2 * id;
    draft.span = f->span;
    draft.variables =
        arena_copy(&f->arena, draft.variables, draft.variable_count, sizeof(Variable));
    if (draft.kind == NODE_CALL)
        draft.arguments =
            arena_copy(&f->arena, draft.arguments, node_of(f, draft.operands[0])->variable_count,
                       sizeof(Variable));
    draft.operands = arena_copy(&f->arena, draft.operands, draft.operand_count, sizeof(Ref));
    allow_moves(f->ctx, 2 * f->nodes.count);
    Node *node = arena_copy(&f->arena, &draft, 1, sizeof draft);
    return node && VEC_PUSH(f->ctx, f->nodes, node) ? 2 * id : REF_TRUE;
}

Ref formula_ranges(Formulas *f, Variable variable, Ranges ranges) {
    ranges = ranges_on_naturals(ranges_reduce(&f->arena, ranges));
    const bool negated = ranges.below;
    if (ranges.count == 0)
        return negated ? REF_TRUE : REF_FALSE;
    ranges.below = false;
    const Node draft = {
        .kind = NODE_RANGES, .variable_count = 1, .variables = &variable, .ranges = ranges};
    return formula_intern(f, draft) ^ negated;
}

bool formula_as_ranges(const Formulas *f, Ref ref, Ranges *ranges) {
    const Node *node = node_of(f, ref);
    if (node->kind != NODE_RANGES && node->kind != NODE_TRUE)
        return false;
    *ranges = node->kind == NODE_TRUE ? ranges_constant(true) : node->ranges;
    ranges->below ^= is_negated(ref);
    return true;
}

Ref formula_set(Formulas *f, Node draft, Variable variable) {
    const Variable zero = 0;
    draft.variable_count = 1;
    draft.variables = &zero;
    return formula_call(f, formula_intern(f, draft), &variable);
}

Ref formula_call(Formulas *f, Ref body, const Variable *arguments) {
    const Node *node = node_of(f, body);
    const uint32_t count = node->variable_count;
    if (count == 0 || memcmp(arguments, node->variables, count * sizeof *arguments) == 0)
        return body;
    if (node->kind == NODE_RANGES)
        return formula_ranges(f, arguments[0], node->ranges) ^ is_negated(body);
    Indices variables = {0};
    for (uint32_t i = 0; i < count; i++)
        (void)VEC_PUSH(f->ctx, variables, arguments[i]);
    sort_unique(f->ctx, &variables);
    const Ref operand = body & ~1U;
    const Ref call = formula_intern(f, (Node){.kind = NODE_CALL,
                                              .variable_count = (uint32_t)variables.count,
                                              .variables = variables.at,
                                              .operand_count = 1,
                                              .operands = &operand,
                                              .arguments = arguments});
    VEC_FREE(f->ctx, variables);
    return call ^ is_negated(body);
}
