/* Short ways to use the public interface. */
#ifndef UPC_TESTS_SETS_H
#define UPC_TESTS_SETS_H

#include "api/internal.h"
#include "harness/harness.h"

/* Null if it does not compile. */
upc_set *compiled(unsigned base, upc_order order, const char *format, ...) PRINTF_LIKE(3, 4);
/* Takes over an automaton. */
upc_set *set_from(Dfa *dfa, upc_order order);
/* The file's text, to be freed with free(); null on failure. */
char *written(const upc_set *set, upc_format format, const upc_write_options *options);
/* Whether both exist and have one base, order and table. */
bool same_automaton(const upc_set *left, const upc_set *right);

/* The text of a random ultimately periodic set, whose period and threshold are at most these. */
enum { RANDOM_PERIOD = 1800, RANDOM_THRESHOLD = 400 };
const char *random_periodic_text(void);
uint32_t random_base(void);
upc_order random_order(void);

#endif
