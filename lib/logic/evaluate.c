#include "logic/evaluate.h"

#include "logic/join.h"
#include "logic/load.h"
#include "numbers/digits.h"
#include "numbers/tracks.h"
#include "numbers/walk.h"
#include "periodic/verdict.h"
#include "support/message.h"

void evaluator_close(Context *ctx, Evaluator *evaluator) {
    for (size_t i = 0; i < evaluator->slots.count; i++)
        dfa_free(ctx, evaluator->slots.at[i].dfa);
    VEC_FREE(ctx, evaluator->slots);
    VEC_FREE(ctx, evaluator->agenda);
}

static bool add_slots(Context *ctx, Evaluator *e) {
    while (e->slots.count < e->formulas->nodes.count && ok(ctx))
        (void)VEC_PUSH(ctx, e->slots, (Slot){0});
    return ok(ctx);
}

/* The stack holds Refs, where a negated one means that its operands are on the agenda. */
bool evaluator_plan(Context *ctx, Evaluator *evaluator, Ref goal) {
    Evaluator *e = evaluator;
    Refs stack = {0};
    if (add_slots(ctx, e))
        (void)VEC_PUSH(ctx, stack, goal & ~1U);
    while (stack.count > 0 && ok(ctx)) {
        const Ref ref = stack.at[--stack.count];
        Slot *slot = &e->slots.at[ref / 2];
        if (is_negated(ref)) {
            (void)VEC_PUSH(ctx, e->agenda, ref / 2);
        } else if (!slot->dfa && slot->waiting++ == 0) {
            const Node *node = node_of(e->formulas, ref);
            stack.at[stack.count++] = negate(ref);
            for (uint32_t i = node->operand_count; i-- > 0;)
                (void)VEC_PUSH(ctx, stack, node->operands[i] & ~1U);
        }
    }
    for (size_t i = 0; !ok(ctx) && i < e->slots.count; i++)
        e->slots.at[i].waiting = 0;
    VEC_FREE(ctx, stack);
    return ok(ctx);
}

void evaluator_settle(Context *ctx, Evaluator *evaluator, uint64_t work) {
    for (size_t i = 0; i < evaluator->agenda.count; i++) {
        const uint32_t id = evaluator->agenda.at[i];
        Slot *slot = &evaluator->slots.at[id];
        slot->waiting = 0;
        if (!evaluator->formulas->nodes.at[id]->kept || slot->work > work)
            dfa_replace(ctx, &slot->dfa, NULL);
    }
    evaluator->agenda.count = 0;
}

void evaluator_learn(Context *ctx, Evaluator *evaluator, Ref fact, bool holds) {
    if (add_slots(ctx, evaluator))
        dfa_replace(
            ctx, &evaluator->slots.at[fact / 2].dfa,
            dfa_constant(ctx, evaluator->notation.numeration.digits, holds != is_negated(fact)));
}

static Operand operand_of(const Evaluator *e, Ref ref) {
    const Node *node = node_of(e->formulas, ref);
    return (Operand){e->slots.at[ref / 2].dfa, is_negated(ref), node->variable_count,
                     node->variables};
}

static Dfa *evaluate_connective(Context *ctx, const Evaluator *e, const Node *node) {
    Operand *operands = mem_new(ctx, node->operand_count, sizeof *operands);
    if (!operands)
        return NULL;
    for (uint32_t i = 0; i < node->operand_count; i++)
        operands[i] = operand_of(e, node->operands[i]);
    Dfa *dfa =
        join(ctx, e->notation.order, node->kind == NODE_XOR ? CONNECTIVE_XOR : CONNECTIVE_AND,
             operands, node->operand_count, node->variables, node->variable_count);
    mem_free(ctx, operands);
    return dfa;
}

static Dfa *evaluate_call(Context *ctx, const Dfa *body, const Node *node) {
    uint32_t target[MAX_LAYERS];
    for (uint32_t track = 0; track < body->layers; track++)
        target[track] =
            find_variable(node->variables, node->variable_count, node->arguments[track]);
    return tracks_rearrange(ctx, body, target);
}

static Dfa *evaluate_residues(Context *ctx, Set set, mpz_srcptr modulus) {
    Arena arena = arena_open(ctx);
    Ranges residues;
    Dfa *dfa = set_to_ranges(&arena, set, modulus, true, NULL, SIZE_MAX, &residues)
                   ? ranges_dfa(ctx, notation_of(set), &residues)
                   : NULL;
    arena_close(&arena);
    return dfa;
}

static Dfa *evaluate_periodic(Context *ctx, Set set) {
    return dfa_constant(ctx, set.dfa->letters, is_periodic(ctx, set));
}

static Dfa *evaluate_unary(Context *ctx, const Evaluator *e, const Node *node) {
    Dfa *operand = operand_dfa(ctx, operand_of(e, node->operands[0]));
    if (!operand)
        return NULL;
    const Set set = set_in(operand, e->notation);
    Dfa *dfa = node->kind == NODE_CALL       ? evaluate_call(ctx, operand, node)
               : node->kind == NODE_RESIDUES ? evaluate_residues(ctx, set, &node->modulus)
               : node->kind == NODE_SHIFTED  ? high_digits(ctx, set, node->digits)
                                             : evaluate_periodic(ctx, set);
    dfa_free(ctx, operand);
    return dfa;
}

typedef Dfa *RecipeBuild(Context *ctx, const void *data, Notation notation);

static Dfa *evaluate_node(Context *ctx, const Evaluator *e, const Node *node) {
    switch (node->kind) {
    case NODE_TRUE:
        return dfa_constant(ctx, e->notation.numeration.digits, true);
    case NODE_RANGES:
        return ranges_dfa(ctx, e->notation, &node->ranges);
    case NODE_LINEAR:
        return linear_dfa(ctx, e->notation, &node->linear);
    case NODE_RECIPE:
        return ((RecipeBuild *)(void (*)(void))node->recipe.build)(ctx, node->recipe.data,
                                                                   e->notation);
    case NODE_LOADED:
        return loaded_dfa(ctx, node->loaded, &node->ranges, e->notation);
    case NODE_AND:
    case NODE_XOR:
    case NODE_EXISTS:
        return evaluate_connective(ctx, e, node);
    default:
        return evaluate_unary(ctx, e, node);
    }
}

static void report_step(Context *ctx, const Evaluator *e, const Node *node, const Dfa *dfa,
                        double since) {
    if (!dfa || !node->span.source || !listens(ctx, UPC_MESSAGE_STEP) ||
        (node->kind == NODE_CALL && dfa == e->slots.at[node->operands[0] / 2].dfa))
        return;
    char what[sizeof(Excerpt) + 8];
    (void)snprintf(what, sizeof what, "%s  %s", order_name(e->notation.order),
                   span_excerpt(node->span).text);
    message_step(ctx, what, dfa->states, since);
}

/* Frees the automata that this node was the last to need. */
static void release_operands(Context *ctx, Evaluator *e, const Node *node) {
    for (uint32_t i = 0; i < node->operand_count; i++) {
        Slot *slot = &e->slots.at[node->operands[i] / 2];
        if (slot->waiting > 0 && --slot->waiting == 0 &&
            !node_of(e->formulas, node->operands[i])->kept)
            dfa_replace(ctx, &slot->dfa, NULL);
    }
}

Dfa *evaluate(Context *ctx, Evaluator *evaluator, Ref goal) {
    Evaluator *e = evaluator;
    evaluator_plan(ctx, e, goal);
    for (size_t i = 0; i < e->agenda.count && ok(ctx); i++) {
        const Node *node = e->formulas->nodes.at[e->agenda.at[i]];
        const double since = listens(ctx, UPC_MESSAGE_STEP) ? seconds_now() : 0;
        ctx->where = node->span;
        Slot *slot = &e->slots.at[e->agenda.at[i]];
        slot->dfa = dfa_checked(ctx, evaluate_node(ctx, e, node));
        slot->work = ctx->work;
        report_step(ctx, e, node, slot->dfa, since);
        release_operands(ctx, e, node);
    }
    return ok(ctx) ? operand_dfa(ctx, operand_of(e, goal)) : NULL;
}
