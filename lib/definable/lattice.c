/* The rows are made diagonal as for Smith's normal form. Operations on rows keep the lattice, and
 * those on columns change the coordinates, which the forms record. */
#include "definable/lattice.h"

#include <stdlib.h>

#define LARGEST ((int64_t)1 << 56)

static int64_t nearest_quotient(int64_t a, int64_t b) {
    const int64_t rest = a % b;
    return a / b + (2 * labs(rest) <= labs(b) ? 0 : (rest < 0) == (b < 0) ? 1 : -1);
}

static bool subtract(int64_t *vector, const int64_t *other, int64_t times, uint32_t arity) {
    for (uint32_t j = 0; j < arity; j++) {
        int64_t product = 0;
        if (__builtin_mul_overflow(other[j], times, &product) || product > LARGEST ||
            product < -LARGEST || labs(vector[j] -= product) > LARGEST)
            return false;
    }
    return true;
}

static void swap(int64_t *left, int64_t *right) {
    const int64_t value = *left;
    *left = *right;
    *right = value;
}

/* Moves the least entry that is not 0, from row and column k on, to (k, k). */
static bool choose_pivot(Lattice *l, uint32_t k) {
    uint32_t row = 0;
    uint32_t column = 0;
    int64_t least = INT64_MAX;
    for (uint32_t i = k; i < l->count; i++) {
        for (uint32_t j = k; j < l->arity; j++) {
            if (l->rows[i][j] != 0 && labs(l->rows[i][j]) < least) {
                least = labs(l->rows[i][j]);
                row = i;
                column = j;
            }
        }
    }
    if (least == INT64_MAX)
        return false;
    for (uint32_t j = 0; j < l->arity; j++) {
        swap(&l->rows[k][j], &l->rows[row][j]);
        swap(&l->form[k][j], &l->form[column][j]);
    }
    for (uint32_t i = k; i < l->count; i++)
        swap(&l->rows[i][k], &l->rows[i][column]);
    return true;
}

/* Reduces the pivot's column, and if that clears it, its row. Stores whether both are clear. */
static bool reduce(Lattice *l, uint32_t k, bool *clear) {
    int64_t *pivot_row = l->rows[k];
    *clear = true;
    for (uint32_t i = k + 1; i < l->count; i++) {
        if (!subtract(l->rows[i], pivot_row, nearest_quotient(l->rows[i][k], pivot_row[k]),
                      l->arity))
            return false;
        *clear &= l->rows[i][k] == 0;
    }
    for (uint32_t j = *clear ? k + 1 : l->arity; j < l->arity; j++) {
        const int64_t times = nearest_quotient(pivot_row[j], pivot_row[k]);
        if (!subtract(l->form[j], l->form[k], times, l->arity))
            return false;
        pivot_row[j] -= times * pivot_row[k];
        *clear &= pivot_row[j] == 0;
    }
    return true;
}

static double dot(const int64_t *left, const int64_t *right, uint32_t arity) {
    double sum = 0;
    for (uint32_t j = 0; j < arity; j++)
        sum += (double)left[j] * (double)right[j];
    return sum;
}

/* Takes multiples of the equations from the other forms, while that makes them shorter. */
static bool shorten_forms(Lattice *l) {
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t e = l->rank; e < l->arity; e++) {
            for (uint32_t i = 0; i < l->arity; i++) {
                const double ratio =
                    dot(l->form[i], l->form[e], l->arity) / dot(l->form[e], l->form[e], l->arity);
                const int64_t times = i == e ? 0 : (int64_t)(ratio + (ratio < 0 ? -0.49 : 0.49));
                if (!subtract(l->form[i], l->form[e], times, l->arity))
                    return false;
                changed |= times != 0;
            }
        }
    }
    return true;
}

bool lattice_solve(Lattice *lattice) {
    for (uint32_t i = 0; i < lattice->arity; i++) {
        lattice->modulus[i] = 0;
        for (uint32_t j = 0; j < lattice->arity; j++)
            lattice->form[i][j] = i == j;
    }
    for (lattice->rank = 0; choose_pivot(lattice, lattice->rank);) {
        bool clear = false;
        if (!reduce(lattice, lattice->rank, &clear))
            return false;
        lattice->modulus[lattice->rank] =
            clear ? labs(lattice->rows[lattice->rank][lattice->rank]) : 0;
        lattice->rank += clear;
    }
    return shorten_forms(lattice);
}
