/* A congruence in msd, where the place values obey a recurrence of order d.
 *
 * Let s(j) be the value of the digits read, followed by j zeros. A state is s(0) to s(d - 1) modulo
 * p, with a state of the spellings' automaton. After a digit a, the new s(j) is s(j + 1) + a *
 * U(j), and the recurrence gives s(d). Nearly all such states are reached, so they are simply
 * numbered, with s(0) as the lowest digit in base p. */
#include "automaton/minimize.h"
#include "numeration/ranked.h"
#include "support/modular.h"

typedef struct Table {
    const System *system;
    uint32_t p, order;
    uint32_t vectors; /* p^order */
    uint32_t sink;
    uint32_t coefficient[MOST_TERMS], place[MOST_TERMS]; /* modulo p */
} Table;

static uint32_t reduce(int64_t value, uint32_t p) {
    return (uint32_t)((value % p + p) % p);
}

/* The first of the states that go with a state of the spellings. */
static uint32_t block_of(const Table *t, uint32_t spelling) {
    return (spelling - (spelling > t->system->dead)) * t->vectors;
}

/* The number of the vector that each digit leads to. */
static void follow_digits(const Table *t, const uint32_t *s, uint32_t *targets) {
    uint32_t next[MOST_TERMS] = {0};
    uint64_t last = 0;
    for (uint32_t j = 0; j < t->order; j++) {
        last += (uint64_t)t->coefficient[t->order - 1 - j] * s[j];
        next[j] = j + 1 < t->order ? s[j + 1] : (uint32_t)(last % t->p);
    }
    for (uint32_t a = 0; a < t->system->msd->letters; a++) {
        targets[a] = 0;
        for (uint32_t j = t->order; j-- > 0;) {
            targets[a] = targets[a] * t->p + next[j];
            next[j] = add_mod(next[j], t->place[j], t->p);
        }
    }
}

static void fill_states(const Table *t, Dfa *dfa, uint32_t vector, const uint32_t *s, bool member) {
    const Dfa *spellings = t->system->msd;
    uint32_t targets[MAX_LETTERS] = {0};
    follow_digits(t, s, targets);
    for (uint32_t q = 0; q < spellings->states; q++) {
        if (q == t->system->dead)
            continue;
        const uint32_t state = block_of(t, q) + vector;
        dfa->label[state] = member && dfa_final(spellings, q);
        for (uint32_t a = 0; a < dfa->letters; a++) {
            const uint32_t next = dfa_row(spellings, q)[a];
            dfa_row(dfa, state)[a] =
                next == t->system->dead ? t->sink : block_of(t, next) + targets[a];
        }
    }
}

Dfa *ranked_congruence_msd(Context *ctx, const System *system, const uint8_t *member, uint32_t p) {
    const Dfa *spellings = system->msd;
    const uint32_t live = spellings->states - (system->dead != NONE);
    Table t = {.system = system, .p = p, .order = system->places.order};
    double vectors = 1;
    for (uint32_t j = 0; j < t.order; j++) {
        vectors *= p;
        t.coefficient[j] = reduce(system->places.coefficient[j], p);
        t.place[j] = reduce(system->places.first[j], p);
    }
    if (!foresee(ctx, vectors * live + 1, row_bytes(spellings->letters)))
        return NULL;
    t.vectors = (uint32_t)vectors;
    t.sink = t.vectors * live;
    Dfa *dfa = dfa_new(ctx, (uint64_t)t.sink + 1, spellings->letters);
    if (!dfa)
        return NULL;
    dfa->label[t.sink] = 0;
    for (uint32_t a = 0; a < dfa->letters; a++)
        dfa_row(dfa, t.sink)[a] = t.sink;
    uint32_t s[MOST_TERMS] = {0};
    for (uint32_t vector = 0; vector < t.vectors && charge(ctx, dfa_cells(spellings)); vector++) {
        fill_states(&t, dfa, vector, s, member[s[0]]);
        for (uint32_t j = 0; j < t.order && ++s[j] == p; j++)
            s[j] = 0;
    }
    return dfa_into_minimal(ctx, dfa_checked(ctx, dfa));
}
