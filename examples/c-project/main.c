/* Reads years from standard input, one a line, and says which are leap years. The test is
 * leap_match(), which upc generates from leap.up. It checks the digits too, and never overflows. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "leap.h"

enum { MOST_DIGITS = 1000 };

/* Stores the start of the next line, and its whole length. False at the end of the input. */
static bool read_line(char text[MOST_DIGITS], size_t *length) {
    int next = getchar();
    for (*length = 0; next != EOF && next != '\n'; next = getchar(), ++*length)
        if (*length < MOST_DIGITS)
            text[*length] = (char)next;
    return next != EOF || *length > 0;
}

int main(void) {
    int status = EXIT_SUCCESS;
    char year[MOST_DIGITS];
    size_t length = 0;
    for (size_t line = 1; read_line(year, &length); line++) {
        const int answer = length <= MOST_DIGITS ? leap_match(year, length) : -1;
        if (answer >= 0) {
            printf("%.*s %s\n", (int)length, year, answer ? "leap" : "common");
        } else {
            (void)fprintf(stderr, "leap: line %zu is not a year\n", line);
            status = EXIT_FAILURE;
        }
    }
    return status;
}
