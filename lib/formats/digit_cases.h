/* A finite relation as a series of predicates that go by the last digits. It is the lsd automaton
 * read as arithmetic, and so is as long as that has states, however many members there are. */
#ifndef UPC_FORMATS_DIGIT_CASES_H
#define UPC_FORMATS_DIGIT_CASES_H

#include "numbers/signature.h"
#include "support/output.h"

/* Defines predicates whose names start with `stem`, of which `stem`_0 is the relation. Its
 * automaton is not empty and reads msd, in two or more tracks that have integer bases. */
void put_digit_cases(Output *out, Signature signature, const Dfa *dfa, const char *stem);
/* `stem`_`part`, applied to the variables. The one on the track `shortened`, unless that is NONE,
 * loses its last digit. */
void put_part_call(Output *out, Signature signature, const char *stem, uint32_t part,
                   uint32_t shortened);

#endif
