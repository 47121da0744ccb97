/* From an automaton of words to the automaton of a set of numbers, by either reading.
 *
 * Read as written, a number is a member if its usual spelling is accepted, which for zero is "0".
 * Read padded, it is a member if any word of its value is. `words` is any automaton that reads in
 * the given order. All words are taken for spellings: where some are not, only_spellings() removes
 * them, and the numbers here are codes. */
#ifndef UPC_NUMBERS_PADDING_H
#define UPC_NUMBERS_PADDING_H

#include "numbers/set.h"

/* With several tracks, the same holds of tuples of digits, and a tuple of zeros pads. */
Dfa *read_as_written(Context *ctx, const Dfa *words, upc_order order);
Dfa *read_padded(Context *ctx, const Dfa *words, upc_order order);
/* For one track: the least number that is a member only when read padded; false if there is none.
 */
bool readings_differ(Context *ctx, const Dfa *words, upc_order order, mpz_ptr least);

#endif
