/* Walnut's text format. */
#include "formats/write.h"

void write_walnut(Output *out, const Subject *subject) {
    const Dfa *dfa = subject->set.dfa;
    put_format(out, "%s_%u\n", order_name(subject->set.order), dfa->letters);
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
