/* Recognition of quotients of Pascal automata, in linear time (the paper's section 2.3). */
#ifndef UPC_PERIODIC_RECOGNIZE_H
#define UPC_PERIODIC_RECOGNIZE_H

#include "periodic/up_criterion.h"

typedef struct Recognition {
    const Dfa *dfa;              /* minimal, and it meets UP-0 */
    const uint32_t *zero_source; /* the digit 0^-1, or NONE */
    uint32_t *mark;              /* NONE for the component's states */
    uint32_t *marked;            /* room for them */
} Recognition;

/* Whether the closed component of `size` states around `root` is such a quotient. */
bool recognize_pascal(const Recognition *r, uint32_t root, uint32_t size, Leaf *leaf);

#endif
