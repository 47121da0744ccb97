/* A short expression for the words of an automaton. */
#ifndef UPC_REGEX_SHORTEST_H
#define UPC_REGEX_SHORTEST_H

#include "regex/matcher.h"
#include "support/output.h"

/* Puts the shortest that it finds, once that has been read back and compared. False, with no
 * failure, if it finds none within LONGEST_REGEX. There are at most REGEX_DIGITS letters, and the
 * empty word is not in the language. With `ranges`, the form is the one that people give to
 * ranges of numbers. */
bool put_shortest_regex(Output *out, Language language, bool ranges);

#endif
