/* The table of formats. A new format is a file with its reader or writer, and a row here. The table
 * has a layer of its own because it names the C generator too, which is built on formats/. */
#ifndef UPC_CATALOG_CATALOG_H
#define UPC_CATALOG_CATALOG_H

#include "formats/read.h"
#include "formats/write.h"

typedef struct Format {
    upc_format_info info; /* zero if it is only read; with no name if it only goes with another */

    void (*write[KINDS])(Output *out, const Subject *subject); /* null for a kind that it lacks */
    upc_order order;    /* that it prefers, where none is stated */
    bool firm;          /* even if the automaton is far larger that way */
    bool any_automaton; /* it can show one that is not minimal, such as a construction */
    bool only_periodic; /* or for a relation, definable */

    /* A format that is read has the first two, or else the third. */
    SourceTest *recognizes;
    bool (*read)(Context *ctx, const Source *source, Machine *machine);
    const XmlFormat *markup;
} Format;

/* Null if no format is written under that number. */
const Format *format_of(upc_format format);
/* The formats that have names, in turn; null past the last. */
const Format *named_format(size_t index);

/* Whether the text is an automaton and not a specification. */
bool is_machine(const Source *source);
/* Free the machine even after a failure, which points into the source. */
bool read_machine(Context *ctx, const Source *source, Machine *machine);

#endif
