/* The integer bases, in which every word is a spelling. */
#include "numeration/carries.h"
#include "numeration/congruence.h"
#include "numeration/family.h"
#include "numeration/threshold.h"

static Dfa *base_ranges(Context *ctx, Notation notation, const Ranges *ranges) {
    return ranges_periodic(ranges) ? congruence_dfa(ctx, notation, ranges)
                                   : intervals_dfa(ctx, notation, ranges);
}

const Family BASE_FAMILY = {.ranges = base_ranges, .linear = carries_dfa};

Numeration numeration_of_base(uint32_t base) {
    return (Numeration){&BASE_FAMILY, base, NULL};
}
