#include "formats/up_text.h"

#include <stdlib.h>

#include "periodic/simplify.h"

enum { SHORT_BITS = 36, SMALL = 1000, CHARACTERS_PER_LINE = 72 };

/* How tightly the surroundings bind. */
typedef enum Binding { IN_OR, IN_AND } Binding;

typedef struct Printer {
    Output *out;
    Arena arena;
    uint32_t base;
    bool wrap;
    const char *term;
} Printer;

/* Tries value = factor * root^exponent + offset, with a small factor and a small offset. */
static bool put_power(Output *out, mpz_srcptr value, uint64_t root, bool enclose) {
    long power = 1;
    while (power < (long)SMALL * SMALL)
        power *= (long)root;
    const long offset =
        ((long)mpz_fdiv_ui(value, (unsigned long)power) + power / 2) % power - power / 2;
    mpz_t factor;
    mpz_init_set_si(factor, -offset);
    mpz_add(factor, factor, value);
    const Big divisor = big_view(&root, 1);
    const unsigned long exponent = mpz_remove(factor, factor, &divisor);
    const bool is_short = mpz_cmp_ui(factor, SMALL) < 0 && labs(offset) < SMALL;
    const unsigned long small = mpz_get_ui(factor);
    mpz_clear(factor);
    if (!is_short)
        return false;
    enclose = enclose && (small > 1 || offset != 0);
    put(out, enclose ? "(" : "");
    if (small > 1)
        put_format(out, "%lu * ", small);
    put_format(out, "%u^%lu", (unsigned)root, exponent);
    if (offset != 0)
        put_format(out, " %c %ld", offset < 0 ? '-' : '+', labs(offset));
    put(out, enclose ? ")" : "");
    return true;
}

static void put_number_enclosed(Output *out, mpz_srcptr value, uint32_t base, bool enclose) {
    if (mpz_sizeinbase(value, 2) <= SHORT_BITS ||
        !(put_power(out, value, base, enclose) || put_power(out, value, 10, enclose) ||
          put_power(out, value, 2, enclose)))
        put_big(out, value);
}

void put_constant(Output *out, mpz_srcptr value, uint32_t base) {
    put_number_enclosed(out, value, base, false);
}

/* ---- One comparison or list ---- */

/* The members of a set among the naturals, or within one period, run by run. */
typedef struct Runs {
    const Ranges *ranges;
    size_t first; /* the index of the cut that ends the first run */
    size_t count;
} Runs;

static Runs runs_of(const Ranges *ranges) {
    const bool cut_at_zero = ranges->count > 0 && mpz_sgn(ranges->cuts) == 0;
    const size_t first = !ranges->below ? 1 : cut_at_zero ? 2 : 0;
    return (Runs){ranges, first, (ranges->count + 2 - first) / 2};
}

/* Stores the run's least and greatest members. False if it has no greatest. */
static bool run_at(Runs runs, size_t index, mpz_ptr low, mpz_ptr high) {
    const size_t end = runs.first + 2 * index;
    mpz_set_ui(low, 0);
    if (end > 0)
        mpz_set(low, &runs.ranges->cuts[end - 1]);
    mpz_sub_ui(high, end < runs.ranges->count ? &runs.ranges->cuts[end] : &runs.ranges->modulus, 1);
    return mpz_sgn(high) >= 0;
}

static void put_term(const Printer *p, const Ranges *ranges, const char *relation) {
    put_format(p->out, "%s%s", p->term, ranges_periodic(ranges) ? " % " : "");
    if (ranges_periodic(ranges))
        put_number_enclosed(p->out, &ranges->modulus, p->base, true);
    put(p->out, relation);
}

static void put_list(const Printer *p, Runs runs, mpz_ptr low, mpz_ptr high) {
    size_t line = 0;
    put(p->out, "{");
    for (size_t i = 0; i < runs.count && ok(p->out->ctx); i++) {
        const bool ends = run_at(runs, i, low, high);
        const bool breaks = p->wrap && line > CHARACTERS_PER_LINE;
        put(p->out, i == 0 ? "" : breaks ? ",\n    " : ", ");
        line = (breaks ? 0 : line) + 2 + mpz_sizeinbase(low, 10);
        put_constant(p->out, low, p->base);
        if (mpz_cmp(low, high) == 0)
            continue;
        put(p->out, "..");
        line += 2 + mpz_sizeinbase(high, 10);
        if (ends)
            put_constant(p->out, high, p->base);
    }
    put(p->out, "}");
}

static void put_interval(const Printer *p, Runs runs, mpz_ptr low, mpz_ptr high) {
    const bool ends = run_at(runs, 0, low, high) && runs.first < runs.ranges->count;
    if (ends && mpz_sgn(low) > 0) {
        put_constant(p->out, low, p->base);
        put(p->out, " <= ");
    }
    put_term(p, runs.ranges, ends ? " < " : " >= ");
    mpz_add_ui(high, high, 1);
    put_constant(p->out, ends ? high : low, p->base);
}

static bool is_point(Runs runs, mpz_ptr low, mpz_ptr high) {
    return runs.count == 1 && run_at(runs, 0, low, high) && mpz_cmp(low, high) == 0;
}

/* The set or its complement is listed, whichever is shorter. */
static void put_atom(const Printer *p, Ranges ranges) {
    ranges = ranges_on_naturals(ranges);
    const Ranges others = ranges_complement(ranges);
    const Runs runs[2] = {runs_of(&ranges), runs_of(&others)};
    mpz_t low;
    mpz_t high;
    mpz_inits(low, high, NULL);
    const bool point = is_point(runs[0], low, high);
    if (ranges.count == 0) {
        put_term(p, &ranges, ranges.below ? " >= 0" : " < 0");
    } else if (point || is_point(runs[1], low, high)) {
        put_term(p, &ranges, point ? " == " : " != ");
        put_constant(p->out, low, p->base);
    } else if (runs[0].count == 1) {
        put_interval(p, runs[0], low, high);
    } else {
        const bool negated =
            runs[1].count < runs[0].count || (runs[1].count == runs[0].count && ranges.below &&
                                              mpz_sgn(ranges.cuts) + !ranges_periodic(&ranges) > 0);
        put_term(p, &ranges, negated ? " not in " : " in ");
        put_list(p, runs[negated], low, high);
    }
    mpz_clears(low, high, NULL);
}

void put_term_in(Output *out, const char *term, const Ranges *ranges, uint32_t base, bool wrap) {
    put_atom(&(Printer){out, arena_open(out->ctx), base, wrap, term}, *ranges);
}

/* ---- Formulas ---- */

static void put_ranges(Printer *p, const Ranges *ranges, Binding binding);

static void put_patched(Printer *p, const Patched *patched, Binding binding) {
    const bool removes = patched->removed.count > 0;
    const bool adds = patched->added.count > 0;
    const bool constant = patched->coarse.count == 0;
    if (constant && (removes || adds)) {
        put_atom(p, adds ? patched->added : ranges_complement(patched->removed));
        return;
    }
    put(p->out, adds && binding == IN_AND ? "(" : "");
    put_ranges(p, &patched->coarse, removes ? IN_AND : adds ? IN_OR : binding);
    if (removes) {
        put(p->out, " and ");
        put_atom(p, ranges_complement(patched->removed));
    }
    if (adds) {
        put(p->out, " or ");
        put_atom(p, patched->added);
    }
    put(p->out, adds && binding == IN_AND ? ")" : "");
}

static void put_ranges(Printer *p, const Ranges *ranges, Binding binding) {
    Patched patched;
    if (simplify_residues(&p->arena, ranges, &patched))
        put_patched(p, &patched, binding);
    else
        put_atom(p, *ranges);
}

/* Sorts the flips into those that add and those that remove. False if a run does both. */
static bool sort_flips(Printer *p, const Ranges *pure, const Ranges *flips, Patched *patched) {
    Cuts kinds[2] = {{0}, {0}};
    mpz_t next;
    mpz_init(next);
    bool sorted = true;
    for (size_t i = 0; i + 1 < flips->count && sorted; i += 2) {
        const Big *run = flips->cuts + i;
        sorted = !ranges_next_cut(pure, run, next) || mpz_cmp(next, run + 1) >= 0;
        Cuts *kind = &kinds[ranges_contain(pure, run)];
        (void)(VEC_PUSH(p->out->ctx, *kind, run[0]) && VEC_PUSH(p->out->ctx, *kind, run[1]));
    }
    mpz_clear(next);
    patched->coarse = *pure;
    patched->added = ranges_from_cuts(&p->arena, &kinds[0], false, NULL);
    patched->removed = ranges_from_cuts(&p->arena, &kinds[1], false, NULL);
    return sorted;
}

static void put_flipped(Printer *p, const Ranges *pure, const Ranges *flips) {
    Patched patched;
    if (sort_flips(p, pure, flips, &patched)) {
        put_patched(p, &patched, IN_OR);
        return;
    }
    put_ranges(p, pure, IN_AND);
    put(p->out, " xor ");
    put_atom(p, *flips);
}

/* A periodic piece is said to start at its first member, and needs no start after a full one. */
static Ranges bounds_of(Printer *p, const Description *description, size_t index) {
    const Piece *piece = &description->pieces[index];
    const Ranges *first = &description->pieces[0].ranges;
    mpz_t start;
    mpz_init_set(start, &piece->start);
    if (ranges_periodic(&piece->ranges) && index == 1 && first->count == 0 && first->below)
        mpz_set_ui(start, 0);
    else if (ranges_periodic(&piece->ranges) && index > 0 && !ranges_contain(&piece->ranges, start))
        ranges_next_cut(&piece->ranges, &piece->start, start);
    const Ranges bounds =
        ranges_interval(&p->arena, start, index + 1 < description->count ? &piece[1].start : NULL);
    mpz_clear(start);
    return ranges_on_naturals(bounds);
}

/* The pieces that have no period are gathered into one list. */
static void put_pieces(Printer *p, const Description *description) {
    Ranges listed[MOST_PIECES];
    size_t lists = 0;
    const char *separator = "";
    for (size_t i = 0; i < description->count; i++) {
        const Ranges both[] = {description->pieces[i].ranges, bounds_of(p, description, i)};
        if (!ranges_periodic(&both[0])) {
            listed[lists++] = ranges_combine(&p->arena, both, 2, true);
            continue;
        }
        const bool bounded = both[1].count > 0 || !both[1].below;
        put(p->out, separator);
        put_ranges(p, &both[0], bounded ? IN_AND : IN_OR);
        if (bounded) {
            put(p->out, " and ");
            put_atom(p, both[1]);
        }
        separator = " or ";
    }
    const Ranges rest = ranges_combine(&p->arena, listed, lists, false);
    if (rest.count > 0 || rest.below || !*separator) {
        put(p->out, separator);
        put_atom(p, rest);
    }
}

void put_description(Output *out, const char *term, const Description *description, uint32_t base,
                     bool wrap) {
    Printer printer = {out, arena_open(out->ctx), base, wrap, term};
    if (description->flips.count > 0)
        put_flipped(&printer, &description->pieces[0].ranges, &description->flips);
    else
        put_pieces(&printer, description);
    arena_close(&printer.arena);
}
