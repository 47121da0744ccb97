/* A relation as C. */
#include "codegen/tuples.h"

static const TupleFunction CONTAINS = {"bool @_contains", "@_accepts"};

static void put_prototypes(const Code *code) {
    c_put(code, "/* Whether the tuple is a member. */\n");
    c_put_tuple_prototypes(code, CONTAINS);
    c_put(code, "%sbool @_accepts(@_state state);\n", code->linkage);
}

static void put_finals(const Code *code) {
    const Flat *flat = &code->subject->flat;
    const uint32_t bytes = (flat->states + 7) / 8;
    uint32_t *finals = NEW_ZEROED(code->arena, uint32_t, bytes);
    if (!finals)
        return;
    for (uint32_t q = 0; q < flat->states; q++)
        finals[q / 8] |= (uint32_t)flat_final(flat, q) << q % 8;
    c_put(code, "\n/* A bit for each state that accepts. */\nstatic const uint8_t @_finals[%u]",
          bytes);
    c_put_values(code, finals, bytes, 0);
    c_put(code,
          "\n%sbool @_accepts(@_state state) {\n"
          "    return (%s & 1) != 0;\n"
          "}\n",
          code->linkage,
          bytes == 1 ? "@_finals[0] >> state" : "@_finals[state / 8] >> (state % 8)");
}

static void put_definitions(Code *code) {
    c_put_tuple_moves(code);
    put_finals(code);
    c_put_tuple_walk(code, CONTAINS, code->linkage);
}

const CodeParts RELATION_PARTS = {"relation", c_put_tuple_constants, put_prototypes,
                                  put_definitions};
