/* PCRE and JavaScript backtrack, and take exponential time over a loop that can match one word in
 * two ways. What comes from a deterministic automaton has none, but a guess or a change may bring
 * one. */
#ifndef UPC_REGEX_AMBIGUITY_H
#define UPC_REGEX_AMBIGUITY_H

#include "regex/matcher.h"

/* Whether each repeated group has one way to match each of its words, up to 32 digits long. */
bool loops_are_clear(Matcher *matcher, const Regex *regex);

#endif
