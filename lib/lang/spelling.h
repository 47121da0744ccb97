/* Guesses at misspelt words. */
#ifndef UPC_LANG_SPELLING_H
#define UPC_LANG_SPELLING_H

#include <stdbool.h>
#include <stddef.h>

/* Whether `typed` could be a slip for `meant`: they differ in case, or by few edits for their
 * length. The smaller the result, the likelier; NOT_CLOSE if it is not. */
unsigned slip_distance(const char *typed, size_t length, const char *meant);
enum { NOT_CLOSE = 100 };

/* The keyword that a word is, or else the one that it seems meant for, or null. */
const char *nearest_keyword(const char *typed, size_t length, bool *exact);

#endif
