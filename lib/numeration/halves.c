#include "numeration/halves.h"

#include <string.h>

#include "automaton/determinize.h"
#include "automaton/graph.h"
#include "automaton/minimize.h"
#include "automaton/product.h"

/* Which digit of an arc is read. A number's two spellings differ by at most two digits in length.
 */
enum { SIGNED, UNSIGNED, SPARE_DIGITS = 2 };

/* ---- Automata ---- */

/* State q * RESPELLER_STATES + t has the automaton in q and the transducer in t. */
static void add_respelt_moves(Context *ctx, Nfa *nfa, const Half *half, bool lsd, unsigned read,
                              const uint32_t *row, uint32_t q) {
    for (const Arc *arc = half->arcs; arc < half->arcs + half->arc_count; arc++)
        nfa_add_move(ctx, nfa, q * RESPELLER_STATES + (lsd ? arc->from : arc->to),
                     arc->digit[!read], arc->digit[!read],
                     row[arc->digit[read]] * RESPELLER_STATES + (lsd ? arc->to : arc->from));
}

static void add_plain_moves(Context *ctx, Nfa *nfa, const uint32_t *row, uint32_t q) {
    for (uint32_t t = 0; t < RESPELLER_STATES; t++)
        for (uint32_t a = 0; a < nfa->letters; a++)
            nfa_add_move(ctx, nfa, q * RESPELLER_STATES + t, a, a, row[a] * RESPELLER_STATES + t);
}

/* The spelling that is read may be the longer, so the result is closed under padding. */
static void mark_ends(Context *ctx, Nfa *nfa, const Half *half, bool lsd, const Dfa *dfa) {
    Arena arena = arena_open(ctx);
    const uint32_t states = dfa->states * RESPELLER_STATES;
    bool *top = NEW(&arena, bool, states); /* where the most significant digit may lie */
    Graph graph;
    if (graph_of(&arena, nfa, lsd, &graph)) {
        for (uint32_t s = 0; s < states; s++)
            top[s] = (half->final >> s % RESPELLER_STATES & 1) &&
                     (lsd ? dfa_final(dfa, s / RESPELLER_STATES) : s < RESPELLER_STATES);
        graph_spread(ctx, &graph, true, top);
    }
    for (uint32_t s = 0; s < states && ok(ctx); s++) {
        const uint32_t q = s / RESPELLER_STATES;
        const bool at_top = top[s] && dfa_layer(dfa, q) == 0;
        const bool at_bottom = half->initial >> s % RESPELLER_STATES & 1;
        nfa->label.at[s] = lsd ? at_top : at_bottom && dfa_final(dfa, q);
        if (lsd ? at_bottom && q == 0 : at_top)
            (void)VEC_PUSH(ctx, nfa->initial, s);
    }
    arena_close(&arena);
}

static Dfa *respell_track(Context *ctx, const Half *half, bool lsd, unsigned read, const Dfa *dfa,
                          uint32_t track) {
    const uint64_t states = (uint64_t)dfa->states * RESPELLER_STATES;
    Nfa nfa = {.letters = dfa->letters, .layers = dfa->layers};
    if (allow_moves(ctx, states) && VEC_RESERVE(ctx, nfa.label, states))
        nfa.label.count = states;
    for (uint32_t q = 0; q < dfa->states && charge(ctx, 2 * half->arc_count); q++) {
        if (dfa_layer(dfa, q) == track)
            add_respelt_moves(ctx, &nfa, half, lsd, read, dfa_row(dfa, q), q);
        else
            add_plain_moves(ctx, &nfa, dfa_row(dfa, q), q);
    }
    if (nfa.label.at && ok(ctx))
        mark_ends(ctx, &nfa, half, lsd, dfa);
    Dfa *result = ok(ctx) ? nfa_determinize(ctx, &nfa) : NULL;
    nfa_free(ctx, &nfa);
    return dfa_into_minimal(ctx, result);
}

static Dfa *respell_tracks(Context *ctx, const Half *half, upc_order order, unsigned read,
                           const Dfa *dfa) {
    Dfa *result = NULL;
    for (uint32_t track = 0; dfa && track < dfa->layers; track++, dfa = result)
        dfa_replace(ctx, &result,
                    respell_track(ctx, half, order == UPC_ORDER_LSD, read, dfa, track));
    return result;
}

Dfa *half_of(Context *ctx, const Half *half, upc_order order, const Dfa *dfa) {
    return respell_tracks(ctx, half, order, SIGNED, dfa);
}

Dfa *half_restored(Context *ctx, const Half *half, upc_order order, const Dfa *dfa) {
    return respell_tracks(ctx, half, order, UNSIGNED, dfa);
}

Dfa *signed_ranges(Context *ctx, Notation notation, const Ranges *ranges) {
    if (ranges->count == 0)
        return only_spellings(ctx, notation,
                              dfa_constant(ctx, notation.numeration.digits, ranges->below));
    Arena arena = arena_open(ctx);
    const Ranges mirrored = ranges_of_mirror(&arena, ranges);
    const Big one = big_of(&arena, 1);
    const Big minus_one = big_of(&arena, -1);
    const Ranges sides[] = {*ranges, ok(ctx) ? ranges_of_stride(&arena, &mirrored, &one, &minus_one)
                                             : mirrored};
    Fold both = {.connective = CONNECTIVE_OR};
    for (size_t side = 0; side < COUNT_OF(sides); side++) {
        const Half *half = &notation.numeration.system->halves[side];
        Dfa *dfa = ranges_dfa(ctx, (Notation){half->numeration, notation.order}, &sides[side]);
        fold_add(ctx, &both, half_restored(ctx, half, notation.order, dfa));
        dfa_free(ctx, dfa);
    }
    arena_close(&arena);
    return fold_finish(ctx, &both);
}

/* ---- Words ---- */

/* Respells digits in place, least significant first. False if their number is not in the half. The
 * first pass finds the states from which the rest can be read, and the second stays within them. */
static bool respell_word(Context *ctx, const Half *half, unsigned read, Digits *digits) {
    const size_t length = digits->count + SPARE_DIGITS;
    uint8_t *viable = mem_zeroed(ctx, length + 1, 1);
    if (!viable || !VEC_RESERVE(ctx, *digits, SPARE_DIGITS) ||
        !charge(ctx, length * half->arc_count)) {
        mem_free(ctx, viable);
        return false;
    }
    memset(digits->at + digits->count, 0, SPARE_DIGITS);
    viable[length] = (uint8_t)half->final;
    for (size_t i = length; i-- > 0;)
        for (const Arc *arc = half->arcs; arc < half->arcs + half->arc_count; arc++)
            if (arc->digit[read] == digits->at[i] && viable[i + 1] >> arc->to & 1)
                viable[i] |= (uint8_t)(1U << arc->from);
    const bool inside = viable[0] & half->initial;
    for (size_t i = 0, states = half->initial; inside && i < length; i++) {
        const Arc *arc = half->arcs;
        while (!(states >> arc->from & 1) || arc->digit[read] != digits->at[i] ||
               !(viable[i + 1] >> arc->to & 1))
            arc++;
        digits->at[i] = arc->digit[!read];
        states = (size_t)1 << arc->to;
    }
    mem_free(ctx, viable);
    for (digits->count = length; digits->count > 0 && digits->at[digits->count - 1] == 0;)
        digits->count--;
    return inside;
}

bool signed_spell(Context *ctx, Numeration numeration, mpz_srcptr value, Digits *digits) {
    const Half *half = &numeration.system->halves[mpz_sgn(value) < 0];
    const Big magnitude = big_view(mpz_limbs_read(value), mpz_size(value));
    return numeration_spell(ctx, half->numeration, &magnitude, digits) &&
           respell_word(ctx, half, UNSIGNED, digits);
}

bool signed_value(Context *ctx, Numeration numeration, const uint8_t *digits, size_t count,
                  mpz_ptr value) {
    const Half *half = numeration.system->halves;
    Digits word = {0};
    for (size_t i = count; i-- > 0 && ok(ctx);)
        (void)VEC_PUSH(ctx, word, digits[i]);
    const bool negative = !respell_word(ctx, half, SIGNED, &word);
    if (!negative || respell_word(ctx, ++half, SIGNED, &word)) {
        digits_reverse(word.at, word.count);
        numeration_value(ctx, half->numeration, word.at, word.count, value);
    }
    if (negative)
        mpz_neg(value, value);
    VEC_FREE(ctx, word);
    return ok(ctx);
}
