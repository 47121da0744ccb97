/* A morphism whose tree has another shape than the spellings' still fits if the lengths of its
 * powers obey a recurrence that the place values obey too, a block of digits at a time. So does
 * 0 -> 01, 1 -> 010 in pell, and a Sturmian word in the Ostrowski system of its slope.
 *
 * An NFA reads a spelling, guesses the path down the morphism's tree, and checks that both come to
 * one number. A state is the letter reached and, for each j below the recurrence's order, how far
 * the spelling would be ahead of the path after j more blocks of zeros. A gap that is too wide for
 * all j never closes, and the Pisot property leaves finitely many others. */
#include "automaton/determinize.h"
#include "automaton/minimize.h"
#include "numbers/morphism.h"
#include "numbers/padding.h"
#include "numeration/system.h"
#include "support/interner.h"

enum { LONGEST_BITS = 30 };

/* The words of a key: the letter, the digits of this block that have been read, and the gaps. */
enum { LETTER, READ, GAPS };

/* A number for each count of levels. */
typedef struct Levels {
    int64_t at[MOST_TERMS + 1];
} Levels;

typedef struct Guessing {
    Context *ctx;
    Morphism morphism;
    const System *system;
    Levels *lengths; /* of each letter's images */
    Places rule;     /* its coefficients are natural, or are t and -1 */
    size_t block;
    Interner states;
    Nfa *nfa;
} Guessing;

/* ---- The recurrence ---- */

static int64_t next_level(const Places *rule, const int64_t *levels) {
    int64_t next = 0;
    for (uint32_t i = 0; i < rule->order; i++)
        next += rule->coefficient[i] * levels[rule->order - 1 - i];
    return next;
}

/* Returns how many levels it measured. */
static uint32_t measure_images(const Guessing *g) {
    for (uint32_t j = 0; j <= MOST_TERMS; j++)
        for (uint32_t a = 0; a < g->morphism.count; a++) {
            const Rule *rule = &g->morphism.rules[a];
            int64_t length = j == 0;
            for (size_t i = 0; j > 0 && i < rule->length; i++)
                length += g->lengths[rule->image[i]].at[j - 1];
            if (length >> LONGEST_BITS)
                return j;
            g->lengths[a].at[j] = length;
        }
    return MOST_TERMS + 1;
}

/* If they obey it once for all letters, they always do. */
static bool lengths_obey(const Guessing *g, uint32_t levels) {
    bool obey = g->rule.order > 0 && g->rule.order < levels;
    for (uint32_t a = 0; a < g->morphism.count && obey; a++)
        obey = g->lengths[a].at[g->rule.order] == next_level(&g->rule, g->lengths[a].at);
    return obey;
}

/* Place values count the words of an automaton, so a rule that holds as many times in a row as that
 * has states holds for good. */
static bool places_obey(const Guessing *g) {
    const size_t times = g->system->msd->states;
    const size_t last = times + 2 * g->block;
    if (last > g->system->longest || short_count(g->system, last, 0) >> (LONGEST_BITS + 1) * 2 ||
        short_count(g->system, 2 * g->block, 0) >> LONGEST_BITS)
        return false;
    for (size_t n = 0; n < times; n++) {
        const int64_t sum = (int64_t)short_count(g->system, n + 2 * g->block, 0) -
                            g->rule.coefficient[1] * (int64_t)short_count(g->system, n, 0);
        if (sum % g->rule.coefficient[0] != 0 ||
            sum / g->rule.coefficient[0] != (int64_t)short_count(g->system, n + g->block, 0))
            return false;
    }
    return true;
}

/* The numeration's own, or else that of a quadratic unit, for a block of any length. */
static bool find_rule(Guessing *g) {
    const uint32_t levels = measure_images(g);
    bool natural = true;
    g->rule = g->system->places;
    g->block = 1;
    for (uint32_t i = 0; i < g->rule.order; i++)
        natural &= g->rule.coefficient[i] >= 0;
    if (natural && lengths_obey(g, levels))
        return true;
    for (int64_t sign = -1; sign <= 1 && levels > 2; sign += 2) {
        const int64_t trace = (g->lengths->at[2] - sign) / g->lengths->at[1];
        g->rule = (Places){.order = 2, .coefficient = {trace, sign}};
        if (trace + sign < 2 || !lengths_obey(g, levels))
            continue;
        for (g->block = 1; g->block <= LONGEST_BITS; g->block++)
            if (places_obey(g))
                return true;
    }
    return false;
}

/* ---- The automaton ---- */

static int64_t place_value(const Guessing *g, uint32_t level, size_t place) {
    return (int64_t)short_count(g->system, level * g->block + place, 0);
}

static bool stays_natural(const Places *rule, const int64_t *levels) {
    for (uint32_t j = 0; j < rule->order; j++)
        if (levels[j] < 0)
            return false;
    return rule->coefficient[rule->order - 1] >= 0 || levels[1] >= levels[0];
}

static bool can_close(const Guessing *g, uint32_t letter, const int64_t *gaps) {
    Levels ahead = {{0}};
    Levels behind = {{0}};
    for (uint32_t j = 0; j < g->rule.order; j++) {
        ahead.at[j] = gaps[j] - g->lengths[letter].at[j];
        behind.at[j] = -gaps[j] - place_value(g, j, 0);
    }
    return !stays_natural(&g->rule, ahead.at) && !stays_natural(&g->rule, behind.at);
}

static void add_move(Guessing *g, uint32_t state, uint32_t digit, const int64_t *key) {
    nfa_add_move(g->ctx, g->nfa, state, digit, digit,
                 intern(&g->states, (const uint64_t *)key, g->states.width));
}

/* The gaps move down a level as a block starts, and the path takes its step as the block ends. */
static void add_moves(Guessing *g, uint32_t state, uint32_t digit) {
    const uint32_t order = g->rule.order;
    size_t width = 0;
    const int64_t *key = (const int64_t *)interner_key(&g->states, state, &width);
    const Rule *rule = &g->morphism.rules[key[LETTER]];
    const size_t left = g->block - (size_t)key[READ] - 1;
    int64_t next[GAPS + MOST_TERMS] = {key[LETTER], left > 0 ? key[READ] + 1 : 0};
    for (uint32_t j = 0; j < order; j++) {
        const uint32_t from = j + (key[READ] == 0);
        next[GAPS + j] = (from < order ? key[GAPS + from] : next_level(&g->rule, key + GAPS)) +
                         digit * place_value(g, j, left);
    }
    if (left > 0)
        add_move(g, state, digit, next);
    for (size_t i = 0; left == 0 && i < rule->length && charge(g->ctx, 4 * width); i++) {
        next[LETTER] = rule->image[i];
        if (can_close(g, rule->image[i], next + GAPS))
            add_move(g, state, digit, next);
        for (uint32_t j = 0; j < order; j++)
            next[GAPS + j] -= g->lengths[rule->image[i]].at[j];
    }
}

/* The path may need more levels than the spelling has blocks, so any padding counts. */
static Dfa *guess_plane(Context *ctx, const void *data, unsigned plane) {
    const Guessing *g = data;
    for (uint32_t q = 0; q < g->states.count; q++) {
        const uint64_t *key = g->states.words.at + q * g->states.width;
        g->nfa->label.at[q] = key[READ] == 0 && key[GAPS] == 0 && (key[LETTER] >> plane & 1);
    }
    Dfa *dfa = dfa_into_minimal(ctx, nfa_determinize(ctx, g->nfa));
    dfa_replace(ctx, &dfa, read_padded(ctx, dfa, UPC_ORDER_MSD));
    return dfa;
}

Dfa *fixed_point_by_places(Context *ctx, Morphism morphism, Numeration numeration) {
    Arena scratch = arena_open(ctx);
    Nfa nfa = {.letters = numeration.digits};
    int64_t *values = NEW(&scratch, int64_t, morphism.count);
    Guessing g = {.ctx = ctx,
                  .morphism = morphism,
                  .system = numeration.system,
                  .lengths = NEW(&scratch, Levels, morphism.count),
                  .nfa = &nfa};
    Dfa *dfa = NULL;
    if (VEC_PUSH(ctx, nfa.initial, 0) && ok(ctx) && g.system->greedy && find_rule(&g)) {
        const uint64_t start[GAPS + MOST_TERMS] = {0};
        g.states = interner_open(ctx, GAPS + g.rule.order);
        intern(&g.states, start, g.states.width);
        for (uint32_t q = 0; q < g.states.count && nfa_add_state(ctx, &nfa) != NONE; q++)
            for (uint32_t digit = 0; digit < numeration.digits; digit++)
                add_moves(&g, q, digit);
        for (uint32_t a = 0; a < morphism.count; a++)
            values[a] = morphism.rules[a].value;
        dfa = sequence_of_planes(ctx, (Tracks){1, UPC_ORDER_MSD, &numeration},
                                 (Values){morphism.count, values}, guess_plane, &g);
        interner_close(&g.states);
    }
    nfa_free(ctx, &nfa);
    arena_close(&scratch);
    return dfa;
}
