/* The integer bases, in which every word is a spelling. */
#include "numeration/carries.h"
#include "numeration/congruence.h"
#include "numeration/family.h"
#include "numeration/threshold.h"

static Dfa *base_ranges(Context *ctx, Notation notation, const Ranges *ranges) {
    return ranges_periodic(ranges) ? congruence_dfa(ctx, notation, ranges)
                                   : intervals_dfa(ctx, notation, ranges);
}

static bool base_spell(Context *ctx, Numeration numeration, mpz_srcptr value, Digits *digits) {
    return big_to_digits(ctx, value, numeration.digits, digits);
}

static bool base_value(Context *ctx, Numeration numeration, const uint8_t *digits, size_t count,
                       mpz_ptr value) {
    big_from_digits(value, digits, count, numeration.digits);
    return ok(ctx);
}

static const Family BASE = {base_spell, base_value, base_ranges, carries_dfa};

Numeration numeration_of_base(uint32_t base) {
    return (Numeration){&BASE, base, NULL};
}
