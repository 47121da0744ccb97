/* The generated `contains`: arithmetic where a periodic set allows it, and else a walk. */
#ifndef UPC_FORMATS_C_CONTAINS_H
#define UPC_FORMATS_C_CONTAINS_H

#include "formats/c_code.h"
#include "periodic/description.h"

typedef struct Run {
    uint64_t first, last;
} Run;

typedef enum Method { BY_WALK, BY_COMPARISONS, BY_MASK, BY_BITMAP } Method;

/* Whether n, or n % modulus, lies in one of some runs. */
typedef struct Lookup {
    Method method;
    uint64_t modulus; /* 0 if there is none */
    uint64_t largest; /* value that is looked up */
    size_t count;
    const Run *runs; /* ascending */
} Lookup;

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
