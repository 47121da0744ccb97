/* Why a relation is not definable, for a person to read and check. */
#ifndef UPC_FORMATS_WITNESS_TEXT_H
#define UPC_FORMATS_WITNESS_TEXT_H

#include "definable/witness.h"
#include "formats/condition_text.h"

/* One word for its kind. */
const char *witness_name(const Witness *witness);
/* A few sentences. */
void put_witness(Output *out, Signature signature, const Witness *witness);
/* The set that is not periodic, in the language, where the relation is called R. Muchnik's
 * criterion has none. */
void put_witness_set(Output *out, Signature signature, const Witness *witness);

#endif
