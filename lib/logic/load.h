/* Automaton files as sets and sequences. */
#ifndef UPC_LOGIC_LOAD_H
#define UPC_LOGIC_LOAD_H

#include "catalog/catalog.h"
#include "numbers/relation.h"
#include "numeration/ranges.h"

typedef struct Loaded {
    Source *source; /* only its name is kept */
    Machine machine;
    Dfa *table; /* if the machine is deterministic, or has several tracks; its moves are then freed
                 */
    Numeration numeration; /* the file's own */
    upc_order order;
    bool padded;
    VEC(int64_t) values; /* of a sequence, ascending; 0 is among them if it can occur */
    /* The first number on which the two readings differ, as each order's lane found it. */
    char *difference[2];
    bool noted;
    struct Loaded *next;
} Loaded;

static inline Tracks loaded_tracks(const Loaded *loaded) {
    return loaded->machine.tracks > 1
               ? (Tracks){loaded->machine.tracks, loaded->order, loaded->machine.numerations}
               : (Tracks){1, loaded->order, &loaded->numeration};
}

/* How a file is to be read; zeros for the defaults. */
typedef struct Reading {
    Numeration base; /* for a file that states none */
    bool same_base;  /* it is an error if the file states another */
    upc_order order;
    bool padded;
    bool sequence;
} Reading;

/* Takes over the source, and puts the result at the head of `list`, even after a failure. */
Loaded *load(Context *ctx, Source *source, Reading reading, Loaded **list);
void loaded_free_all(Context *ctx, Loaded *list);

/* Ends a failure that says "this is", where the input and the options differ on the base. */
void advise_conversion(Context *ctx, Numeration stated, Numeration asked);

/* The file's set, or for a sequence the indices at which its value is in `values`. */
Dfa *loaded_dfa(Context *ctx, Loaded *loaded, const Ranges *values, Notation notation);
/* The same for a file with several tracks. */
Dfa *loaded_relation(Context *ctx, Loaded *loaded, Tracks tracks);
/* Sends the note about the two readings, once, for each file that has been found to need it. */
void loaded_send_notes(Context *ctx, Loaded *list);

#endif
