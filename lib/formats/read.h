/* The readers of automaton files. */
#ifndef UPC_FORMATS_READ_H
#define UPC_FORMATS_READ_H

#include "automaton/nfa.h"
#include "support/source.h"

/* An automaton of words, as its file has it. Set the first two fields and zero the rest. */
typedef struct Machine {
    uint32_t expected_base; /* for a file that states none; 0 if it is to be guessed */
    bool keep_outputs;

    Nfa nfa; /* its letters are the base */
    upc_order order;
    size_t base_line;     /* where the file states its base, or 0 */
    VEC(int64_t) outputs; /* of a Walnut file's states */
} Machine;

typedef struct XmlFormat XmlFormat;

void machine_free(Context *ctx, Machine *machine);

bool is_walnut(const Source *source);
bool read_walnut(Context *ctx, const Source *source, Machine *machine);

/* The value of 0-9 and a-z in either case, or NONE. */
uint32_t digit_value(char character);

#endif
