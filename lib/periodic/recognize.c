#include "periodic/recognize.h"

#include "support/modular.h"

/* The paper's letter g acts as 1 and then 0^-1: it adds 1 and reads no digit. */
static uint32_t follow_g(const Recognition *r, uint32_t state) {
    return r->zero_source[dfa_row(r->dfa, state)[1]];
}

/* "Analysis", first half: the g-circuit through the root has length p and spells out R. Its states
 * are marked (x, 0). */
static bool read_period(const Recognition *r, uint32_t root, Leaf *leaf) {
    uint32_t q = root;
    uint32_t p = 0;
    uint32_t residues = 0;
    for (; q != NONE && r->mark[q] == NONE; q = follow_g(r, q)) {
        r->marked[p] = q;
        r->mark[q] = p++;
        residues += dfa_final(r->dfa, q);
    }
    *leaf = (Leaf){{p, 0, 1}, residues, r->marked};
    return q == root && gcd(p, r->dfa->letters) == 1;
}

/* Second half: going back by 0s from the root, the g-circuit is first met after t steps, at s. */
static bool read_characteristic(const Recognition *r, uint32_t root, uint32_t size,
                                Pascal *pascal) {
    uint32_t q = r->zero_source[root];
    for (; q != NONE && r->mark[q] == NONE && pascal->t < size; pascal->t++)
        q = r->zero_source[q];
    if (q == NONE || r->mark[q] == NONE)
        return false;
    pascal->s = r->mark[q];
    return (uint64_t)pascal->p * pascal->t == size;
}

/* "Synthesis": (x, z + 1) is where 0 leads from (x, z), and no state may be marked twice. */
static bool mark_states(const Recognition *r, Pascal pascal) {
    for (uint32_t mark = pascal.p; mark < pascal.p * pascal.t; mark++) {
        const uint32_t q = dfa_row(r->dfa, r->marked[mark - pascal.p])[0];
        if (r->mark[q] != NONE)
            return false;
        r->marked[mark] = q;
        r->mark[q] = mark;
    }
    return true;
}

static bool moves_agree(const Recognition *r, Pascal pascal) {
    const uint32_t p = pascal.p;
    const uint32_t base = r->dfa->letters;
    uint32_t conflicts = 0;
    for (uint32_t z = 0; z < pascal.t && !conflicts; z++) {
        const PascalMoves moves = pascal_moves(pascal, base, z);
        const uint32_t *sources = r->marked + (size_t)z * p;
        const uint32_t *targets = r->marked + (size_t)moves.next_z * p;
        for (uint32_t x = 0, on_zero = moves.start; x < p; x++) {
            const uint32_t *row = dfa_row(r->dfa, sources[x]);
            for (uint32_t a = 0, target = on_zero; a < base; a++) {
                conflicts |= row[a] ^ targets[target];
                target = add_mod(target, moves.digit_step, p);
            }
            on_zero = add_mod(on_zero, moves.x_step, p);
        }
    }
    return !conflicts;
}

/* That R is a union of orbits, and that (x, z) is final just when (x, 0) is, follow from UP-0. */
bool recognize_pascal(const Recognition *r, uint32_t root, uint32_t size, Leaf *leaf) {
    return read_period(r, root, leaf) && read_characteristic(r, root, size, &leaf->pascal) &&
           mark_states(r, leaf->pascal) && moves_agree(r, leaf->pascal);
}
