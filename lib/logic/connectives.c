#include "logic/connectives.h"

void refs_add(const Formulas *f, Refs *list, Ref ref) {
    (void)VEC_PUSH(f->ctx, *list, ref);
}

/* A node over `operands`, whose variables are theirs below `first`. */
static Ref combine(Formulas *f, NodeKind kind, const Indices *operands, Variable first) {
    Indices variables = {0};
    for (size_t i = 0; i < operands->count; i++) {
        const Node *node = node_of(f, operands->at[i]);
        for (uint32_t v = 0; v < node->variable_count && node->variables[v] < first; v++)
            (void)VEC_PUSH(f->ctx, variables, node->variables[v]);
    }
    sort_unique(f->ctx, &variables);
    const Ref ref = formula_intern(f, (Node){.kind = kind,
                                             .variable_count = (uint32_t)variables.count,
                                             .variables = variables.at,
                                             .operand_count = (uint32_t)operands->count,
                                             .operands = operands->at});
    VEC_FREE(f->ctx, variables);
    return ref;
}

/* A part that has a name is compiled on its own, unless it is a little arithmetic. */
void add_conjuncts(const Formulas *f, Indices *list, Ref ref) {
    enum { FEW_OPERANDS = 32 };
    const Node *node = node_of(f, ref);
    const bool is_little =
        !(node->traits & (HAS_WORDS | HAS_QUANTIFIERS)) && node->operand_count <= FEW_OPERANDS;
    if (is_negated(ref) || node->kind != NODE_AND || (node->kept && !is_little))
        (void)VEC_PUSH(f->ctx, *list, ref);
    else
        for (uint32_t i = 0; i < node->operand_count; i++)
            add_conjuncts(f, list, node->operands[i]);
}

void split_conjuncts(const Formulas *f, Ref formula, Variable first, Indices *inside,
                     Refs *outside) {
    add_conjuncts(f, inside, formula);
    size_t kept = 0;
    for (size_t i = 0; i < inside->count; i++) {
        if (mentions_from(node_of(f, inside->at[i]), first))
            inside->at[kept++] = inside->at[i];
        else
            refs_add(f, outside, inside->at[i]);
    }
    inside->count = kept;
}

static bool is_arithmetic_on(const Node *node, Variable variable) {
    return !(node->traits & HAS_WORDS) && node->variable_count == 1 &&
           node->variables[0] == variable;
}

/* The arithmetic on one variable becomes one operand, so that its bounds can help with its other
 * parts. */
static void gather_arithmetic(Formulas *f, Indices *conjuncts, Variable variable) {
    Indices group = {0};
    for (size_t i = 0; i < conjuncts->count; i++)
        if (is_arithmetic_on(node_of(f, conjuncts->at[i]), variable))
            (void)VEC_PUSH(f->ctx, group, conjuncts->at[i]);
    if (group.count > 1 && group.count < conjuncts->count) {
        size_t kept = 0;
        for (size_t i = 0; i < conjuncts->count; i++)
            if (!is_arithmetic_on(node_of(f, conjuncts->at[i]), variable))
                conjuncts->at[kept++] = conjuncts->at[i];
        conjuncts->at[kept] = combine(f, NODE_AND, &group, NONE);
        conjuncts->count = kept + 1;
    }
    VEC_FREE(f->ctx, group);
}

Ref conjunction_node(Formulas *f, Indices *conjuncts, Variable first) {
    Indices variables = {0};
    for (size_t i = 0; i < conjuncts->count; i++)
        if (node_of(f, conjuncts->at[i])->variable_count == 1)
            (void)VEC_PUSH(f->ctx, variables, node_of(f, conjuncts->at[i])->variables[0]);
    sort_unique(f->ctx, &variables);
    for (size_t i = 0; i < variables.count && charge(f->ctx, conjuncts->count); i++)
        gather_arithmetic(f, conjuncts, variables.at[i]);
    VEC_FREE(f->ctx, variables);
    return combine(f, first == NONE ? NODE_AND : NODE_EXISTS, conjuncts, first);
}

Ref all_of(Formulas *f, const Ref *operands, size_t count) {
    Indices conjuncts = {0};
    for (size_t i = 0; i < count; i++)
        add_conjuncts(f, &conjuncts, operands[i]);
    merge_atoms(f, &conjuncts);
    sort_unique(f->ctx, &conjuncts);
    size_t kept = 0;
    bool contradictory = false;
    for (size_t i = 0; i < conjuncts.count; i++) {
        const Ref ref = conjuncts.at[i];
        contradictory |= ref == REF_FALSE || (kept > 0 && conjuncts.at[kept - 1] == negate(ref));
        if (ref != REF_TRUE)
            conjuncts.at[kept++] = ref;
    }
    conjuncts.count = kept;
    const Ref result = contradictory ? REF_FALSE
                       : kept == 0   ? REF_TRUE
                       : kept == 1   ? conjuncts.at[0]
                                     : conjunction_node(f, &conjuncts, NONE);
    VEC_FREE(f->ctx, conjuncts);
    return result;
}

Ref both(Formulas *f, Ref left, Ref right) {
    const Ref operands[] = {left, right};
    return all_of(f, operands, 2);
}

Ref either(Formulas *f, Ref left, Ref right) {
    return negate(both(f, negate(left), negate(right)));
}

Ref conjoin(Formulas *f, Refs *operands) {
    const Ref result = all_of(f, operands->at, operands->count);
    VEC_FREE(f->ctx, *operands);
    return result;
}

Ref disjoin(Formulas *f, Refs *operands) {
    for (size_t i = 0; i < operands->count; i++)
        operands->at[i] = negate(operands->at[i]);
    return negate(conjoin(f, operands));
}

Ref parity(Formulas *f, Refs *operands) {
    Indices terms = {0};
    bool odd = false;
    for (size_t i = 0; i < operands->count; i++) {
        const Ref ref = operands->at[i];
        odd ^= is_negated(ref) != (ref <= REF_FALSE);
        if (ref > REF_FALSE)
            (void)VEC_PUSH(f->ctx, terms, ref & ~1U);
    }
    const Ref result = terms.count == 0   ? REF_FALSE
                       : terms.count == 1 ? terms.at[0]
                                          : combine(f, NODE_XOR, &terms, NONE);
    VEC_FREE(f->ctx, terms);
    VEC_FREE(f->ctx, *operands);
    return result ^ odd;
}

Ref differ(Formulas *f, Ref left, Ref right) {
    Refs operands = {0};
    (void)(VEC_PUSH(f->ctx, operands, left) && VEC_PUSH(f->ctx, operands, right));
    return parity(f, &operands);
}
