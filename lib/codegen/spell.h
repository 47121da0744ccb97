/* Generated C that turns a machine integer into its digits and back, outside the integer bases. */
#ifndef UPC_CODEGEN_SPELL_H
#define UPC_CODEGEN_SPELL_H

#include "codegen/code.h"

/* `spell(n, digits)` stores the digits, least significant first, and returns their number. With
 * `both_ways`, `value(digits)` takes `places` of them that spell a number which fits. */
void c_put_spell(const Code *code, size_t places, bool both_ways);

#endif
