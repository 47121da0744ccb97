/* Connectives and quantifiers. They simplify as they build: constants vanish, tests of one term
 * merge, quantifiers move inward, and a variable that an equation defines is replaced. */
#ifndef UPC_LOGIC_CONNECTIVES_H
#define UPC_LOGIC_CONNECTIVES_H

#include "logic/formula.h"

void refs_add(const Formulas *f, Refs *list, Ref ref);
/* Adds a formula, or if it is a conjunction that may be taken apart, its operands. */
void add_conjuncts(const Formulas *f, Indices *list, Ref ref);
/* Sorts a formula's conjuncts by whether they have a variable from `first` on. */
void split_conjuncts(const Formulas *f, Ref formula, Variable first, Indices *inside,
                     Refs *outside);

Ref all_of(Formulas *f, const Ref *operands, size_t count);
Ref both(Formulas *f, Ref left, Ref right);
Ref either(Formulas *f, Ref left, Ref right);
/* These free the list. */
Ref conjoin(Formulas *f, Refs *operands);
Ref disjoin(Formulas *f, Refs *operands);
Ref parity(Formulas *f, Refs *operands);
Ref differ(Formulas *f, Ref left, Ref right);

/* The node of a conjunction whose variables from `first` on are quantified; NONE for none. */
Ref conjunction_node(Formulas *f, Indices *conjuncts, Variable first);
/* merge.c. Makes one atom of several that test one term, where that is cheap. */
void merge_atoms(Formulas *f, Indices *conjuncts);

/* quantifier.c. Quantifies all variables from `first` on. */
Ref exists_from(Formulas *f, Variable first, Ref body);
/* The same, and solves no equation. */
Ref exists_as_written(Formulas *f, Variable first, Ref body);

#endif
