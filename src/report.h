/* The report, for people or as JSON. */
#ifndef UPC_REPORT_H
#define UPC_REPORT_H

#include "terminal.h"

typedef struct Tally {
    size_t assertions, held;
} Tally;

/* With a null set, the report is of the assertions alone. Nothing is printed after an error. */
Exit print_report(const upc_set *set, Tally tally, bool json);

/* The part about one kind of result. In JSON it leaves the object open. */
Exit report_relation(const upc_set *set, bool json);
Exit report_sequence(const upc_set *set, bool json);

#endif
