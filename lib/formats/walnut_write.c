/* Walnut's text format. */
#include <string.h>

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

static void put_moves(Output *out, const Flat *flat, uint32_t state) {
    const Tracks tracks = flat->relation.tracks;
    uint8_t letter[MAX_LAYERS];
    memset(letter, 0, tracks.count);
    do {
        for (uint32_t track = 0; track < tracks.count; track++) {
            put_number(out, letter[track]);
            put(out, track + 1 < tracks.count ? " " : " -> ");
        }
        put_number(out, flat_move(flat, state, letter));
        put(out, "\n");
    } while (next_letter(tracks, letter) && ok(out->ctx));
}

void write_walnut(Output *out, const Subject *subject) {
    const Flat *flat = &subject->flat;
    const Tracks tracks = flat->relation.tracks;
    if (!allow_listing(out->ctx, flat))
        return;
    put_walnut_header(out, tracks.order, tracks.numerations, tracks.count);
    for (uint32_t q = 0; q < flat->states && ok(out->ctx); q++) {
        put(out, "\n");
        put_number(out, q);
        put(out, flat_final(flat, q) ? " 1\n" : " 0\n");
        put_moves(out, flat, q);
    }
}
