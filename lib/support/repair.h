/* Typographic repair: what word processors and web pages do to a program's text, undone. */
#ifndef UPC_SUPPORT_REPAIR_H
#define UPC_SUPPORT_REPAIR_H

#include <stddef.h>

/* In well-formed UTF-8, makes Unicode's line ends '\n', its spaces ' ', its dashes '-' and its
 * double quotes '"', and drops characters of no width. The text is followed by a zero byte, before
 * and after. Returns the new length, which is never greater. */
size_t repair_text(char *text, size_t length);
/* The same, apart from the quoted name after an `include` or a `load`, which is not the language's
 * to respell. */
size_t repair_program(char *text, size_t length);
/* The length of the character at the start of a string if it is blank or has no width, or 0. */
size_t blank_length(const char *text);

#endif
