#include "formats/condition_text.h"

#include <inttypes.h>
#include <stdlib.h>

#include "formats/up_text.h"

enum { LINE_COST = 72, MOST_SPREAD = 6 };

typedef struct Printer {
    Output *out;
    Signature signature;
    bool wrap;
} Printer;

/* The terms of one sign, or with 0 all of them, the positive first. Returns how many there are. */
static uint32_t put_terms(Output *out, Signature signature, const int64_t *coefficients, int sign) {
    const uint32_t arity = signature.tracks.count;
    uint32_t count = 0;
    for (uint32_t turn = 0; turn < 2 * arity; turn++) {
        const uint32_t track = turn < arity ? turn : turn - arity;
        const int64_t coefficient = coefficients[track];
        const int own = turn < arity ? 1 : -1;
        if (coefficient * own <= 0 || sign == -own)
            continue;
        const bool minus = sign == 0 && own < 0;
        put(out, count++ > 0 ? (minus ? " - " : " + ") : minus ? "-" : "");
        if (labs(coefficient) > 1)
            put_format(out, "%" PRId64 "*", labs(coefficient));
        put(out, signature.names[track]);
    }
    return count;
}

void put_sum(Output *out, Signature signature, const int64_t *coefficients) {
    put_terms(out, signature, coefficients, 0);
}

static uint32_t base_of(const Printer *p) {
    const uint32_t base = numeration_base(p->signature.tracks.numerations[0]);
    return base ? base : DEFAULT_BASE;
}

/* A constant that stands alone, or is added to what has been written. */
static void put_offset(const Printer *p, mpz_srcptr value, bool alone) {
    const Big magnitude = big_view(mpz_limbs_read(value), mpz_size(value));
    if (!alone && mpz_sgn(value) == 0)
        return;
    if (mpz_sgn(value) < 0) {
        put(p->out, alone ? "-" : " - ");
        put_big(p->out, &magnitude);
    } else {
        put(p->out, alone ? "" : " + ");
        put_constant(p->out, value, base_of(p));
    }
}

/* The negative terms go to the right. */
static void put_comparison(const Printer *p, const Condition *atom, const char *relation,
                           mpz_srcptr constant) {
    if (put_terms(p->out, p->signature, atom->coefficients, 1) == 0)
        put(p->out, "0");
    put(p->out, relation);
    put_offset(p, constant, put_terms(p->out, p->signature, atom->coefficients, -1) == 0);
}

/* Whether a bound reads better than its neighbour: it is 0, or round. */
static bool is_rounder(mpz_srcptr bound, mpz_srcptr other) {
    return mpz_divisible_ui_p(bound, 10) ||
           (!mpz_divisible_ui_p(other, 10) && mpz_cmpabs(bound, other) < 0 &&
            !(mpz_sgn(other) > 0 && mpz_popcount(other) == 1 && mpz_cmp_ui(other, 8) > 0));
}

static void put_bound(const Printer *p, const Condition *atom) {
    mpz_t last;
    mpz_init(last);
    mpz_sub_ui(last, atom->ranges.cuts, 1);
    if (is_rounder(last, atom->ranges.cuts))
        put_comparison(p, atom, atom->ranges.below ? " <= " : " > ", last);
    else
        put_comparison(p, atom, atom->ranges.below ? " < " : " >= ", atom->ranges.cuts);
    mpz_clear(last);
}

/* A sum that may be negative is raised until the list is not. */
static void put_listed(const Printer *p, const Condition *atom, bool natural) {
    Context *ctx = p->out->ctx;
    Arena arena = arena_open(ctx);
    Output term = output_open(ctx, NULL, NULL);
    Ranges ranges = atom->ranges;
    uint32_t terms = 0;
    for (uint32_t i = 0; i < atom->arity; i++)
        terms += atom->coefficients[i] != 0;
    const bool enclose = ranges_periodic(&ranges) && terms > 1;
    put(&term, enclose ? "(" : "");
    put_sum(&term, p->signature, atom->coefficients);
    put(&term, enclose ? ")" : "");
    if (!ranges_periodic(&ranges) && !natural && mpz_sgn(ranges.cuts) <= 0) {
        mpz_t shift;
        mpz_init(shift);
        mpz_ui_sub(shift, 1, ranges.cuts);
        put_offset(&(Printer){&term, p->signature, false}, shift, false);
        mpz_neg(shift, shift);
        const Big one = big_of(&arena, 1);
        ranges = ok(ctx) ? ranges_of_stride(&arena, &ranges, &one, shift) : ranges;
        mpz_clear(shift);
    }
    if (ok(ctx))
        put_term_in(p->out, term.pending.at, &ranges, base_of(p), p->wrap);
    output_close(&term);
    arena_close(&arena);
}

static void put_band(const Printer *p, const Condition *atom) {
    put(p->out, atom->ranges.below ? "not (" : "");
    put_offset(p, &atom->ranges.cuts[0], true);
    put(p->out, " <= ");
    put_sum(p->out, p->signature, atom->coefficients);
    put(p->out, " < ");
    put_offset(p, &atom->ranges.cuts[1], true);
    put(p->out, atom->ranges.below ? ")" : "");
}

static bool is_natural(const Printer *p, Condition atom) {
    bool natural = atom.ranges.count > 0 && !ranges_periodic(&atom.ranges);
    for (uint32_t i = 0; i < atom.arity && natural; i++)
        natural =
            atom.coefficients[i] == 0 ||
            (atom.coefficients[i] > 0 && !numeration_signed(p->signature.tracks.numerations[i]));
    return natural;
}

static void put_atom(const Printer *p, Condition atom) {
    const bool natural = is_natural(p, atom);
    if (natural)
        atom.ranges = ranges_on_naturals(atom.ranges);
    const Ranges *ranges = &atom.ranges;
    mpz_t width;
    mpz_init(width);
    if (ranges->count == 2)
        mpz_sub(width, &ranges->cuts[1], &ranges->cuts[0]);
    if (ranges->count == 0)
        put(p->out, ranges->below ? "true" : "false");
    else if (ranges_periodic(ranges) || ranges->count > 2 ||
             (natural && (ranges->count == 2 || mpz_cmp_ui(ranges->cuts, 1) == 0)))
        put_listed(p, &atom, natural);
    else if (ranges->count == 1)
        put_bound(p, &atom);
    else if (mpz_cmp_ui(width, 1) == 0)
        put_comparison(p, &atom, ranges->below ? " != " : " == ", ranges->cuts);
    else
        put_band(p, &atom);
    mpz_clear(width);
}

/* A few bounds on a difference read better than a list. They are the runs of its members, of which
 * one must hold, or else of its others, of which none may. */
static ConditionKind spread_as(const Printer *p, const Condition *atom) {
    const Ranges *ranges = &atom->ranges;
    if (ranges_periodic(ranges) || ranges->count <= 2 || ranges->count > MOST_SPREAD ||
        is_natural(p, *atom))
        return CONDITION_ATOM;
    const size_t inner =
        ranges->count % 2 == 1 && big_estimate(&ranges->cuts[1]) - big_estimate(ranges->cuts) > 1;
    return ranges_rise_at(ranges, inner) ? CONDITION_OR : CONDITION_AND;
}

static void put_runs(const Printer *p, const Condition *atom, ConditionKind kind) {
    const Ranges *ranges = &atom->ranges;
    const bool members = kind == CONDITION_OR;
    for (size_t i = 0; i < ranges->count;) {
        const bool is_first_ray = i == 0 && ranges->below == members;
        Condition run = *atom;
        run.ranges.cuts += i;
        run.ranges.count = is_first_ray ? 1 : MIN(ranges->count - i, 2);
        run.ranges.below = is_first_ray == members;
        put(p->out, i == 0 ? "" : members ? " or " : " and ");
        put_atom(p, run);
        i += run.ranges.count;
    }
}

static void put_part(const Printer *p, const Condition *condition, ConditionKind outer, int depth) {
    static const char *const WORDS[] = {
        [CONDITION_AND] = "and", [CONDITION_OR] = "or", [CONDITION_XOR] = "xor"};
    const ConditionKind kind =
        condition->kind == CONDITION_ATOM ? spread_as(p, condition) : condition->kind;
    if (kind == CONDITION_ATOM) {
        put_atom(p, *condition);
        return;
    }
    const bool enclose = depth > 0 && kind != outer;
    put(p->out, enclose ? "(" : "");
    if (condition->kind == CONDITION_ATOM)
        put_runs(p, condition, kind);
    for (size_t i = 0; i < condition->count && ok(p->out->ctx); i++) {
        if (i > 0 && p->wrap && condition->cost > LINE_COST)
            put_format(p->out, "\n%*s%s ", 4 + 2 * depth, "", WORDS[kind]);
        else if (i > 0)
            put_format(p->out, " %s ", WORDS[kind]);
        put_part(p, condition->parts[i], kind, depth + 1);
    }
    put(p->out, enclose ? ")" : "");
}

void put_condition(Output *out, Signature signature, const Condition *condition, bool wrap) {
    if (condition)
        put_part(&(Printer){out, signature, wrap}, condition, CONDITION_ATOM, 0);
}
