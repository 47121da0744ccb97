#include "periodic/description.h"

#include "automaton/product.h"
#include "numbers/walk.h"
#include "numeration/congruence.h"
#include "numeration/threshold.h"

enum {
    SHORT = 40,            /* cuts; a list this short is not worth improving on */
    SAMPLE = 2048,         /* numbers from which a piece's period is guessed */
    MOST_GUESSED = 512,    /* the longest period to guess */
    MOST_STATES = 1 << 15, /* for which guesses are tried */
    MOST_BRIEF = 4,        /* pieces that cover few numbers, before guessing is given up */
    SPARE_CUTS = 4096
};

size_t generous_cuts(Set set) {
    return 2 * dfa_cells(set.dfa) + SPARE_CUTS;
}

/* Either the exceptions are listed, or the members below the threshold, whichever is shorter. */
static bool list_start(Arena *arena, Set set, const Verdict *verdict, const Ranges *pure,
                       size_t most, Description *description) {
    mpz_srcptr threshold = &verdict->threshold;
    Ranges low;
    Ranges flips;
    const bool few_members = set_to_ranges(arena, set, threshold, false, NULL, most, &low);
    low = ranges_on_naturals(low);
    mpz_t bound;
    mpz_init(bound);
    mpz_add_ui(bound, threshold, 1);
    const bool few_flips = set_to_ranges(arena, with_dfa(set, verdict->exceptions), bound, false,
                                         NULL, few_members ? low.count : most, &flips);
    mpz_clear(bound);
    if (few_flips)
        *description = (Description){1, {{big_view(NULL, 0), *pure}}, flips};
    else
        *description = (Description){
            2, {{big_view(NULL, 0), low}, {*threshold, *pure}}, ranges_constant(false)};
    return few_members || few_flips;
}

/* The period that explains the longest stretch of the set from `start` on. */
static Ranges guess_piece(Arena *arena, Set set, mpz_srcptr start) {
    bool member[SAMPLE];
    mpz_t x;
    mpz_init_set(x, start);
    for (size_t i = 0; i < SAMPLE; i++, mpz_add_ui(x, x, 1))
        member[i] = set_contains(arena->ctx, set, x);
    mpz_clear(x);
    uint64_t best = 1;
    for (size_t period = 1, longest = 0; period <= MOST_GUESSED; period++) {
        size_t length = period;
        while (length < SAMPLE && member[length] == member[length - period])
            length++;
        if (length > longest && length >= 3 * period) {
            longest = length;
            best = period;
        }
    }
    uint8_t by_residue[MOST_GUESSED];
    for (uint64_t i = 0, phase = mpz_fdiv_ui(start, best); i < best; i++)
        by_residue[(phase + i) % best] = member[i];
    return ranges_from_table(arena, by_residue, best);
}

/* The first number from a piece's start on where the set departs from it, if any. */
static bool find_departure(Context *ctx, Set set, const Piece *piece, mpz_ptr departure) {
    Dfa *differs = dfa_share(set.dfa);
    dfa_combine(ctx, &differs, CONNECTIVE_XOR, ranges_dfa(ctx, notation_of(set), &piece->ranges));
    dfa_combine(ctx, &differs, CONNECTIVE_AND, threshold_dfa(ctx, notation_of(set), &piece->start));
    const bool departs = least_member(ctx, with_dfa(set, differs), departure);
    dfa_free(ctx, differs);
    return departs;
}

/* For sets such as the multiples of 7 below 10^50. A guess only proposes a piece; the automaton
 * says where it ends. */
static bool guess_pieces(Arena *arena, Set set, const Verdict *verdict, const Ranges *pure,
                         Description *description) {
    if (set.dfa->states > MOST_STATES)
        return false;
    *description = (Description){.flips = ranges_constant(false)};
    mpz_t start;
    mpz_init(start);
    bool done = false;
    for (size_t brief = 0;
         !done && brief <= MOST_BRIEF && description->count < MOST_PIECES && ok(arena->ctx);) {
        Piece *piece = &description->pieces[description->count++];
        done = mpz_cmp(start, &verdict->threshold) >= 0;
        *piece = (Piece){big_copy(arena, start), done ? *pure : guess_piece(arena, set, start)};
        if (!done && !find_departure(arena->ctx, set, piece, start))
            mpz_set(start, &verdict->threshold);
        brief += big_estimate(start) < big_estimate(&piece->start) + SHORT;
    }
    mpz_clear(start);
    context_recover(arena->ctx);
    return done;
}

bool describe(Arena *arena, Set set, const Verdict *verdict, size_t most,
              Description *description) {
    Ranges pure;
    if (!set_to_ranges(arena, with_dfa(set, verdict->pure), &verdict->period, true,
                       &verdict->residue_count, most, &pure))
        return false;
    *description = (Description){1, {{big_view(NULL, 0), pure}}, ranges_constant(false)};
    const bool found = !verdict->exceptions ||
                       list_start(arena, set, verdict, &pure, MIN(most, SHORT), description) ||
                       (ok(arena->ctx) && guess_pieces(arena, set, verdict, &pure, description)) ||
                       (most > SHORT && list_start(arena, set, verdict, &pure, most, description));
    return found && ok(arena->ctx);
}

Dfa *description_dfa(Context *ctx, Notation notation, const Description *description) {
    Dfa *dfa = ranges_dfa(ctx, notation, &description->pieces[0].ranges);
    for (size_t i = 1; i < description->count; i++) {
        const Piece *piece = &description->pieces[i];
        Dfa *later = threshold_dfa(ctx, notation, &piece->start);
        dfa_combine(ctx, &dfa, CONNECTIVE_AND_NOT, dfa_share(later));
        dfa_combine(ctx, &later, CONNECTIVE_AND, ranges_dfa(ctx, notation, &piece->ranges));
        dfa_combine(ctx, &dfa, CONNECTIVE_OR, later);
    }
    if (description->flips.count > 0)
        dfa_combine(ctx, &dfa, CONNECTIVE_XOR, ranges_dfa(ctx, notation, &description->flips));
    return dfa;
}
