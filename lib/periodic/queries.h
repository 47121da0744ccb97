/* Lists and counts that make use of a verdict. */
#ifndef UPC_PERIODIC_QUERIES_H
#define UPC_PERIODIC_QUERIES_H

#include "periodic/verdict.h"

/* Returns whether to go on. */
typedef bool NumberVisitor(void *data, mpz_srcptr number);

/* Visits a list in the order 0, -1, 1, -2, 2. Only a periodic set has residues and exceptions, and
 * in a signed numeration they are those of the half from 0 up. */
bool visit_list(Context *ctx, Set set, const Verdict *verdict, upc_list list,
                NumberVisitor *visitor, void *data);
/* How many members are below `bound` in magnitude. */
bool count_members(Context *ctx, Set set, const Verdict *verdict, mpz_srcptr bound, mpz_ptr count);

#endif
