/* The member at a given place, with the help of the verdict. */
#ifndef UPC_PERIODIC_NTH_MEMBER_H
#define UPC_PERIODIC_NTH_MEMBER_H

#include "periodic/verdict.h"

/* Places count from 0, in the order of the list of members. False, with no failure, if there are
 * too few. */
bool nth_member(Context *ctx, const Verdict *verdict, mpz_srcptr place, mpz_ptr member);

#endif
