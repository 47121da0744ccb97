/* For logic/call.c. */
#include "numeration/congruence.h"
