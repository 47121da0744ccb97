#include "logic/substitute.h"

#include "logic/atom.h"
#include "logic/connectives.h"

/* What has been rebuilt is remembered for as long as the bindings stay the same. */
typedef struct Scope {
    Formulas *to;
    const Formulas *from;
    VEC(Binding) bindings;
    Interner nodes, factors;
    Refs node_values;
    VEC(const Term *) factor_values;
} Scope;

static Scope scope_open(Formulas *to, const Formulas *from) {
    return (Scope){.to = to,
                   .from = from,
                   .nodes = interner_open(to->ctx, 1),
                   .factors = interner_open(to->ctx, 1)};
}

static void scope_close(Scope *s) {
    VEC_FREE(s->to->ctx, s->bindings);
    VEC_FREE(s->to->ctx, s->node_values);
    VEC_FREE(s->to->ctx, s->factor_values);
    interner_close(&s->nodes);
    interner_close(&s->factors);
}

static void bind(Scope *s, Variable variable, const Term *value) {
    const Binding binding = {variable, NULL, value};
    (void)VEC_PUSH(s->to->ctx, s->bindings, binding);
}

static const Term *value_of(const Scope *s, Variable variable) {
    for (size_t i = 0; i < s->bindings.count; i++)
        if (!s->bindings.at[i].factor && s->bindings.at[i].variable == variable)
            return s->bindings.at[i].value;
    return term_variable(s->to, variable);
}

static const Term *rebuild_term(Scope *s, const Term *term);

static const Term *rebuild_factor(Scope *s, const Factor *factor) {
    if (factor->kind == FACTOR_VARIABLE)
        return value_of(s, factor->variable);
    for (size_t i = 0; i < s->bindings.count; i++)
        if (s->bindings.at[i].factor == factor)
            return s->bindings.at[i].value;
    const uint32_t id = intern(&s->factors, &factor->rank, 1);
    if (id < s->factor_values.count)
        return s->factor_values.at[id];
    if (id == NONE || !VEC_PUSH(s->to->ctx, s->factor_values, NULL))
        return NULL;
    const Term *inner = rebuild_term(s, factor->inner);
    return s->factor_values.at[id] = factor->kind == FACTOR_QUOTIENT
                                         ? term_quotient(s->to, inner, &factor->divisor)
                                         : term_remainder(s->to, inner, &factor->divisor);
}

static const Term *rebuild_term(Scope *s, const Term *term) {
    const Term *sum = term_constant(s->to, &term->constant);
    for (size_t i = 0; i < term->count && sum; i++)
        sum = term_add_scaled(s->to, sum, &term->summands[i].coefficient,
                              rebuild_factor(s, term->summands[i].factor));
    return sum;
}

static Ref rebuild(Scope *s, Ref ref);

static Ref rebuild_operands(Scope *s, const Node *node) {
    Refs operands = {0};
    for (uint32_t i = 0; i < node->operand_count; i++)
        refs_add(s->to, &operands, rebuild(s, node->operands[i]));
    return node->kind == NODE_XOR ? parity(s->to, &operands) : conjoin(s->to, &operands);
}

static Ref rebuild_call(const Scope *s, const Node *call) {
    const Node *body = node_of(s->from, call->operands[0]);
    Scope inner = scope_open(s->to, s->from);
    for (uint32_t i = 0; i < body->variable_count; i++)
        bind(&inner, body->variables[i], value_of(s, call->arguments[i]));
    const Ref result = rebuild(&inner, call->operands[0]);
    scope_close(&inner);
    return result;
}

/* The body of a quantifier, with new variables for its own. */
static Ref rebuild_body(const Scope *s, const Node *node) {
    Indices bound = {0};
    for (uint32_t i = 0; i < node->operand_count; i++) {
        const Node *operand = node_of(s->from, node->operands[i]);
        for (uint32_t v = 0; v < operand->variable_count; v++)
            (void)VEC_PUSH(s->to->ctx, bound, operand->variables[v]);
    }
    sort_unique(s->to->ctx, &bound);
    Scope inner = scope_open(s->to, s->from);
    for (size_t i = 0; i < bound.count; i++)
        bind(&inner, bound.at[i],
             mentions(node, bound.at[i]) ? value_of(s, bound.at[i])
                                         : term_variable(s->to, new_variable(s->to, bound.at[i])));
    const Ref body = rebuild_operands(&inner, node);
    scope_close(&inner);
    VEC_FREE(s->to->ctx, bound);
    return body;
}

static Ref rebuild_node(Scope *s, const Node *node) {
    if (node->kind == NODE_ATOM)
        return atom_test(s->to, rebuild_term(s, node->term), node->ranges);
    if (node->kind == NODE_CALL)
        return rebuild_call(s, node);
    if (node->kind != NODE_EXISTS)
        return rebuild_operands(s, node);
    const Variable first = s->to->depth;
    const Ref body = rebuild_body(s, node);
    s->to->depth = first;
    return exists_from(s->to, first, body);
}

static bool is_affected(const Scope *s, const Node *node) {
    bool affected = s->to != s->from || (node->traits & HAS_QUANTIFIERS);
    for (size_t i = 0; i < s->bindings.count && !affected; i++)
        affected = s->bindings.at[i].factor || mentions(node, s->bindings.at[i].variable);
    return affected;
}

static Ref rebuild(Scope *s, Ref ref) {
    const Node *node = node_of(s->from, ref);
    if (!is_affected(s, node))
        return ref;
    const uint64_t key = ref / 2;
    const uint32_t id = charge(s->to->ctx, 32) ? intern(&s->nodes, &key, 1) : NONE;
    if (id == s->node_values.count && VEC_PUSH(s->to->ctx, s->node_values, REF_TRUE)) {
        const Ref value = rebuild_node(s, node);
        s->node_values.at[id] = value;
    }
    return id < s->node_values.count ? s->node_values.at[id] ^ is_negated(ref) : REF_TRUE;
}

Ref substitute(Formulas *to, const Formulas *from, Ref formula, const Binding *bindings,
               size_t count) {
    Scope s = scope_open(to, from);
    for (size_t i = 0; i < count; i++)
        (void)VEC_PUSH(to->ctx, s.bindings, bindings[i]);
    const Ref result = rebuild(&s, formula);
    scope_close(&s);
    return result;
}

Ref formula_copy(Formulas *to, const Formulas *from, Ref formula) {
    to->depth = MAX(to->depth, first_bound(node_of(from, formula)));
    return substitute(to, from, formula, NULL, 0);
}

const Term *term_copy(Formulas *to, const Term *term) {
    Scope s = scope_open(to, to);
    const Term *copy = rebuild_term(&s, term);
    scope_close(&s);
    return copy;
}

Ref strip_quantifiers(Formulas *f, Ref formula) {
    const Node *node = node_of(f, formula);
    if (is_negated(formula) || !(node->traits & HAS_QUANTIFIERS) || !ok(f->ctx))
        return formula;
    if (node->kind == NODE_EXISTS) {
        const Scope s = scope_open(f, f);
        return strip_quantifiers(f, rebuild_body(&s, node));
    }
    if (node->kind != NODE_AND)
        return formula;
    Refs conjuncts = {0};
    for (uint32_t i = 0; i < node->operand_count; i++)
        refs_add(f, &conjuncts, strip_quantifiers(f, node->operands[i]));
    return conjoin(f, &conjuncts);
}
