#include "formats/read.h"

uint32_t digit_value(char character) {
    if (character >= '0' && character <= '9')
        return (uint32_t)(character - '0');
    const int lower = character | 0x20;
    return lower >= 'a' && lower <= 'z' ? (uint32_t)(lower - 'a') + 10 : NONE;
}

void machine_free(Context *ctx, Machine *machine) {
    nfa_free(ctx, &machine->nfa);
    VEC_FREE(ctx, machine->outputs);
    mem_free(ctx, machine->names);
}
