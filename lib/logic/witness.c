#include "logic/witness.h"

#include <math.h>

#include "logic/atom.h"

static void add_witness(Formulas *f, Witnesses *list, const Term *value, Ref condition) {
    const Witness witness = {value, condition};
    if (value)
        (void)VEC_PUSH(f->ctx, *list, witness);
}

static Big magnitude_of(const Summand *summand) {
    return big_view(mpz_limbs_read(&summand->coefficient), mpz_size(&summand->coefficient));
}

/* For the term c * x + t, the u such that x = u / |c| is the greatest x with which the term is at
 * least `cut` if c < 0, and less than it if c > 0. */
static const Term *distance_to(Formulas *f, const Term *term, const Summand *x, mpz_srcptr cut) {
    const Term *t =
        term_subtract(f, term, term_scale(f, term_of_factor(f, x->factor), &x->coefficient));
    const Term *above = term_subtract(f, t, term_constant(f, cut));
    return mpz_sgn(&x->coefficient) < 0 ? above : term_subtract(f, term_of_int(f, -1), above);
}

/* ---- Windows ---- */

/* Stores ranges that begin and end at cuts, and returns the variable's summand; or null. */
static const Summand *read_window(Formulas *f, Ref window, Variable variable, Ranges *ranges) {
    const Term *term = node_of(f, window)->term;
    if (!atom_ranges(f, window, ranges) || !ranges_bounded(ranges))
        return NULL;
    const Summand *x = term_linear_in(term, variable);
    if (x && ranges->below && term_natural(term)) {
        const Big zero = big_view(NULL, 0);
        const Ranges both[] = {*ranges, ranges_interval(&f->arena, &zero, NULL)};
        *ranges = ranges_combine(&f->arena, both, 2, true);
    }
    return ranges->below ? NULL : x;
}

double count_in_window(Formulas *f, Ref window, Variable variable) {
    Ranges ranges;
    const Summand *x = read_window(f, window, variable, &ranges);
    if (!x)
        return INFINITY;
    const Big step = magnitude_of(x);
    double count = 0;
    mpz_t width;
    mpz_init(width);
    for (size_t i = 0; i < ranges.count; i += 2) {
        mpz_sub(width, &ranges.cuts[i + 1], &ranges.cuts[i]);
        mpz_cdiv_q(width, width, &step);
        count += big_estimate(width);
    }
    mpz_clear(width);
    return count;
}

/* The greatest value leaves the term u % |c| from one end of its run, and each less |c| further. */
void list_in_window(Formulas *f, Ref window, Variable variable, Witnesses *list) {
    Ranges ranges;
    const Summand *x = read_window(f, window, variable, &ranges);
    if (!x)
        return;
    const Big step = magnitude_of(x);
    mpz_t room;
    mpz_init(room);
    for (size_t i = 0; i < ranges.count; i += 2) {
        const Term *u = distance_to(f, node_of(f, window)->term, x,
                                    &ranges.cuts[i + (mpz_sgn(&x->coefficient) > 0)]);
        const Term *value = term_quotient(f, u, &step);
        const Term *slack = term_remainder(f, u, &step);
        for (mpz_sub(room, &ranges.cuts[i + 1], &ranges.cuts[i]); mpz_sgn(room) > 0 && ok(f->ctx);
             mpz_sub(room, room, &step)) {
            add_witness(f, list, value,
                        atom_test(f, slack, ranges_interval(&f->arena, NULL, room)));
            value = term_subtract(f, value, term_of_int(f, 1));
        }
    }
    mpz_clear(room);
}

/* ---- From below ---- */

/* All congruences repeat when the variable grows by `period`. So its least solution is less than
 * a period past 0, or past a value at which some other atom turns in the formula's favour. */
typedef struct Survey {
    Formulas *f;
    Variable variable;
    double most;
    mpz_t period;
    Witnesses *turns;
} Survey;

enum { WANTED_FALSE = 1, WANTED_TRUE = 2, WANTED_EITHER = 3 };

static bool survey_atom(Survey *s, const Node *atom, unsigned wanted) {
    Formulas *f = s->f;
    const Summand *x = term_linear_in(atom->term, s->variable);
    if (!x)
        return false;
    const Big step = magnitude_of(x);
    if (ranges_periodic(&atom->ranges)) {
        mpz_t own;
        mpz_init(own);
        mpz_gcd(own, &atom->ranges.modulus, &step);
        mpz_divexact(own, &atom->ranges.modulus, own);
        mpz_lcm(s->period, s->period, own);
        mpz_clear(own);
    }
    for (size_t i = 0; !ranges_periodic(&atom->ranges) && i < atom->ranges.count &&
                       (double)s->turns->count <= s->most;
         i++) {
        const bool becomes_true =
            ranges_rise_at(&atom->ranges, i) == (mpz_sgn(&x->coefficient) > 0);
        if (wanted & (becomes_true ? WANTED_TRUE : WANTED_FALSE))
            add_witness(
                f, s->turns,
                term_add(
                    f,
                    term_quotient(f, distance_to(f, atom->term, x, &atom->ranges.cuts[i]), &step),
                    term_of_int(f, 1)),
                REF_TRUE);
    }
    return big_estimate(s->period) * (double)s->turns->count <= s->most;
}

static bool survey(Survey *s, Ref ref, unsigned wanted) {
    const Node *node = node_of(s->f, ref);
    if (!mentions(node, s->variable))
        return true;
    if (is_negated(ref) && wanted != WANTED_EITHER)
        wanted ^= WANTED_EITHER;
    if (node->kind == NODE_ATOM)
        return survey_atom(s, node, wanted);
    bool few = node->kind != NODE_CALL && charge(s->f->ctx, 16);
    for (uint32_t i = 0; i < node->operand_count && few; i++)
        few = survey(s, node->operands[i], node->kind == NODE_XOR ? WANTED_EITHER : wanted);
    return few;
}

bool list_from_below(Formulas *f, Ref formula, Variable variable, double most, Witnesses *list) {
    Survey s = {.f = f, .variable = variable, .most = most, .turns = list};
    mpz_init_set_ui(s.period, 1);
    add_witness(f, list, term_of_int(f, 0), REF_TRUE);
    const bool few = survey(&s, formula, WANTED_TRUE);
    const size_t turns = list->count;
    for (size_t i = 0; few && i < turns * (mpz_get_ui(s.period) - 1) && ok(f->ctx); i++)
        add_witness(f, list, term_add(f, list->at[i].value, term_of_int(f, 1)), REF_TRUE);
    mpz_clear(s.period);
    return few && ok(f->ctx);
}
