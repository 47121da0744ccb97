/* Arithmetic with terms in place of its variables. */
#ifndef UPC_LOGIC_SUBSTITUTE_H
#define UPC_LOGIC_SUBSTITUTE_H

#include "logic/term.h"

/* `value` takes the place of a factor, or if that is null, of a variable. */
typedef struct Binding {
    Variable variable;
    const Factor *factor;
    const Term *value;
} Binding;

/* Rebuilds in `to` a shallow formula of `from` that has no words; the two may be one graph. Calls
 * are written out. The values are terms of `to`, and are taken to fit their variables. */
Ref substitute(Formulas *to, const Formulas *from, Ref formula, const Binding *bindings,
               size_t count);
/* The same with no bindings. */
Ref formula_copy(Formulas *to, const Formulas *from, Ref formula);
const Term *term_copy(Formulas *to, const Term *term);

/* Leaves out a formula's leading quantifiers, and those of its conjuncts. Their variables become
 * new ones, which stay in scope. */
Ref strip_quantifiers(Formulas *f, Ref formula);

#endif
