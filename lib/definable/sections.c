#include "definable/sections.h"

#include "automaton/alphabet.h"
#include "automaton/product.h"
#include "numbers/box.h"
#include "numbers/members.h"
#include "numbers/tracks.h"
#include "periodic/description.h"

/* A finite relation with no more members than this may be shorter as a list. */
enum { FEW_MEMBERS = 32 };

static const int64_t ITSELF[] = {1};

/* ---- One variable ---- */

static const Condition *description_condition(Arena *arena, const Description *description) {
    const Condition *pieces[MOST_PIECES];
    for (size_t i = 0; i < description->count; i++) {
        const Piece *piece = &description->pieces[i];
        const Ranges stretch = ranges_interval(arena, i > 0 ? &piece->start : NULL,
                                               i + 1 < description->count ? &piece[1].start : NULL);
        pieces[i] = condition_pair(arena, condition_atom(arena, 1, ITSELF, piece->ranges),
                                   CONDITION_AND, condition_atom(arena, 1, ITSELF, stretch));
    }
    return condition_pair(arena, condition_join(arena, CONDITION_OR, pieces, description->count),
                          CONDITION_XOR, condition_atom(arena, 1, ITSELF, description->flips));
}

static const Condition *describe_naturals(Arena *arena, Set set) {
    Verdict verdict;
    Description description;
    const bool described = decide(arena->ctx, set, &verdict) && verdict.periodic &&
                           describe(arena, set, &verdict, SIZE_MAX / 2, &description);
    const Condition *condition = described ? description_condition(arena, &description) : NULL;
    condition = condition_lift(arena, condition, 1, (const uint32_t[]){0});
    verdict_close(&verdict);
    return condition;
}

static const Condition *list_numbers(Arena *arena, Relation set) {
    Tuples members = {0};
    Cuts cuts = {0};
    first_tuples(arena, set, SIZE_MAX, &members);
    for (size_t i = 0; i < members.count; i++) {
        const Ranges point = ranges_point(arena, &members.at[i]);
        for (size_t j = 0; j < point.count; j++)
            (void)VEC_PUSH(arena->ctx, cuts, point.cuts[j]);
    }
    VEC_FREE(arena->ctx, members);
    return condition_atom(arena, 1, ITSELF, ranges_from_cuts(arena, &cuts, false, NULL));
}

/* ---- Several ---- */

/* With `listed`, relations are finite and are simply listed. */
typedef struct Manner {
    Arena *arena;
    bool listed;
    unsigned effort;
} Manner;

static const Condition *by_sections(Manner m, Relation relation, uint32_t track);

static const Condition *formula_for(Manner m, Relation relation) {
    if (!relation.dfa)
        return NULL;
    if (relation.tracks.count == 1 && !tracks_signed(relation.tracks))
        return describe_naturals(m.arena, set_in(relation.dfa, track_notation(relation.tracks, 0)));
    if (m.listed)
        return relation.tracks.count == 1 ? list_numbers(m.arena, relation)
                                          : by_sections(m, relation, 0);
    Guess guess;
    if (!learn_formula(m.arena, relation, AIM_EXACT, m.effort, &guess)) {
        dfa_free(m.arena->ctx, guess.mistakes);
        learn_formula(m.arena, relation, AIM_ROUGH, m.effort, &guess);
    }
    const bool guessed = guess.formula || relation_finite(m.arena->ctx, relation);
    const Condition *formula = guessed ? complete_guess(m.arena, relation, &guess, m.effort) : NULL;
    dfa_free(m.arena->ctx, guess.mistakes);
    return formula;
}

/* A relation cut along one track. */
typedef struct Cutting {
    Manner manner;
    Relation whole;
    uint32_t track;
    Tracks line, rest; /* that track, and the others */
    Numeration numerations[MAX_LAYERS];
    uint32_t track_of[MAX_LAYERS];
    Dfa *left; /* the values on the track whose sections are still to come */
} Cutting;

static Dfa *next_section(const Cutting *c) {
    Context *ctx = c->manner.arena->ctx;
    Arena scratch = arena_open(ctx);
    Tuples first = {0};
    first_tuples(&scratch, (Relation){c->left, c->line}, 1, &first);
    const Ranges point =
        first.count > 0 ? ranges_point(&scratch, first.at) : ranges_constant(false);
    bool dropped[MAX_LAYERS] = {false};
    dropped[c->track] = true;
    Dfa *section = relation_within(ctx, c->whole, c->track, &point);
    dfa_replace(ctx, &section, tracks_project(ctx, section, c->rest.order, dropped));
    dfa_replace(ctx, &section, dfa_with_letters(ctx, section, tracks_letters(c->rest)));
    VEC_FREE(ctx, first);
    arena_close(&scratch);
    return section;
}

/* Takes the values that have this section from those that are left. */
static Dfa *take_values(Cutting *c, const Dfa *section) {
    Context *ctx = c->manner.arena->ctx;
    const Tracks tracks = c->whole.tracks;
    bool reads[MAX_LAYERS];
    for (uint32_t i = 0; i < tracks.count; i++)
        reads[i] = i != c->track;
    Dfa *dfa = relation_domain(ctx, tracks);
    dfa_replace(ctx, &dfa, relation_restrict(ctx, (Relation){dfa, tracks}, reads, section));
    dfa_combine(ctx, &dfa, CONNECTIVE_XOR, dfa_share(c->whole.dfa));
    dfa_replace(ctx, &dfa, relation_shadow(ctx, (Relation){dfa, tracks}, c->track));
    Dfa *values = dfa_product(ctx, c->left, CONNECTIVE_AND_NOT, dfa);
    dfa_combine(ctx, &c->left, CONNECTIVE_AND, dfa);
    return values;
}

/* "x in {1, 4} and F", for the next section F. */
static const Condition *next_term(Cutting *c) {
    Arena *arena = c->manner.arena;
    const uint32_t arity = c->whole.tracks.count;
    Arena scratch = arena_open(arena->ctx);
    Dfa *section = next_section(c);
    Dfa *values = take_values(c, section);
    const Condition *where = formula_for((Manner){&scratch, true, 0}, (Relation){values, c->line});
    const Condition *what = formula_for((Manner){&scratch, c->manner.listed, c->manner.effort},
                                        (Relation){section, c->rest});
    const Condition *term =
        where && what
            ? condition_pair(arena, condition_lift(arena, where, arity, &c->track), CONDITION_AND,
                             condition_lift(arena, what, arity, c->track_of))
            : NULL;
    dfa_free(arena->ctx, section);
    dfa_free(arena->ctx, values);
    arena_close(&scratch);
    return term;
}

/* Members have finitely many values on the track. */
static const Condition *by_sections(Manner m, Relation relation, uint32_t track) {
    Context *ctx = m.arena->ctx;
    const Tracks tracks = relation.tracks;
    Cutting c = {.manner = m, .whole = relation, .track = track};
    c.line = (Tracks){1, tracks.order, &tracks.numerations[track]};
    c.rest = (Tracks){tracks.count - 1, tracks.order, c.numerations};
    for (uint32_t i = 0; i < c.rest.count; i++) {
        c.track_of[i] = i + (i >= track);
        c.numerations[i] = tracks.numerations[c.track_of[i]];
    }
    c.left = relation_shadow(ctx, relation, track);
    Conditions terms = {0};
    const Condition *term = condition_constant(m.arena, tracks.count, false);
    while (term && VEC_PUSH(ctx, terms, term) && c.left && !dfa_is_empty(c.left))
        term = next_term(&c);
    const Condition *whole =
        term ? condition_join(m.arena, CONDITION_OR, terms.at, terms.count) : NULL;
    VEC_FREE(ctx, terms);
    dfa_free(ctx, c.left);
    return whole;
}

/* ---- Mending a guess ---- */

static bool is_empty_product(Context *ctx, const Dfa *left, Connective connective,
                             const Dfa *right) {
    Dfa *product = dfa_product(ctx, left, connective, right);
    const bool empty = product && dfa_is_empty(product);
    dfa_free(ctx, product);
    return empty;
}

/* Reverses the formula's verdict on the tuples that `flips` describes. */
static const Condition *flip(Arena *arena, const Condition *formula, Relation relation,
                             const Dfa *tuples, const Condition *flips) {
    if (!flips)
        return NULL;
    if (is_empty_product(arena->ctx, tuples, CONNECTIVE_AND_NOT, relation.dfa))
        return condition_pair(arena, formula, CONDITION_OR, flips);
    if (is_empty_product(arena->ctx, tuples, CONNECTIVE_AND, relation.dfa))
        return condition_pair(arena, formula, CONDITION_AND, condition_not(arena, flips));
    return condition_pair(arena, formula, CONDITION_XOR, flips);
}

/* The formula is wrong on a slab, which has finitely many values on the track. Either the slab is
 * spelt out, or the relation's own sections there, whichever has the smaller automaton. `*mistakes`
 * loses what is mended. */
static const Condition *mend_slab(Manner m, const Condition *formula, Relation relation,
                                  const Dfa *slab, uint32_t track, Dfa **mistakes) {
    Context *ctx = m.arena->ctx;
    const Tracks line = {1, relation.tracks.order, &relation.tracks.numerations[track]};
    bool reads[MAX_LAYERS] = {false};
    reads[track] = true;
    Dfa *values = relation_shadow(ctx, (Relation){slab, relation.tracks}, track);
    Dfa *own = relation_restrict(ctx, relation, reads, values);
    if (own && own->states < slab->states) {
        const Condition *where = condition_lift(
            m.arena, formula_for((Manner){m.arena, true, 0}, (Relation){values, line}),
            relation.tracks.count, &track);
        const Condition *what = by_sections(m, (Relation){own, relation.tracks}, track);
        formula = condition_pair(m.arena, formula, CONDITION_AND, condition_not(m.arena, where));
        formula = what ? condition_pair(m.arena, formula, CONDITION_OR, what) : NULL;
    } else {
        formula = flip(m.arena, formula, relation, slab,
                       by_sections(m, (Relation){slab, relation.tracks}, track));
    }
    dfa_combine(ctx, mistakes, CONNECTIVE_AND_NOT, dfa_share(slab));
    dfa_free(ctx, own);
    dfa_free(ctx, values);
    return formula;
}

/* The mistakes that are near 0 on one track; null if they are finite, and can wait to be listed. */
static Dfa *long_slab(Context *ctx, Relation mistakes, uint32_t track, const Ranges *near) {
    Dfa *slab = relation_within(ctx, mistakes, track, near);
    if (relation_finite(ctx, (Relation){slab, mistakes.tracks}))
        dfa_replace(ctx, &slab, NULL);
    return slab;
}

static const Condition *patch(Manner m, Relation relation, const Guess *guess) {
    Context *ctx = m.arena->ctx;
    const Ranges near = box_side(m.arena, &guess->bound);
    const Condition *formula = guess->formula;
    Dfa *mistakes = dfa_share(guess->mistakes);
    for (uint32_t track = 0; track < relation.tracks.count && formula && !guess->finite; track++) {
        Dfa *slab = long_slab(ctx, (Relation){mistakes, relation.tracks}, track, &near);
        if (slab)
            formula = mend_slab(m, formula, relation, slab, track, &mistakes);
        dfa_free(ctx, slab);
    }
    if (formula && mistakes && !dfa_is_empty(mistakes))
        formula =
            flip(m.arena, formula, relation, mistakes,
                 formula_for((Manner){m.arena, true, 0}, (Relation){mistakes, relation.tracks}));
    dfa_free(ctx, mistakes);
    return ok(ctx) ? formula : NULL;
}

static bool has_few_members(Context *ctx, Relation relation) {
    Arena scratch = arena_open(ctx);
    Tuples members = {0};
    const bool few = relation_finite(ctx, relation) &&
                     first_tuples(&scratch, relation, FEW_MEMBERS + 1, &members) &&
                     members.count <= (size_t)FEW_MEMBERS * relation.tracks.count;
    VEC_FREE(ctx, members);
    arena_close(&scratch);
    return few;
}

const Condition *complete_guess(Arena *arena, Relation relation, const Guess *guess,
                                unsigned effort) {
    const Condition *patched =
        guess->formula ? patch((Manner){arena, false, effort}, relation, guess) : NULL;
    if (guess->formula && !has_few_members(arena->ctx, relation))
        return patched;
    const Condition *listed = formula_for((Manner){arena, true, effort}, relation);
    return patched && listed && patched->cost < listed->cost ? patched : listed;
}
