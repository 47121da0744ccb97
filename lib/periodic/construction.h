/* The paper's own automaton of a periodic set, B^R_p x D_m, not minimised. It reads lsd. */
#ifndef UPC_PERIODIC_CONSTRUCTION_H
#define UPC_PERIODIC_CONSTRUCTION_H

#include "periodic/verdict.h"
#include "support/interner.h"
#include "support/output.h"

typedef struct Construction {
    Dfa *dfa;
    Interner keys;
    uint32_t k, d, depth;
} Construction;

/* Close it even after a failure. */
bool construction_open(Context *ctx, Set set, const Verdict *verdict, Construction *construction);
void construction_close(Context *ctx, Construction *construction);

/* "(s,t)" for a state of a Pascal automaton. A state of the tree, or one that D_m has not yet sent
 * to its sink, is named by the value read. */
void put_state_name(Output *out, const Construction *construction, uint32_t state);
/* The number of the Pascal automaton that a state is in, which is its value modulo d; or NONE. */
uint32_t construction_copy(const Construction *construction, uint32_t state);

#endif
