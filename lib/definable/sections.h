/* Spelling out, section by section, what a guess gets wrong. A section is what is left of a
 * relation when one component is fixed. */
#ifndef UPC_DEFINABLE_SECTIONS_H
#define UPC_DEFINABLE_SECTIONS_H

#include "definable/learn.h"

/* A formula for the whole relation. Null, with no failure, if this effort finds none for some
 * section. With a guess that has no formula, the relation is finite. */
const Condition *complete_guess(Arena *arena, Relation relation, const Guess *guess,
                                unsigned effort);

#endif
