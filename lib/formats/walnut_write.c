/* Walnut's text format. */
#include "formats/numeration_text.h"
#include "formats/write.h"
#include "numeration/named.h"
#include "numeration/system.h"

void put_walnut_header(Output *out, upc_order order, const Numeration *numerations, size_t count) {
    for (size_t i = 0; i < count; i++)
        put_format(out, "%s_%s%s", order_name(order), numeration_word(numerations[i]).text,
                   i + 1 < count ? " " : "\n");
    for (size_t i = 0; i < count; i++) {
        if (!numerations[i].system || !numerations[i].system->path)
            continue;
        put_format(out, "# %s is ", numeration_word(numerations[i]).text);
        put_stamp(out, numerations[i]);
        put(out, "\n");
    }
}

void write_walnut(Output *out, const Subject *subject) {
    const Dfa *dfa = subject->set.dfa;
    put_walnut_header(out, subject->set.order, &subject->set.numeration, 1);
    for (uint32_t q = 0; q < dfa->states && ok(out->ctx); q++) {
        put(out, "\n");
        put_number(out, q);
        put(out, dfa_final(dfa, q) ? " 1\n" : " 0\n");
        for (uint32_t a = 0; a < dfa->letters; a++) {
            put_number(out, a);
            put(out, " -> ");
            put_number(out, dfa_row(dfa, q)[a]);
            put(out, "\n");
        }
    }
}
