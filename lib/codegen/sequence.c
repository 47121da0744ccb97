/* A sequence as C. `at` takes a remainder where the sequence is periodic, and otherwise walks the
 * automaton as a set's or a relation's `contains` does. */
#include "numbers/sequence.h"
#include "codegen/strides.h"
#include "codegen/tuples.h"

static const TupleFunction AT = {"int64_t @_at", "@_output"};

static void put_constants(const Code *code) {
    c_put_tuple_constants(code);
    if (code->verdict)
        c_put_parameters(code);
}

static void put_prototypes(const Code *code) {
    c_put(code, "/* The term at an index. */\n");
    c_put_tuple_prototypes(code, AT);
    c_put(code, "%sint64_t @_output(@_state state);\n", code->linkage);
}

static void put_outputs(const Code *code) {
    const Flat *flat = &code->subject->flat;
    int64_t *outputs = NEW(code->arena, int64_t, flat->states);
    if (!outputs)
        return;
    for (uint32_t q = 0; q < flat->states; q++)
        outputs[q] = flat->relation.dfa->outputs[flat->layered[q]];
    c_put(code, "\n/* The term for each state. */\n");
    c_put_integers(code, "@_outputs", outputs, flat->states);
    c_put(code, "\n%sint64_t @_output(@_state state) {\n    return @_outputs[state];\n}\n",
          code->linkage);
}

/* Puts the terms from the threshold on, by remainder, if they fit the budget. */
static bool put_cycle(Code *code) {
    const Verdict *verdict = code->verdict;
    const Sequence sequence = code->subject->flat.relation;
    if (!verdict || !verdict->periodic || verdict->halves || !mpz_fits_ulong_p(&verdict->threshold))
        return false;
    const size_t size = c_signed_size(sequence.dfa->outputs, sequence.dfa->states);
    if (mpz_cmp_ui(&verdict->period, code->budget / size) > 0)
        return false;
    const size_t period = mpz_get_ui(&verdict->period);
    int64_t *cycle = NEW_ZEROED(code->arena, int64_t, period);
    mpz_t index;
    mpz_init_set(index, &verdict->threshold);
    for (size_t i = 0; cycle && i < period; i++, mpz_add_ui(index, index, 1))
        sequence_at(code->arena->ctx, sequence, index, &cycle[mpz_fdiv_ui(index, period)]);
    mpz_clear(index);
    if (!cycle)
        return false;
    code->budget -= period * size;
    c_put(code, "\n/* The term for each remainder, from the threshold on. */\n");
    c_put_integers(code, "@_cycle", cycle, period);
    return true;
}

/* Returns what the walk of `n` is called with. */
static const char *put_walk(const Code *code) {
    if (!numeration_base(code->set.numeration)) {
        c_put_tuple_walk(code, (TupleFunction){"@_state @_walk", ""}, "static inline ");
        return "n";
    }
    const Strides strides = c_plan_strides(code);
    c_put_strides(code, &strides);
    c_put_walk(code, &strides);
    return code->msd ? "n" : "0, n";
}

static void put_at(Code *code) {
    const bool cycles = put_cycle(code);
    const bool walks = !cycles || mpz_sgn(&code->verdict->threshold) > 0;
    const char *arguments = walks ? put_walk(code) : "";
    c_put(code, "\n%sint64_t @_at(%s n) {\n", code->linkage, code->number);
    if (cycles)
        c_put(code, "%s    return @_cycle[n %% $_PERIOD];\n",
              walks ? "    if (n >= $_THRESHOLD)\n    " : "");
    if (walks)
        c_put(code, "    return @_outputs[@_walk(%s)];\n", arguments);
    c_put(code, "}\n");
}

static void put_definitions(Code *code) {
    c_put_tuple_moves(code);
    put_outputs(code);
    if (code->subject->signature.tracks.count == 1)
        put_at(code);
    else
        c_put_tuple_walk(code, AT, code->linkage);
}

const CodeParts SEQUENCE_PARTS = {"sequence", put_constants, put_prototypes, put_definitions};
