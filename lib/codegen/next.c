/* The least member from a number on: by arithmetic for a few runs, else by a search.
 *
 * The search looks at blocks, the numbers that share all but their last r digits. It steps over
 * ever larger empty blocks, then descends into the first that holds a member. Whether one does is
 * told by a word for each state, whose bit r says: in msd, that the state accepts some word of r
 * digits; in lsd, that some word of r digits leads to it. */
#include "codegen/next.h"

#include "support/interner.h"

static bool is_listed(const Stretch *stretch) {
    const Lookup *members = &stretch->members;
    return members->method != BY_WALK && members->method != BY_TERMS &&
           members->count <= MOST_REPEATED_RUNS && stretch->flips.count == 0;
}

/* Arithmetic serves for a few runs, repeated or not, after a stretch that has no members. */
bool c_next_walks(const Stretches *plan) {
    if (plan->count > 2 || !is_listed(&plan->at[plan->count - 1]))
        return true;
    return plan->count == 2 && !(is_listed(&plan->at[0]) && plan->at[0].members.count == 0);
}

static void put_signature(const Code *code) {
    c_put(code, "\n%sbool @_next(uint64_t from, uint64_t *member) {\n", code->linkage);
}

static void put_arithmetic(const Code *code, const Stretches *plan) {
    const Lookup *lookup = &plan->at[plan->count - 1].members;
    put_signature(code);
    if (lookup->count == 0) {
        c_put(code, "    (void)from;\n"
                    "    (void)member;\n"
                    "    return false;\n"
                    "}\n");
        return;
    }
    c_put(code, "    static const uint64_t runs[%zu][2] = {\n", lookup->count);
    for (size_t i = 0; i < lookup->count; i++)
        c_put(code, "        {" C_DECIMAL ", " C_DECIMAL "},\n", lookup->runs[i].first,
              lookup->runs[i].last);
    c_put(code, "    };\n");
    if (plan->count == 2)
        c_put(code, "    if (from < " C_DECIMAL ")\n        from = " C_DECIMAL ";\n",
              plan->at[0].last + 1, plan->at[0].last + 1);
    if (lookup->modulus > 0)
        c_put(code,
              "    const uint64_t r = from %% " C_DECIMAL ";\n"
              "    uint64_t gap = " C_DECIMAL " - r + runs[0][0];\n",
              lookup->modulus, lookup->modulus);
    else
        c_put(code, "    const uint64_t r = from;\n"
                    "    uint64_t gap = UINT64_MAX;\n");
    c_put(code,
          "    for (unsigned i = %zu; i-- > 0 && r <= runs[i][1];)\n"
          "        gap = r < runs[i][0] ? runs[i][0] - r : 0;\n"
          "    if (gap > UINT64_MAX - from)\n"
          "        return false;\n"
          "    *member = from + gap;\n"
          "    return true;\n"
          "}\n",
          lookup->count);
}

/* Sets bit r + 1 of every word from bit r. */
static void extend_lengths(const Code *code, uint64_t *lengths, uint32_t r) {
    const Dfa *dfa = code->set.dfa;
    const uint64_t bit = UINT64_C(1) << r;
    for (uint32_t q = 0; q < dfa->states; q++) {
        const uint32_t *row = dfa_row(dfa, q);
        if (code->msd) {
            for (uint32_t digit = 0; digit < code->base && !(lengths[q] >> 1 & bit); digit++)
                lengths[q] |= (lengths[row[digit]] & bit) << 1;
        } else if (lengths[q] & bit) {
            for (uint32_t digit = 0; digit < code->base; digit++)
                lengths[row[digit]] |= bit << 1;
        }
    }
}

static const uint64_t *lengths_of(const Code *code) {
    const Dfa *dfa = code->set.dfa;
    uint64_t *lengths = NEW(code->arena, uint64_t, dfa->states);
    if (!lengths)
        return NULL;
    for (uint32_t q = 0; q < dfa->states; q++)
        lengths[q] = code->msd ? dfa_final(dfa, q) : q == 0;
    const uint32_t digits = c_most_digits(code->base);
    for (uint32_t r = 0; r + 1 < digits && charge(code->arena->ctx, dfa_cells(dfa)); r++)
        extend_lengths(code, lengths, r);
    return lengths;
}

/* Writes the words, each different one once if that is shorter. Returns the expression for the
 * word of state q. */
static const char *put_lengths(const Code *code) {
    Context *ctx = code->arena->ctx;
    const uint32_t states = code->set.dfa->states;
    const uint64_t *lengths = lengths_of(code);
    uint32_t *profile = NEW(code->arena, uint32_t, states);
    Interner distinct = interner_open(ctx, 1);
    for (uint32_t q = 0; q < states && ok(ctx); q++)
        profile[q] = intern(&distinct, &lengths[q], 1);
    const uint64_t largest = UINT64_MAX >> (64 - c_most_digits(code->base));
    const size_t size = c_size(largest);
    const bool shares = distinct.count * size + states * c_size(distinct.count - 1) < states * size;
    c_put(code, "\n/* Bit r says that %s. */\n",
          code->msd ? "a state accepts some word of r digits"
                    : "some word of r digits leads to a state");
    const uint32_t count = shares ? distinct.count : states;
    c_put(code, "static const %s @_lengths[%u]", c_type(largest), count);
    c_put_words(code, shares ? distinct.words.at : lengths, count);
    if (shares) {
        c_put(code, "static const %s @_profiles[$_STATES]", c_type(distinct.count - 1));
        c_put_values(code, profile, states, 0);
    }
    interner_close(&distinct);
    return shares ? "@_lengths[@_profiles[q]]" : "@_lengths[q]";
}

/* In lsd every state that the low digits lead to is tried. The states are numbered breadth-first,
 * so those are among the first 2 * base^r. */
static void put_occupied(const Code *code) {
    const char *lengths = put_lengths(code);
    c_put(code, "\n/* Whether some member is `high` followed by r more digits. */\n"
                "static inline bool @_occupied(uint64_t high, unsigned r) {\n");
    if (code->msd)
        c_put(code,
              "    const @_state q = @_walk(high);\n"
              "    return ((uint64_t)%s >> r & 1) != 0;\n",
              lengths);
    else
        c_put(code,
              "    uint64_t end = 2;\n"
              "    for (unsigned i = 0; i < r && end < $_STATES; i++)\n"
              "        end *= $_BASE;\n"
              "    for (uint64_t q = 0; q < end && q < $_STATES; q++)\n"
              "        if (((uint64_t)%s >> r & 1) != 0 &&\n"
              "            @_accepts(@_walk((@_state)q, high)))\n"
              "            return true;\n"
              "    return false;\n",
              lengths);
    c_put(code, "}\n");
}

static void put_search(const Code *code) {
    put_occupied(code);
    put_signature(code);
    c_put(code, "    uint64_t high = from, span = 1; /* from = high * span, and span = base^r */\n"
                "    unsigned r = 0;\n"
                "    for (;;) {\n"
                "        if (!@_occupied(high, r)) {\n"
                "            if (span > UINT64_MAX - from)\n"
                "                return false;\n"
                "            from += span;\n"
                "            for (high++; high %% $_BASE == 0; high /= $_BASE, r++)\n"
                "                span *= $_BASE;\n"
                "        } else if (r > 0) {\n"
                "            high *= $_BASE;\n"
                "            span /= $_BASE;\n"
                "            r--;\n"
                "        } else {\n"
                "            *member = from;\n"
                "            return true;\n"
                "        }\n"
                "    }\n"
                "}\n");
}

void c_put_next(const Code *code, const Stretches *plan) {
    if (c_next_walks(plan))
        put_search(code);
    else
        put_arithmetic(code, plan);
}
