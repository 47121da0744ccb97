/* The atom that makes the cells purest is added until all are pure. Early choices are often rough
 * stand-ins for later ones, so each is then taken out in turn, and is left out or chosen anew. */
#include "definable/choose.h"

#include <string.h>

#include "definable/scout.h"

enum { SCOUTS = 4, MOST_PAIRED = 10, ROOM_TO_RESTART = 6 };

static Split best_split(Cells *cells) {
    Split best = {.impurity = cells->impurity};
    improve_split(cells, 0, &best);
    return best;
}

static bool is_pure(double impurity) {
    return impurity < NEGLIGIBLE;
}

/* While `*scouts` last, they are sent out when no form in use does much good. */
static bool add_atom(Cells *cells, unsigned *scouts, double good_share) {
    Study *study = cells->study;
    Split best = best_split(cells);
    if (*scouts > 0 && best.impurity > good_share * cells->impurity + NEGLIGIBLE) {
        const size_t known = study->columns.count;
        --*scouts;
        scout(cells);
        improve_split(cells, known, &best);
    }
    return best.cost > 0 && VEC_PUSH(cells->arena.ctx, study->atoms, best.atom) &&
           cells_update(cells);
}

static Atom take_out(Cells *cells, size_t place) {
    Atoms *atoms = &cells->study->atoms;
    const Atom atom = atoms->at[place];
    memmove(atoms->at + place, atoms->at + place + 1, (--atoms->count - place) * sizeof atom);
    return atom;
}

static void put_back(Cells *cells, size_t place, Atom atom) {
    Atoms *atoms = &cells->study->atoms;
    memmove(atoms->at + place + 1, atoms->at + place, (atoms->count++ - place) * sizeof atom);
    atoms->at[place] = atom;
}

/* Leaves out each atom that makes no difference. With `anew`, the others give way to any better. */
static void revise(Cells *cells, bool anew) {
    double impurity = cells->impurity;
    for (size_t place = 0; place < cells->study->atoms.count && ok(cells->arena.ctx);) {
        Atom atom = take_out(cells, place);
        if (!cells_update(cells) || cells->impurity < impurity + NEGLIGIBLE)
            continue;
        const Split best = anew ? best_split(cells) : (Split){.cost = 0};
        if (best.cost > 0 && best.impurity < impurity + NEGLIGIBLE) {
            atom = best.atom;
            impurity = best.impurity;
        }
        put_back(cells, place++, atom);
    }
    cells_update(cells);
}

static bool grow(Cells *cells, size_t most, unsigned scouts, size_t scout_from, double good_share) {
    const Atoms *atoms = &cells->study->atoms;
    for (size_t next_revision = MAX(atoms->count + 4, 8); !is_pure(cells->impurity);) {
        unsigned none = 0;
        if (atoms->count >= MIN(most, next_revision)) {
            const size_t before = atoms->count;
            revise(cells, true);
            if (before >= most && atoms->count + most / 8 >= most)
                break;
            next_revision *= 2;
        } else if (!add_atom(cells, atoms->count >= scout_from ? &scouts : &none, good_share)) {
            break;
        }
    }
    if (!is_pure(cells->impurity))
        return false;
    revise(cells, false);
    revise(cells, true);
    return ok(cells->arena.ctx);
}

bool choose_atoms(Cells *cells, size_t most) {
    return grow(cells, most, SCOUTS, 4, 0.5);
}

/* Whether one atom was found to do the work of two. */
static bool merge_pair(Cells *cells, size_t first, size_t second) {
    const Atom later = take_out(cells, second);
    const Atom earlier = take_out(cells, first);
    const Split best = cells_update(cells) ? best_split(cells) : (Split){.cost = 0};
    const bool merged = best.cost > 0 && is_pure(best.impurity);
    put_back(cells, first, merged ? best.atom : earlier);
    if (!merged)
        put_back(cells, second, later);
    return merged;
}

static void merge_pairs(Cells *cells) {
    const Atoms *atoms = &cells->study->atoms;
    for (size_t second = 1; second < atoms->count && atoms->count <= MOST_PAIRED; second++)
        for (size_t first = 0; first < second && second < atoms->count; first++)
            merge_pair(cells, first, second);
    cells_update(cells);
}

/* The samples now hold the hard cases, so a fresh start with scouts at every step may do better. */
void thin_atoms(Cells *cells) {
    Context *ctx = cells->arena.ctx;
    Study *study = cells->study;
    Atoms kept = study->atoms;
    study->atoms = (Atoms){0};
    const bool better = cells_update(cells) &&
                        grow(cells, kept.count + ROOM_TO_RESTART, 2 * SCOUTS, 0, 0) &&
                        study->atoms.count < kept.count;
    if (better) {
        VEC_FREE(ctx, kept);
    } else {
        VEC_FREE(ctx, study->atoms);
        study->atoms = kept;
    }
    merge_pairs(cells);
    revise(cells, true);
}
