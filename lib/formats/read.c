#include "formats/read.h"

#include <string.h>

#include "formats/xml_input.h"

uint32_t digit_value(char character) {
    if (character >= '0' && character <= '9')
        return (uint32_t)(character - '0');
    const int lower = character | 0x20;
    return lower >= 'a' && lower <= 'z' ? (uint32_t)(lower - 'a') + 10 : NONE;
}

static bool is_xml(const Source *source) {
    const char *start = source->text + strspn(source->text, " \t\n");
    return start[0] == '<' && (start[1] == '?' || start[1] == '!' || digit_value(start[1]) != NONE);
}

bool is_machine(const Source *source) {
    return is_xml(source) || is_walnut(source);
}

bool read_machine(Context *ctx, const Source *source, Machine *machine) {
    if (is_xml(source))
        return read_xml(ctx, source, machine);
    if (is_walnut(source))
        return read_walnut(ctx, source, machine);
    return fail_at(ctx, UPC_ERROR_INPUT, source_line(source, 1),
                   "this is not an automaton in FSMXML, JFLAP or Walnut form; a specification is "
                   "read with `include`");
}

void machine_free(Context *ctx, Machine *machine) {
    nfa_free(ctx, &machine->nfa);
    VEC_FREE(ctx, machine->outputs);
}
