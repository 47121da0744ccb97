/* The generated `contains`: arithmetic where a periodic set allows it, and else a walk. */
#ifndef UPC_CODEGEN_CONTAINS_H
#define UPC_CODEGEN_CONTAINS_H

#include "codegen/lookup.h"
#include "periodic/description.h"

/* The numbers after the previous stretch, up to `last`. */
typedef struct Stretch {
    uint64_t last;
    Lookup members;
    Lookup flips; /* the numbers on which `members` is wrong */
} Stretch;

/* The last stretch ends at UINT64_MAX. */
typedef struct Stretches {
    size_t count;
    Stretch at[MOST_PIECES];
} Stretches;

/* Takes its bitmaps from the budget. */
void c_plan_contains(Code *code, Stretches *plan);
bool c_contains_walks(const Stretches *plan);
void c_put_contains(const Code *code, const Stretches *plan);

#endif
