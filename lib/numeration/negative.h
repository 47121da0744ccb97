/* The bases from -2 to -256, in which every word spells an integer. */
#ifndef UPC_NUMERATION_NEGATIVE_H
#define UPC_NUMERATION_NEGATIVE_H

#include "numeration/system.h"

/* Base -b. It is left to be named. */
System *negative_system(Context *ctx, uint32_t b);

#endif
