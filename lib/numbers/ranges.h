/* For logic/formula.h. */
#include "numeration/ranges.h"
