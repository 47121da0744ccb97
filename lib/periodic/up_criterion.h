/* The UP-criterion of Marsault and Sakarovitch, in linear time. A minimal lsd automaton accepts an
 * ultimately periodic set if and only if it meets it. UP-0 holds for every Set. */
#ifndef UPC_PERIODIC_UP_CRITERION_H
#define UPC_PERIODIC_UP_CRITERION_H

#include "numeration/pascal.h"

typedef enum ComponentKind {
    COMPONENT_TRANSIENT, /* one state on no circuit */
    COMPONENT_TYPE_1,    /* it has an inner move on a digit other than 0 */
    COMPONENT_TYPE_2     /* a 0-circuit */
} ComponentKind;

typedef struct Component {
    uint32_t root; /* its first state */
    uint32_t size;
    uint32_t successor; /* the one other component that it leads to, NONE, or SEVERAL */
    uint32_t leaf;      /* its place in `leaves` if it is a Pascal quotient, else NONE */
    uint8_t kind;
    uint8_t breaks; /* the number of the condition that it breaks, or 0 */
} Component;

#define SEVERAL (NONE - 1)

/* A component that is a quotient of a Pascal automaton, with its root as (0, 0). */
typedef struct Leaf {
    Pascal pascal;
    uint32_t residues;      /* how many of the p there are */
    const uint32_t *marked; /* the state (x, z) is marked[z * p + x] */
} Leaf;

typedef struct UpAnalysis {
    Arena arena;
    const Dfa *dfa;
    unsigned breaks; /* the first condition that some component breaks, or 0 */
    uint32_t component_count;
    Component *components; /* no move leads to a later one */
    uint32_t *component_of;
    VEC(Leaf) leaves;
    uint32_t *mark;      /* z * p + x, for the states of leaves */
    uint32_t *embedding; /* the paper's f, for states on 0-circuits; null if there are none */
} UpAnalysis;

/* Close it even after a failure. */
bool up_analyse(Context *ctx, const Dfa *dfa, UpAnalysis *analysis);
void up_close(UpAnalysis *analysis);

static inline const Component *component_at(const UpAnalysis *analysis, uint32_t state) {
    return &analysis->components[analysis->component_of[state]];
}

/* Null unless the state is in a Pascal quotient. */
static inline const Leaf *leaf_at(const UpAnalysis *analysis, uint32_t state) {
    const uint32_t leaf = component_at(analysis, state)->leaf;
    return leaf == NONE ? NULL : &analysis->leaves.at[leaf];
}

/* The numbers that a state of a leaf accepts. */
Ranges leaf_residues(Arena *arena, const UpAnalysis *analysis, uint32_t state);

#endif
