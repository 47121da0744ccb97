/* Choosing few atoms that tell the members among the samples from the others. */
#ifndef UPC_DEFINABLE_CHOOSE_H
#define UPC_DEFINABLE_CHOOSE_H

#include "definable/cells.h"

/* Adds to the study's atoms and revises them. False if `most` of them do not suffice. */
bool choose_atoms(Cells *cells, size_t most);
/* For atoms that suffice: tries harder to make them fewer. */
void thin_atoms(Cells *cells);

#endif
