/* Public sets: making, combining and converting them. */
#include "api/internal.h"
#include "automaton/product.h"
#include "formats/numeration_text.h"
#include "periodic/convert.h"

upc_set *set_like(const upc_set *model, Dfa *dfa, upc_order order) {
    Context *ctx = model->ctx;
    upc_set *set = mem_new(ctx, 1, sizeof *set);
    if (!set) {
        dfa_free(ctx, dfa);
        return NULL;
    }
    *set = *model;
    set->dfa = dfa;
    set->order = order;
    set->name = mem_string(ctx, model->name);
    set->file = mem_string(ctx, model->file);
    set->findings = mem_zeroed(ctx, 1, sizeof *set->findings);
    if (ok(ctx))
        return set;
    upc_set_free(set);
    return NULL;
}

void upc_set_free(upc_set *set) {
    if (!set)
        return;
    Context *ctx = set->ctx;
    if (set->findings && set->findings->decided)
        verdict_close(&set->findings->verdict);
    mem_free(ctx, set->findings);
    dfa_free(ctx, set->dfa);
    mem_free(ctx, set->name);
    mem_free(ctx, set->file);
    mem_free(ctx, set);
}

const char *upc_set_name(const upc_set *set) {
    return set->name;
}

unsigned upc_set_base(const upc_set *set) {
    return numeration_base(set->numeration);
}

const char *upc_set_numeration(const upc_set *set) {
    set->findings->base = numeration_name(set->numeration);
    return set->findings->base.text;
}

bool upc_set_signed(const upc_set *set) {
    return numeration_signed(set->numeration);
}

upc_order upc_set_order(const upc_set *set) {
    return set->order;
}

uint64_t upc_set_states(const upc_set *set) {
    return set->dfa->states;
}

/* A set made from others comes from no specification. */
static upc_set *derived_set(const upc_set *from, Dfa *dfa, upc_order order) {
    char name[] = "result";
    char file[] = "<library>";
    const upc_set model = {.ctx = from->ctx,
                           .numeration = from->numeration,
                           .ordered = from->ordered && order == from->order,
                           .name = name,
                           .file = file};
    return set_like(&model, dfa, order);
}

bool begin_pair(const upc_set *left, const upc_set *right) {
    begin_call(left->ctx);
    return left->ctx == right->ctx ||
           fail(left->ctx, UPC_ERROR_INPUT, "the two sets belong to different contexts");
}

upc_status upc_set_combine(const upc_set *left, upc_operation operation, const upc_set *right,
                           upc_set **result) {
    static const Connective connectives[] = {CONNECTIVE_OR, CONNECTIVE_AND, CONNECTIVE_AND_NOT,
                                             CONNECTIVE_XOR};
    Context *ctx = left->ctx;
    Dfa *dfa = NULL;
    if (begin_pair(left, right) && (unsigned)operation >= COUNT_OF(connectives)) {
        fail(ctx, UPC_ERROR_INPUT, "there is no such operation");
    } else if (ok(ctx)) {
        dfa = convert(ctx, set_of(right), notation_of(set_of(left)));
        dfa_replace(ctx, &dfa, dfa_product(ctx, left->dfa, connectives[operation], dfa));
    }
    *result = derived_set(left, dfa, left->order);
    return end_call(ctx);
}

upc_status upc_set_complement(const upc_set *set, upc_set **result) {
    begin_call(set->ctx);
    Dfa *others = dfa_complement(set->ctx, set->dfa);
    *result =
        derived_set(set, only_spellings(set->ctx, notation_of(set_of(set)), others), set->order);
    return end_call(set->ctx);
}

static upc_status convert_set(const upc_set *set, Numeration numeration, upc_order order,
                              upc_set **result) {
    Context *ctx = set->ctx;
    const double since = seconds_now();
    Notation target = {numeration, order ? order : set->ordered ? set->order : UPC_ORDER_ANY};
    Dfa *dfa = NULL;
    if (target.numeration.digits < MIN_BASE || target.numeration.digits > MAX_BASE ||
        (unsigned)order > UPC_ORDER_MSD)
        fail(ctx, UPC_ERROR_INPUT, "a base is from 2 to 256, and an order is lsd or msd");
    else if (ok(ctx) && target.order)
        dfa = convert(ctx, set_of(set), target);
    else if (ok(ctx))
        dfa = convert_base(ctx, set_of(set), target.numeration, &target.order);
    if (ctx->failure.too_large)
        failure_append(ctx, ", in base %s and %s; try %s %s", numeration_name(numeration).text,
                       order_name(target.order), setting_name(ctx, UPC_SETTING_ORDER),
                       order_name(other_order(target.order)));
    message_step(ctx, "conversion", dfa ? dfa->states : 0, since);
    *result = set_like(set, dfa, target.order);
    if (*result) {
        (*result)->numeration = target.numeration;
        (*result)->ordered |= order != UPC_ORDER_ANY;
    }
    return end_call(ctx);
}

upc_status upc_set_convert(const upc_set *set, unsigned base, upc_order order, upc_set **result) {
    begin_call(set->ctx);
    return convert_set(set, base ? numeration_of_base(base) : set->numeration, order, result);
}

upc_status upc_set_convert_to(const upc_set *set, const char *numeration, upc_order order,
                              upc_set **result) {
    begin_call(set->ctx);
    Numeration target = set->numeration;
    if (numeration)
        read_numeration(set->ctx, numeration, &target);
    return convert_set(set, target, order, result);
}
