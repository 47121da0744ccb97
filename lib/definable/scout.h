/* A quick look through the thousands of forms that are not in use. */
#ifndef UPC_DEFINABLE_SCOUT_H
#define UPC_DEFINABLE_SCOUT_H

#include "definable/cells.h"

/* Takes into use the few forms that best divide one of the mixed cells. */
void scout(const Cells *cells);

#endif
