/* The public way to write a set. */
#include "api/internal.h"
#include "catalog/catalog.h"
#include "periodic/convert.h"

/* A C table is msd unless that has this many times the states of lsd, and more than a few. */
enum { FAR_LARGER = 16, FEW_STATES = 4096, BYTES_PER_SUBSET = 256, SPARE_BYTES = 16 << 20 };

const upc_format_info *upc_format_at(size_t index) {
    const Format *format = named_format(index);
    return format ? &format->info : NULL;
}

Wish format_wish(upc_format format) {
    const Format *row = format_of(format);
    return row ? (Wish){row->order, row->firm} : (Wish){UPC_ORDER_ANY, false};
}

/* Null, with no failure, if the result is far larger than the set's automaton. Memory is bounded
 * too, as a reversal can spend far more on its subsets than on its states. */
static Dfa *try_to_convert(Context *ctx, Set set, Notation target) {
    const uint64_t max_states = ctx->max_states;
    const int64_t max_memory = memory_limit(ctx);
    const uint64_t states = MAX((uint64_t)set.dfa->states * FAR_LARGER, FEW_STATES);
    const uint64_t bytes =
        states * (row_bytes(target.numeration.digits) + BYTES_PER_SUBSET) + SPARE_BYTES;
    ctx->max_states = MIN(max_states, states);
    ctx->max_memory = MIN(max_memory, ctx->memory + (int64_t)bytes);
    Dfa *dfa = convert(ctx, set, target);
    ctx->max_states = max_states;
    ctx->max_memory = max_memory;
    context_recover(ctx);
    return dfa;
}

Dfa *dfa_for_format(const upc_set *set, upc_format format, upc_order *order) {
    Context *ctx = set->ctx;
    const Wish wish = format_wish(format);
    const Notation target = {set->numeration,
                             set->ordered || !wish.order ? set->order : wish.order};
    Dfa *dfa =
        wish.firm ? convert(ctx, set_of(set), target) : try_to_convert(ctx, set_of(set), target);
    if (ctx->failure.too_large)
        failure_append(ctx, ", in %s, which this format prefers; try %s %s",
                       order_name(target.order), setting_name(ctx, UPC_SETTING_ORDER),
                       order_name(set->order));
    *order = dfa ? target.order : set->order;
    return dfa ? dfa : dfa_share(set->dfa);
}

static bool can_write(Context *ctx, const Verdict *verdict, const Format *format, bool pascal) {
    if (!format)
        return fail(ctx, UPC_ERROR_INPUT, "there is no such format");
    if (pascal && !format->any_automaton)
        return fail(ctx, UPC_ERROR_INPUT,
                    "%s is for pictures and automaton files, not for C or .up",
                    setting_name(ctx, UPC_SETTING_PASCAL));
    if (pascal && !numeration_base(verdict->set.numeration))
        return fail(ctx, UPC_ERROR_INPUT,
                    "%s needs a base from 2 to 256: the paper builds Pascal automata in no other",
                    setting_name(ctx, UPC_SETTING_PASCAL));
    if (!verdict->periodic && (pascal || format->only_periodic))
        return fail(ctx, UPC_ERROR_INPUT, "this set is not periodic (%s fails), so it has no %s",
                    verdict->condition,
                    pascal ? "construction from Pascal automata"
                           : "formula of congruences to write as .up");
    return true;
}

static void write_set(Output *out, const upc_set *set, upc_format format,
                      const upc_write_options *options) {
    Context *ctx = set->ctx;
    const Verdict *verdict = verdict_of(set);
    if (!verdict || !can_write(ctx, verdict, format_of(format), options->pascal))
        return;
    Subject subject = {.verdict = verdict,
                       .name = set->name,
                       .file = set->file,
                       .text = set->text.text,
                       .named = set->named,
                       .ordered = set->ordered,
                       .format = format,
                       .options = options};
    Construction construction = {.keys = interner_open(ctx, 0)};
    Dfa *canonical = NULL;
    if (!options->pascal) {
        canonical = dfa_canonical(ctx, set->dfa);
        subject.set = with_dfa(set_of(set), canonical);
    } else if (construction_open(ctx, set_of(set), verdict, &construction)) {
        subject.set = (Set){construction.dfa, UPC_ORDER_LSD, set->numeration};
        subject.construction = &construction;
    }
    if (ok(ctx))
        format_of(format)->write(out, &subject);
    dfa_free(ctx, canonical);
    construction_close(ctx, &construction);
}

upc_status upc_set_write(const upc_set *set, upc_format format, const upc_write_options *options,
                         upc_sink *sink, void *data) {
    Context *ctx = set->ctx;
    begin_call(ctx);
    const double since = seconds_now();
    const upc_write_options chosen = options ? *options : (upc_write_options){0};
    check_reserved(ctx, chosen.reserved, COUNT_OF(chosen.reserved));
    if (!sink)
        fail(ctx, UPC_ERROR_INPUT, "there is no sink to write to");
    upc_order order = set->order;
    Dfa *dfa = chosen.pascal ? NULL : dfa_for_format(set, format, &order);
    upc_set *turned = order != set->order ? set_like(set, dfa_share(dfa), order) : NULL;
    dfa_free(ctx, dfa);
    Output out = output_open(ctx, sink, data);
    if (ok(ctx))
        write_set(&out, turned ? turned : set, format, &chosen);
    output_close(&out);
    message_step(ctx, "write", (turned ? turned : set)->dfa->states, since);
    upc_set_free(turned);
    return end_call(ctx);
}
