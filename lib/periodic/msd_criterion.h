/* The criterion of Boigelot, Mainz, Marsault and Rigo for minimal msd automata, in O(b n log n).
 *
 * Let l be the number of states on circuits of 0s.
 *   MSD-1: labelling the initial state 0, and q.a with (label(q) * b + a) mod l, meets no conflict.
 *   MSD-2: states with one label are ultimately equivalent.
 * The set is purely periodic if both hold. It is periodic with exceptions if the only move into
 * the initial state is its own 0-loop, and both hold for l - 1 with that state left out of MSD-2.
 */
#ifndef UPC_PERIODIC_MSD_CRITERION_H
#define UPC_PERIODIC_MSD_CRITERION_H

#include "automaton/dfa.h"

typedef struct MsdAnalysis {
    Arena arena;
    unsigned breaks;    /* the condition that fails, or 0 */
    uint32_t fault[2];  /* two states that show it; they may be the same */
    uint32_t modulus;   /* l or l - 1: the part of the period that is coprime with the base */
    uint32_t depth;     /* for a purely periodic set, the j of its period */
    uint32_t pure_root; /* the state that accepts the purely periodic set; 0 if it is that */
    uint32_t *labelled; /* the state on a 0-circuit that has each label */
} MsdAnalysis;

/* Close it even after a failure. */
bool msd_analyse(Context *ctx, const Dfa *dfa, MsdAnalysis *analysis);
void msd_close(MsdAnalysis *analysis);

#endif
