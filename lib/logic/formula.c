#include "logic/formula.h"

#include <string.h>

#include "support/sort.h"
#include "support/source.h"

enum { SHALLOW_HEIGHT = 48, SHALLOW_SIZE = 1 << 17, INLINE_SIZE = 1 << 11, FEW_CUTS = 1 << 12 };

bool formulas_open(Context *ctx, Numeration numeration, Formulas *f) {
    *f = (Formulas){.ctx = ctx,
                    .arena = arena_open(ctx),
                    .most_cuts = FEW_CUTS,
                    .node_keys = interner_open(ctx, 0),
                    .factor_keys = interner_open(ctx, 0),
                    .term_keys = interner_open(ctx, 0),
                    .weight_keys = interner_open(ctx, 0),
                    .question_keys = interner_open(ctx, 0)};
    (void)VEC_PUSH(ctx, f->numerations, numeration);
    formula_intern(f, (Node){.kind = NODE_TRUE});
    return ok(ctx);
}

bool formulas_open_like(Context *ctx, const Formulas *model, Formulas *f) {
    formulas_open(ctx, model->numerations.at[0], f);
    for (size_t i = 1; i < model->numerations.count; i++)
        (void)VEC_PUSH(ctx, f->numerations, model->numerations.at[i]);
    f->span = ctx->where;
    return ok(ctx);
}

void formulas_close(Formulas *f) {
    VEC_FREE(f->ctx, f->numerations);
    VEC_FREE(f->ctx, f->nodes);
    VEC_FREE(f->ctx, f->factors);
    VEC_FREE(f->ctx, f->terms);
    VEC_FREE(f->ctx, f->digit_sums);
    VEC_FREE(f->ctx, f->answers);
    VEC_FREE(f->ctx, f->key);
    interner_close(&f->node_keys);
    interner_close(&f->factor_keys);
    interner_close(&f->term_keys);
    interner_close(&f->weight_keys);
    interner_close(&f->question_keys);
    arena_close(&f->arena);
}

/* ---- Variables ---- */

Variable variable_in(Formulas *f, Numeration numeration) {
    Variable variable = 0;
    for (; variable < f->numerations.count; variable++)
        if (numeration_equal(f->numerations.at[variable], numeration))
            return variable;
    if (variable == NEXT_VARIABLE)
        fail_at(f->ctx, UPC_ERROR_LIMIT, f->span, "this uses more than %d numerations",
                NEXT_VARIABLE);
    return ok(f->ctx) && VEC_PUSH(f->ctx, f->numerations, numeration) ? variable : 0;
}

Variable new_variable(Formulas *f, Variable like) {
    const Variable variable = f->depth + first_like(like);
    if (f->depth < NONE - 2 * NEXT_VARIABLE)
        f->depth += NEXT_VARIABLE;
    else
        fail_at(f->ctx, UPC_ERROR_LIMIT, f->span, "this has too many variables");
    return variable;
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

/* ---- Nodes ---- */

bool is_shallow(const Node *node) {
    return node->height <= SHALLOW_HEIGHT && node->size <= SHALLOW_SIZE;
}

bool is_inline(const Node *node) {
    return !(node->traits & (HAS_WORDS | HAS_QUANTIFIERS)) && node->height <= SHALLOW_HEIGHT &&
           (node->size <= INLINE_SIZE || node->kind == NODE_ATOM);
}

void key_add(Formulas *f, uint64_t word) {
    (void)VEC_PUSH(f->ctx, f->key, word);
}

void key_add_big(Formulas *f, mpz_srcptr number) {
    big_append(f->ctx, &f->key, number);
}

static void key_add_list(Formulas *f, const uint32_t *items, uint32_t count) {
    key_add(f, count);
    for (uint32_t i = 0; i < count; i++)
        key_add(f, items[i]);
}

static void key_add_contents(Formulas *f, const Node *node) {
    switch (node->kind) {
    case NODE_LOADED:
        key_add(f, (uintptr_t)node->loaded);
        break;
    case NODE_ATOM:
        key_add(f, (uintptr_t)node->term + node->ranges.below);
        key_add_big(f, &node->ranges.modulus);
        for (size_t i = 0; i < node->ranges.count; i++)
            key_add_big(f, &node->ranges.cuts[i]);
        break;
    case NODE_CALL:
        key_add_list(f, node->arguments, node_of(f, node->operands[0])->variable_count);
        break;
    case NODE_RECIPE: {
        const Span text = node->recipe.text;
        key_add(f, text.source ? 0 : (uintptr_t)node->recipe.data);
        for (size_t i = text.begin; text.source && i < text.end; i++)
            key_add(f, (unsigned char)text.source->text[i]);
        break;
    }
    case NODE_RESIDUES:
        key_add_big(f, &node->modulus);
        break;
    case NODE_SHIFTED:
    case NODE_QUOTIENTS:
        key_add(f, node->digits);
        break;
    default:
        break;
    }
}

static bool changes_numeration(const Formulas *f, const Node *call) {
    const Node *body = node_of(f, call->operands[0]);
    for (uint32_t i = 0; i < body->variable_count; i++)
        if (first_like(body->variables[i]) != first_like(call->arguments[i]))
            return true;
    return false;
}

static void measure(const Formulas *f, Node *node) {
    if (node->kind >= NODE_PERIODIC || (node->kind == NODE_CALL && changes_numeration(f, node)))
        node->traits |= HAS_WORDS;
    if (node->kind == NODE_EXISTS)
        node->traits |= HAS_QUANTIFIERS;
    for (uint32_t i = 0; i < node->variable_count; i++)
        if (variable_signed(f, node->variables[i]))
            node->traits |= HAS_INTEGERS;
    uint64_t size = (uint64_t)node->size + 1;
    for (uint32_t i = 0; i < node->operand_count; i++) {
        const Node *operand = node_of(f, node->operands[i]);
        node->traits |= operand->traits;
        node->height = MAX(node->height, operand->height + 1);
        size += operand->size;
    }
    node->size = (uint32_t)MIN(size, UINT32_MAX);
}

Ref formula_intern(Formulas *f, Node draft) {
    if (!charge(f->ctx, 32))
        return REF_TRUE;
    f->key.count = 0;
    key_add(f, draft.kind);
    key_add_list(f, draft.variables, draft.variable_count);
    key_add_list(f, draft.operands, draft.operand_count);
    key_add_contents(f, &draft);
    const uint32_t id = ok(f->ctx) ? intern(&f->node_keys, f->key.at, f->key.count) : NONE;
    if (id < f->nodes.count)
        return 2 * id;
    measure(f, &draft);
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

Ref formula_leaf(Formulas *f, Node draft, const Variable *variables, uint32_t count) {
    Variable first[MAX_LAYERS];
    for (uint32_t i = 0; i < count; i++)
        first[i] = first_like(variables[i]) + i * NEXT_VARIABLE;
    draft.variable_count = count;
    draft.variables = first;
    return formula_call(f, formula_intern(f, draft), variables);
}

Ref formula_set(Formulas *f, Node draft, Variable variable) {
    return formula_leaf(f, draft, &variable, 1);
}

Ref formula_call(Formulas *f, Ref body, const Variable *arguments) {
    const Node *node = node_of(f, body);
    const uint32_t count = node->variable_count;
    if (count == 0 || memcmp(arguments, node->variables, count * sizeof *arguments) == 0)
        return body;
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
