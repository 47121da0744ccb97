/* The samples on which all the atoms agree form a cell. A formula can be made of the atoms once no
 * cell has both members and others. How far off that is, is measured by Gini's impurity. */
#ifndef UPC_DEFINABLE_CELLS_H
#define UPC_DEFINABLE_CELLS_H

#include "definable/study.h"

/* Of samples that are not members, and that are. */
typedef struct Census {
    uint32_t of[2];
} Census;

static inline double impurity_of(uint32_t others, uint32_t members) {
    return others && members ? (double)others * members / (others + members) : 0;
}

/* Once a part is set apart from the rest. */
static inline double impurity_apart(Census all, Census part) {
    return impurity_of(part.of[0], part.of[1]) +
           impurity_of(all.of[0] - part.of[0], all.of[1] - part.of[1]);
}

/* Impurities that are this close are equal. */
#define NEGLIGIBLE 1e-6

typedef struct Cells {
    Arena arena;
    Study *study;
    uint32_t count;
    uint32_t *cell_of; /* NONE for a sample that is ignored */
    Census *census;
    double impurity;

    uint64_t *signature;
    uint8_t *verdict; /* of each sample in a mixed cell, and otherwise SETTLED */
    Census *left, *run;
    uint32_t *touched;
} Cells;

enum { SETTLED = 2 };

/* For the study's present samples. Close them even after a failure. */
bool cells_open(Study *study, Cells *cells);
void cells_close(Cells *cells);
/* Sorts the samples by the study's present atoms. */
bool cells_update(Cells *cells);

/* One more atom, and the impurity that it would leave. */
typedef struct Split {
    Atom atom;
    double impurity;
    size_t cost;
} Split;

/* The best atom of the columns from `first` on replaces `*best` if it is purer, or as pure and
 * shorter. */
void improve_split(Cells *cells, size_t first, Split *best);

#endif
