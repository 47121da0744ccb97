#include "harness/sets.h"

#include <stdarg.h>
#include <stdlib.h>

#include "harness/oracle.h"

upc_set *compiled(unsigned base, upc_order order, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    (void)vfprintf(stream, format, arguments);
    (void)fclose(stream);
    va_end(arguments);
    const upc_options options = {.base = base, .order = order};
    upc_set *set = NULL;
    upc_compile_text(ctx, NULL, text, length, &options, &set);
    free(text);
    return set;
}

upc_set *set_from(Dfa *dfa, upc_order order) {
    char name[] = "made";
    const Numeration numeration = numeration_of_base(dfa ? dfa->letters : 0);
    Signature signature = {{1, order, &numeration}, (const char *const[]){"n"}};
    const upc_set model = {
        .ctx = ctx, .signature = &signature, .ordered = true, .name = name, .file = name};
    return set_like(&model, dfa, order);
}

static bool write_stream(void *stream, const char *bytes, size_t length) {
    return fwrite(bytes, 1, length, stream) == length;
}

char *written(const upc_set *set, upc_format format, const upc_write_options *options) {
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    const upc_status status = upc_set_write(set, format, options, write_stream, stream);
    (void)fclose(stream);
    if (status == UPC_OK)
        return text;
    free(text);
    return NULL;
}

bool same_automaton(const upc_set *left, const upc_set *right) {
    if (!left || !right || left->order != right->order)
        return false;
    Dfa *tables[] = {dfa_canonical(ctx, left->dfa), dfa_canonical(ctx, right->dfa)};
    const bool same = tables[0] && tables[1] && dfa_identical(tables[0], tables[1]);
    dfa_free(ctx, tables[0]);
    dfa_free(ctx, tables[1]);
    return same;
}

const char *random_periodic_text(void) {
    static const char *const joins[] = {" and ", " or ", " xor "};
    static char text[512];
    size_t length = 0;
    for (uint32_t atoms = 1 + random_below(4); atoms > 0; atoms--) {
        uint32_t modulus = 0;
        while (modulus == 0 || RANDOM_PERIOD % modulus != 0)
            modulus = 1 + random_below(random_below(2) ? 40 : 400);
        const uint32_t kind = random_below(6);
        const uint32_t low = random_below(kind < 3 ? modulus : RANDOM_THRESHOLD / 2);
        const uint32_t high = low + random_below(kind % 3 == 0 ? 1 : RANDOM_THRESHOLD / 2);
        if (kind < 3)
            length +=
                (size_t)snprintf(text + length, sizeof text - length, "n %% %u in {%u..%u, %u}",
                                 modulus, low, high, random_below(2 * modulus));
        else
            length += (size_t)snprintf(text + length, sizeof text - length, "n %sin {%u..%u}",
                                       kind == 4 ? "not " : "", low, high);
        length += (size_t)snprintf(text + length, sizeof text - length, "%s",
                                   atoms > 1 ? joins[random_below(3)] : "");
    }
    return text;
}

uint32_t random_base(void) {
    static const uint32_t bases[] = {2, 2, 2, 3, 3, 4, 5, 6, 7, 8, 10, 10, 12, 16};
    return bases[random_below(COUNT_OF(bases))];
}

upc_order random_order(void) {
    return random_below(2) ? UPC_ORDER_LSD : UPC_ORDER_MSD;
}
