#include "numeration/family.h"

#include <inttypes.h>

uint32_t numeration_base(Numeration numeration) {
    return numeration.family == &BASE_FAMILY ? numeration.digits : 0;
}

bool numeration_equal(Numeration left, Numeration right) {
    return left.family == right.family && left.digits == right.digits && left.data == right.data;
}

bool numeration_signed(Numeration numeration) {
    (void)numeration;
    return false;
}

NumerationName numeration_name(Numeration numeration) {
    NumerationName name;
    (void)snprintf(name.text, sizeof name.text, "%" PRIu32, numeration.digits);
    return name;
}

Dfa *spellings_dfa(Context *ctx, Notation notation) {
    const Family *family = notation.numeration.family;
    return family->spellings ? family->spellings(ctx, notation) : NULL;
}

Dfa *ranges_dfa(Context *ctx, Notation notation, const Ranges *ranges) {
    Arena arena = arena_open(ctx);
    const Ranges reduced = ranges_reduce(&arena, *ranges);
    Dfa *dfa = notation.numeration.family->ranges(ctx, notation, &reduced);
    arena_close(&arena);
    return dfa;
}
