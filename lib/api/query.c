/* The public questions that are asked of every kind of result. */
#include <string.h>

#include "api/internal.h"

bool import_number(Context *ctx, const char *text, bool is_signed, mpz_ptr number) {
    const char *digits = text + (is_signed && text[0] == '-');
    return (digits[strspn(digits, "0123456789")] == '\0' && mpz_set_str(number, text, 10) == 0 &&
            ok(ctx)) ||
           fail(ctx, UPC_ERROR_INPUT, "\"%.40s\" is not %s in decimal", text,
                is_signed ? "an integer" : "a natural number");
}

/* Null if it is empty. The output is closed. */
static char *export_output(Output *out) {
    char *text =
        out->pending.count > 0 && ok(out->ctx) ? export_text(out->ctx, out->pending.at) : NULL;
    output_close(out);
    return text;
}

upc_status upc_set_formula(const upc_set *set, char **formula) {
    begin_call(set->ctx);
    Output text = output_open(set->ctx, NULL, NULL);
    kind_of(set)->formula(set, &text);
    *formula = export_output(&text);
    return end_call(set->ctx);
}

upc_status upc_set_contains(const upc_set *set, const char *number, bool *member) {
    begin_call(set->ctx);
    *member = kind_of(set)->contains(set, number);
    return end_call(set->ctx);
}

upc_status upc_set_count(const upc_set *set, const char *bound, char **count) {
    Context *ctx = set->ctx;
    begin_call(ctx);
    mpz_t limit;
    mpz_t members;
    mpz_inits(limit, members, NULL);
    if (import_number(ctx, bound, false, limit))
        kind_of(set)->count(set, limit, members);
    *count = export_number(ctx, members);
    mpz_clears(limit, members, NULL);
    return end_call(ctx);
}

upc_status upc_set_nth(const upc_set *set, const char *k, char **member) {
    Context *ctx = set->ctx;
    begin_call(ctx);
    Output text = output_open(ctx, NULL, NULL);
    mpz_t place;
    mpz_init(place);
    if (import_number(ctx, k, false, place) && mpz_sgn(place) == 0)
        fail(ctx, UPC_ERROR_INPUT, "members are counted from 1");
    mpz_sub_ui(place, place, 1);
    if (ok(ctx))
        kind_of(set)->nth(set, place, &text);
    mpz_clear(place);
    *member = export_output(&text);
    return end_call(ctx);
}

upc_status upc_set_list(const upc_set *set, upc_list list, upc_visitor *visitor, void *data) {
    begin_call(set->ctx);
    kind_of(set)->list(set, list, visitor, data);
    return end_call(set->ctx);
}

upc_status upc_set_compare(const upc_set *left, const upc_set *right, char **least) {
    Output text = output_open(left->ctx, NULL, NULL);
    if (begin_pair(left, right))
        kind_of(left)->compare(left, right, &text);
    *least = export_output(&text);
    return end_call(left->ctx);
}
