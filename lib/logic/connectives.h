/* Connectives and quantifiers. They simplify as they build: constants vanish, ranges of one
 * variable and modulus merge, and quantifiers move inward. */
#ifndef UPC_LOGIC_CONNECTIVES_H
#define UPC_LOGIC_CONNECTIVES_H

#include "logic/formula.h"

Ref all_of(Formulas *f, const Ref *operands, size_t count);
Ref both(Formulas *f, Ref left, Ref right);
Ref either(Formulas *f, Ref left, Ref right);
/* These free the list. */
Ref conjoin(Formulas *f, Refs *operands);
Ref disjoin(Formulas *f, Refs *operands);
Ref parity(Formulas *f, Refs *operands);
Ref differ(Formulas *f, Ref left, Ref right);

/* Quantifies all variables from `first` on. */
Ref exists_from(Formulas *f, Variable first, Ref body);

#endif
