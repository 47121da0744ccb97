#include "harness/oracle.h"

#include <string.h>

#include "numbers/padding.h"

Dfa *random_dfa(uint32_t states, uint32_t letters) {
    Dfa *dfa = dfa_new(ctx, states, letters);
    const uint32_t style = random_below(3);
    for (uint32_t q = 0; q < states; q++) {
        dfa->label[q] = random_below(style == 2 ? 6 : 2) == 0;
        for (uint32_t a = 0; a < letters; a++) {
            const uint32_t ahead = q + random_below(3);
            dfa_row(dfa, q)[a] =
                style == 0 || random_below(8) == 0 ? random_below(states) : MIN(ahead, states - 1);
        }
    }
    return dfa;
}

Dfa *random_set(uint32_t states, Notation notation) {
    Dfa *dfa = random_dfa(states, notation.numeration.digits);
    dfa_replace(ctx, &dfa, read_as_written(ctx, dfa, notation.order));
    return dfa;
}

static bool same_signature(const Dfa *dfa, const uint32_t *class_of, uint32_t p, uint32_t q) {
    for (uint32_t a = 0; a < dfa->letters; a++)
        if (class_of[dfa_row(dfa, p)[a]] != class_of[dfa_row(dfa, q)[a]])
            return false;
    return class_of[p] == class_of[q] && dfa->label[p] == dfa->label[q];
}

/* A class is named by its first state. */
static uint32_t *naive_classes(Arena *arena, const Dfa *dfa) {
    uint32_t *class_of = NEW_ZEROED(arena, uint32_t, dfa->states);
    uint32_t *finer = NEW(arena, uint32_t, dfa->states);
    for (bool changed = true; changed;) {
        for (uint32_t q = 0; q < dfa->states; q++)
            for (finer[q] = class_of[q]; !same_signature(dfa, class_of, finer[q], q);)
                finer[q]++;
        changed = memcmp(class_of, finer, dfa->states * sizeof *finer) != 0;
        memcpy(class_of, finer, dfa->states * sizeof *finer);
    }
    return class_of;
}

Dfa *naive_minimize(const Dfa *dfa) {
    Arena arena = arena_open(ctx);
    const uint32_t *class_of = naive_classes(&arena, dfa);
    uint32_t *order = NEW_ZEROED(&arena, uint32_t, dfa->states);
    Dfa *result = dfa_new(ctx, dfa->states, dfa->letters);
    uint32_t count = 1;
    for (uint32_t head = 0; head < count; head++) {
        result->label[head] = dfa->label[order[head]];
        for (uint32_t a = 0; a < dfa->letters; a++) {
            const uint32_t target = class_of[dfa_row(dfa, order[head])[a]];
            uint32_t place = 0;
            while (place < count && order[place] != target)
                place++;
            order[place] = target;
            count += place == count;
            dfa_row(result, head)[a] = place;
        }
    }
    arena_close(&arena);
    dfa_resize(ctx, result, count);
    return result;
}

bool dfa_identical(const Dfa *left, const Dfa *right) {
    return left->states == right->states && left->letters == right->letters &&
           memcmp(left->label, right->label, left->states) == 0 &&
           memcmp(left->next, right->next, dfa_cells(left) * sizeof *left->next) == 0;
}

bool is_minimal_form(const Dfa *minimal, const Dfa *dfa) {
    Dfa *canonical = dfa_canonical(ctx, minimal);
    Dfa *expected = naive_minimize(dfa);
    const bool same =
        canonical && canonical->states == minimal->states && dfa_identical(canonical, expected);
    dfa_free(ctx, canonical);
    dfa_free(ctx, expected);
    return same;
}

bool accepts_number(Set set, uint64_t number, unsigned zeros) {
    uint32_t digits[80] = {0};
    size_t count = 0;
    for (; number > 0; number /= set.dfa->letters)
        digits[count++] = (uint32_t)(number % set.dfa->letters);
    count += zeros;
    uint32_t state = 0;
    for (size_t i = 0; i < count; i++)
        state = dfa_row(set.dfa, state)[digits[set.order == UPC_ORDER_LSD ? i : count - 1 - i]];
    return dfa_final(set.dfa, state);
}

/* For the shift test, either order is run least significant digit first. A "view" is then a state
 * of an lsd automaton, or the set of states from which an msd one accepts the digits read. */
static uint32_t view_after(Set set, uint32_t view, uint32_t digit) {
    if (set.order == UPC_ORDER_LSD)
        return dfa_row(set.dfa, view)[digit];
    uint32_t before = 0;
    for (uint32_t q = 0; q < set.dfa->states; q++)
        before |= (view >> dfa_row(set.dfa, q)[digit] & 1) << q;
    return before;
}

/* The views of n and n + shift, and what is still to be added. */
typedef struct Adder {
    uint32_t plain, shifted;
    uint64_t rest;
    uint32_t sources;
} Adder;

static Adder add_digit(Set set, Adder from, uint32_t digit) {
    const uint64_t sum = from.rest + digit;
    return (Adder){view_after(set, from.plain, digit),
                   view_after(set, from.shifted, (uint32_t)(sum % set.dfa->letters)),
                   sum / set.dfa->letters, 0};
}

static bool verdicts_differ(Set set, Adder adder) {
    while (adder.rest > 0)
        adder = add_digit(set, adder, 0);
    return set.order == UPC_ORDER_LSD
               ? dfa_final(set.dfa, adder.plain) != dfa_final(set.dfa, adder.shifted)
               : (adder.plain ^ adder.shifted) & 1;
}

typedef VEC(Adder) Adders;

static Adder *find_adder(Adders *adders, Adder wanted) {
    for (Adder *known = adders->at; known < adders->at + adders->count; known++)
        if (known->plain == wanted.plain && known->shifted == wanted.shifted &&
            known->rest == wanted.rest)
            return known;
    (void)VEC_PUSH(ctx, *adders, wanted);
    return &adders->at[adders->count - 1];
}

/* The differences are infinite if a top digit can show one after a circuit. So the adders that lie
 * before all circuits are peeled off, and the others are tried. */
bool naive_shift_test(Set set, uint64_t shift) {
    uint32_t start = 0;
    for (uint32_t q = 0; q < set.dfa->states && set.order == UPC_ORDER_MSD; q++)
        start |= (uint32_t)dfa_final(set.dfa, q) << q;
    Adders adders = {0};
    (void)VEC_PUSH(ctx, adders, ((Adder){start, start, shift, 0}));
    for (size_t i = 0; i < adders.count; i++)
        for (uint32_t a = 0; a < set.dfa->letters; a++)
            find_adder(&adders, add_digit(set, adders.at[i], a))->sources++;
    for (size_t i = 0; i < adders.count; i++) {
        if (adders.at[i].sources != 0)
            continue;
        adders.at[i].sources = NONE;
        for (uint32_t a = 0; a < set.dfa->letters; a++)
            find_adder(&adders, add_digit(set, adders.at[i], a))->sources--;
        i = SIZE_MAX;
    }
    bool finite = true;
    for (size_t i = 0; i < adders.count; i++)
        for (uint32_t a = 1; a < set.dfa->letters && adders.at[i].sources != NONE; a++)
            finite = finite && !verdicts_differ(set, add_digit(set, adders.at[i], a));
    VEC_FREE(ctx, adders);
    return finite;
}
