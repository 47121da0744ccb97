/* From a truth table to a short formula. */
#ifndef UPC_DEFINABLE_TABLE_H
#define UPC_DEFINABLE_TABLE_H

#include "definable/cells.h"

/* A formula of the study's atoms that is right on every cell, all of which are pure. It lives in
 * the study's arena. */
const Condition *formula_of_cells(const Cells *cells);

#endif
