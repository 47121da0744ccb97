/* Remainders that are spelt with quotients. */
#ifndef UPC_LOGIC_CONTRACT_H
#define UPC_LOGIC_CONTRACT_H

#include "logic/term.h"

/* The same term with a remainder for each pair of summands that makes one. */
const Term *term_contract(Formulas *f, const Term *term);

#endif
