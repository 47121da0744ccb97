/* Making a finished expression shorter. */
#ifndef UPC_REGEX_POLISH_H
#define UPC_REGEX_POLISH_H

#include "regex/matcher.h"

/* Multiplies out the groups that do not pay for their brackets. */
const Regex *regex_opened(Algebra *algebra, const Regex *regex);
/* Tries small changes, and keeps those that shorten the text and leave the matcher's language. It
 * goes on until none does or the context fails, and `*regex` is the best so far. */
void regex_polish(Algebra *algebra, Matcher *matcher, const Regex **regex);

#endif
