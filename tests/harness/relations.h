/* Random relations. */
#ifndef UPC_TESTS_RELATIONS_H
#define UPC_TESTS_RELATIONS_H

#include "definable/condition.h"
#include "harness/harness.h"

/* Up to four tracks of one numeration. The result is valid until the next call. */
Tracks tracks_in(Numeration numeration, uint32_t count, upc_order order);
/* Each track has a small base, fib, pell or -2, and most often all have the same. */
Tracks random_tracks(uint32_t count);
/* Any table, with this many states in each layer. */
Dfa *random_words(Tracks tracks, uint32_t states);
/* The relation that such a table accepts as written. */
Dfa *random_relation(Tracks tracks, uint32_t states);
/* Of so many inequalities, equations and congruences, with coefficients up to 7. */
const Condition *random_condition(Arena *arena, uint32_t arity, uint32_t atoms);
/* Each component has up to this many bits, and on a signed track either sign. */
const Big *random_tuple(Arena *arena, Tracks tracks, unsigned bits);
/* Valid until the next call; the variables are x, y, z and w. */
const char *condition_text(Tracks tracks, const Condition *condition);

#endif
