/* The public questions about sets. */
#include <string.h>

#include "api/internal.h"
#include "formats/up_text.h"
#include "periodic/compare.h"
#include "periodic/queries.h"

enum { FORMULA_CUTS = 400, FORMULA_LENGTH = 2000, FORMULA_BITS = 1 << 14 };

const Verdict *verdict_of(const upc_set *set) {
    Findings *findings = set->findings;
    if (!findings->decided &&
        !(findings->decided = decide(set->ctx, set_of(set), &findings->verdict)))
        verdict_close(&findings->verdict);
    return ok(set->ctx) ? &findings->verdict : NULL;
}

upc_status upc_set_verdict(const upc_set *set, const upc_verdict **verdict) {
    begin_call(set->ctx);
    Verdict *found = &set->findings->verdict;
    upc_verdict *published = &set->findings->published;
    if (verdict_of(set) && !published->residue_count) {
        *published = (upc_verdict){.periodic = found->periodic,
                                   .finite = verdict_finite(found),
                                   .condition = found->condition,
                                   .reason = found->reason,
                                   .fault_states = found->fault_states.at,
                                   .fault_count = found->fault_states.count};
        if (found->periodic) {
            published->period = big_to_decimal(&found->arena, &found->period);
            published->threshold = big_to_decimal(&found->arena, &found->threshold);
            published->residue_count = big_to_decimal(&found->arena, &found->residue_count);
        }
    }
    *verdict = ok(set->ctx) ? published : NULL;
    return end_call(set->ctx);
}

upc_status upc_set_formula(const upc_set *set, char **formula) {
    Context *ctx = set->ctx;
    begin_call(ctx);
    const Verdict *verdict = verdict_of(set);
    Arena arena = arena_open(ctx);
    Output text = output_open(ctx, NULL, NULL);
    Description description;
    if (verdict && verdict->periodic &&
        mpz_sizeinbase(&verdict->period, 2) + mpz_sizeinbase(&verdict->threshold, 2) <=
            FORMULA_BITS &&
        describe(&arena, set_of(set), verdict, FORMULA_CUTS, &description))
        put_formula(&text, &description, set->dfa->letters, false);
    *formula = text.pending.count > 0 && text.pending.count <= FORMULA_LENGTH
                   ? export_text(ctx, text.pending.at)
                   : NULL;
    output_close(&text);
    arena_close(&arena);
    return end_call(ctx);
}

static bool import_number(Context *ctx, const char *text, mpz_ptr number) {
    return (text[strspn(text, "0123456789")] == '\0' && mpz_set_str(number, text, 10) == 0 &&
            ok(ctx)) ||
           fail(ctx, UPC_ERROR_INPUT, "\"%.40s\" is not a natural number in decimal", text);
}

upc_status upc_set_contains(const upc_set *set, const char *number, bool *member) {
    begin_call(set->ctx);
    mpz_t value;
    mpz_init(value);
    *member = import_number(set->ctx, number, value) && set_contains(set->ctx, set_of(set), value);
    mpz_clear(value);
    return end_call(set->ctx);
}

upc_status upc_set_count(const upc_set *set, const char *bound, char **count) {
    Context *ctx = set->ctx;
    begin_call(ctx);
    mpz_t limit;
    mpz_t members;
    mpz_inits(limit, members, NULL);
    if (import_number(ctx, bound, limit) && verdict_of(set))
        count_members(ctx, set_of(set), verdict_of(set), limit, members);
    *count = export_number(ctx, members);
    mpz_clears(limit, members, NULL);
    return end_call(ctx);
}

typedef struct Relay {
    upc_visitor *visitor;
    void *data;
    Output text; /* of the latest number */
    mpz_t latest;
} Relay;

/* False if the sum has more digits. */
static bool add_to_decimal(Bytes *text, unsigned long addend) {
    for (size_t place = text->count; place-- > 0 && addend > 0; addend /= 10) {
        addend += (unsigned long)(text->at[place] - '0');
        text->at[place] = (char)('0' + addend % 10);
    }
    return addend == 0;
}

/* Converting a huge number costs far more than adding a small step to the one before. */
static bool relay_number(void *data, mpz_srcptr number) {
    Relay *relay = data;
    mpz_sub(relay->latest, number, relay->latest);
    if (relay->text.pending.count == 0 || !mpz_fits_slong_p(relay->latest) ||
        !add_to_decimal(&relay->text.pending, mpz_get_ui(relay->latest))) {
        relay->text.pending.count = 0;
        put_big(&relay->text, number);
    }
    mpz_set(relay->latest, number);
    return ok(relay->text.ctx) && relay->visitor(relay->data, relay->text.pending.at);
}

upc_status upc_set_list(const upc_set *set, upc_list list, upc_visitor *visitor, void *data) {
    Context *ctx = set->ctx;
    begin_call(ctx);
    const Verdict *verdict = verdict_of(set);
    Relay relay = {.visitor = visitor, .data = data, .text = output_open(ctx, NULL, NULL)};
    mpz_init(relay.latest);
    if ((unsigned)list > UPC_LIST_EXCEPTIONS)
        fail(ctx, UPC_ERROR_INPUT, "there is no such list");
    else if (verdict && !verdict->periodic && list != UPC_LIST_MEMBERS)
        fail(ctx, UPC_ERROR_INPUT, "a set that is not periodic has no residues or exceptions");
    else if (verdict)
        visit_list(ctx, set_of(set), verdict, list, relay_number, &relay);
    mpz_clear(relay.latest);
    output_close(&relay.text);
    return end_call(ctx);
}

upc_status upc_set_compare(const upc_set *left, const upc_set *right, char **least) {
    mpz_t number;
    mpz_init(number);
    const bool differ =
        begin_pair(left, right) && least_difference(left->ctx, set_of(left), set_of(right), number);
    *least = differ ? export_number(left->ctx, number) : NULL;
    mpz_clear(number);
    return end_call(left->ctx);
}
