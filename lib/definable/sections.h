/* Spelling out, section by section, what a guess gets wrong. */
#ifndef UPC_DEFINABLE_SECTIONS_H
#define UPC_DEFINABLE_SECTIONS_H

#include "definable/learn.h"

/* A formula for the whole relation. Null, with no failure, if this effort finds none for some
 * section. With a guess that has no formula, the relation is finite. */
const Condition *complete_guess(Arena *arena, Relation relation, const Guess *guess,
                                unsigned effort);

/* For a relation, in either order, that has few different sections along some track: a case for
 * each. Null, with no failure, for any other. */
const Condition *formula_by_sections(Arena *arena, Relation relation, unsigned effort);

#endif
