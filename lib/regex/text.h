/* An expression as text, in the notation that POSIX's extended expressions, PCRE and JavaScript
 * share: digits, classes, groups, `|`, and one of ? * + {m} {m,} {m,n} after a digit, class or
 * group. */
#ifndef UPC_REGEX_TEXT_H
#define UPC_REGEX_TEXT_H

#include "regex/regex.h"
#include "support/output.h"

/* Of a node whose parts have been measured. */
Measure regex_measure(const Regex *node);
/* The expression matches some word that is not empty, or nothing at all. */
void put_regex(Output *out, const Regex *regex);
/* Reads such a text, just as it stands. Null if it is not one. */
const Regex *regex_read(Algebra *algebra, const char *text);

#endif
