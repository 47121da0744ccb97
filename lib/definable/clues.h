/* The forms that a relation's formula might be made of. */
#ifndef UPC_DEFINABLE_CLUES_H
#define UPC_DEFINABLE_CLUES_H

#include "definable/form.h"
#include "definable/paths.h"

/* Adds the forms that the automaton's states point to. The likeliest come first, and their number
 * is returned. */
size_t read_clues(Paths *paths, unsigned effort, Forms *forms);
/* Adds the many other forms that are simple, or share a modulus with one of the first `likely`. */
void add_long_shots(const Paths *paths, size_t likely, unsigned effort, Forms *forms);

#endif
