/* Cuts the 64-bit numbers into stretches and finds the cheapest test for each. */
#include "formats/c_contains.h"

#include "numbers/walk.h"

enum {
    FEW_RUNS = 2,  /* comparisons beat a bitmap */
    MOST_RUNS = 8, /* comparisons beat a walk */
    MOST_CUTS = 2 * MOST_RUNS + 1,
    WORD_BITS = 64
};

static size_t bitmap_words(uint64_t largest) {
    return largest / WORD_BITS + 1;
}

static bool bitmap_fits(const Code *code, uint64_t largest) {
    return bitmap_words(largest) <= code->budget / sizeof(uint64_t);
}

/* The ranges as far as `last`. A modulus beyond 64 bits leaves every n as it is. */
static Lookup runs_of(Arena *arena, const Ranges *ranges, uint64_t last) {
    Lookup lookup = {.method = BY_COMPARISONS, .largest = last};
    if (ranges_periodic(ranges) && mpz_cmp_ui(&ranges->modulus, last) <= 0) {
        lookup.modulus = mpz_get_ui(&ranges->modulus);
        lookup.largest = lookup.modulus - 1;
    }
    Run *runs = NEW(arena, Run, ranges->count / 2 + 1);
    if (!runs)
        return lookup;
    bool inside = ranges->below;
    uint64_t first = 0;
    for (size_t i = 0; i < ranges->count && mpz_cmp_ui(&ranges->cuts[i], lookup.largest) <= 0;
         i++) {
        const uint64_t cut = mpz_sgn(&ranges->cuts[i]) > 0 ? mpz_get_ui(&ranges->cuts[i]) : 0;
        if (inside && cut > first)
            runs[lookup.count++] = (Run){first, cut - 1};
        first = cut;
        inside = !inside;
    }
    if (inside)
        runs[lookup.count++] = (Run){first, lookup.largest};
    lookup.runs = runs;
    return lookup;
}

/* All values but one. */
static bool lacks_one(const Lookup *lookup) {
    const Run *runs = lookup->runs;
    return lookup->count == 2 && runs[0].first == 0 && runs[0].last + 2 == runs[1].first &&
           runs[1].last == lookup->largest;
}

static Lookup plan_lookup(Code *code, const Ranges *ranges, uint64_t last) {
    Lookup lookup = runs_of(code->arena, ranges, last);
    if (lookup.count <= 1 || lacks_one(&lookup))
        return lookup;
    const bool compact = lookup.modulus > 0 || lookup.count > MOST_RUNS;
    if (lookup.largest < WORD_BITS) {
        lookup.method = BY_MASK;
    } else if (lookup.count > FEW_RUNS && compact && bitmap_fits(code, lookup.largest)) {
        lookup.method = BY_BITMAP;
        code->budget -= bitmap_words(lookup.largest) * sizeof(uint64_t);
    } else if (lookup.count > MOST_RUNS) {
        lookup.method = BY_WALK;
    }
    return lookup;
}

/* The last 64-bit number below a positive bound. */
static uint64_t last_below(mpz_srcptr bound) {
    return mpz_fits_ulong_p(bound) ? mpz_get_ui(bound) - 1 : UINT64_MAX;
}

static bool is_complete(const Stretches *plan) {
    return plan->count > 0 && plan->at[plan->count - 1].last == UINT64_MAX;
}

/* With null ranges the stretch is walked. */
static void add_stretch(Code *code, Stretches *plan, const Ranges *ranges, uint64_t last) {
    if (is_complete(plan))
        return;
    Stretch *stretch = &plan->at[plan->count++];
    *stretch = (Stretch){.last = last, .members.method = BY_WALK};
    if (ranges)
        stretch->members = plan_lookup(code, ranges, last);
}

/* Lists what an automaton accepts below a bound, if comparisons or a bitmap might hold it. */
static bool list_below(const Code *code, const Dfa *dfa, mpz_srcptr bound, mpz_srcptr residues,
                       Ranges *ranges) {
    const uint64_t last = last_below(bound);
    return set_to_ranges(code->arena, (Set){dfa, code->set.order}, bound, residues != NULL,
                         residues, bitmap_fits(code, last) ? last + 2 : MOST_CUTS, ranges);
}

/* The stretches below the threshold, from the set's description. */
static bool plan_described(Code *code, Stretches *plan, size_t pure_cuts) {
    Description description;
    if (!describe(code->arena, code->set, code->verdict, MAX(pure_cuts, MOST_CUTS), &description) ||
        description.flips.count > MOST_CUTS)
        return false;
    if (description.count == 1) {
        const uint64_t last = last_below(&code->verdict->threshold);
        add_stretch(code, plan, &description.pieces[0].ranges, last);
        plan->at[0].flips = runs_of(code->arena, &description.flips, last);
    }
    for (size_t i = 1; i < description.count; i++)
        add_stretch(code, plan, &description.pieces[i - 1].ranges,
                    last_below(&description.pieces[i].start));
    return true;
}

static void plan_start(Code *code, Stretches *plan, size_t pure_cuts) {
    mpz_srcptr threshold = &code->verdict->threshold;
    const uint64_t last = last_below(threshold);
    Ranges low;
    const bool listed = list_below(code, code->set.dfa, threshold, NULL, &low);
    const bool brief = listed && (low.count <= MOST_CUTS || last < WORD_BITS);
    if (brief || !plan_described(code, plan, pure_cuts))
        add_stretch(code, plan, listed ? &low : NULL, last);
}

void c_plan_contains(Code *code, Stretches *plan) {
    const Verdict *verdict = code->verdict;
    plan->count = 0;
    Ranges pure;
    if (!code->small && verdict->periodic &&
        list_below(code, verdict->pure, &verdict->period, &verdict->residue_count, &pure)) {
        /* The periodic part is planned first, as it has the first claim on the budget. */
        const Lookup periodic = plan_lookup(code, &pure, UINT64_MAX);
        if (mpz_sgn(&verdict->threshold) > 0)
            plan_start(code, plan, pure.count);
        if (!is_complete(plan))
            plan->at[plan->count++] = (Stretch){.last = UINT64_MAX, .members = periodic};
    }
    add_stretch(code, plan, NULL, UINT64_MAX);
}

bool c_contains_walks(const Stretches *plan) {
    for (size_t i = 0; i < plan->count; i++)
        if (plan->at[i].members.method == BY_WALK)
            return true;
    return false;
}

static const uint64_t *bitmap_of(Arena *arena, const Lookup *lookup) {
    uint64_t *words = NEW_ZEROED(arena, uint64_t, bitmap_words(lookup->largest));
    for (size_t i = 0; words && i < lookup->count; i++)
        for (uint64_t x = lookup->runs[i].first; x <= lookup->runs[i].last; x++)
            words[x / WORD_BITS] |= UINT64_C(1) << x % WORD_BITS;
    return words;
}

static void put_run(const Code *code, const Lookup *lookup, Run run, const char *x) {
    if (run.first == 0 && run.last == lookup->largest)
        c_put(code, "true");
    else if (run.first == run.last)
        c_put(code, "%s == " C_DECIMAL, x, run.first);
    else if (run.first == 0)
        c_put(code, "%s <= " C_DECIMAL, x, run.last);
    else if (run.last == lookup->largest)
        c_put(code, "%s >= " C_DECIMAL, x, run.first);
    else
        c_put(code, "(%s >= " C_DECIMAL " && %s <= " C_DECIMAL ")", x, run.first, x, run.last);
}

static void put_comparisons(const Code *code, const Lookup *lookup, const char *x) {
    if (lacks_one(lookup)) {
        c_put(code, "%s != " C_DECIMAL, x, lookup->runs[0].last + 1);
        return;
    }
    if (lookup->count == 0)
        c_put(code, "false");
    for (size_t i = 0; i < lookup->count; i++) {
        if (i > 0)
            c_put(code, lookup->count > FEW_RUNS ? " ||\n               " : " || ");
        put_run(code, lookup, lookup->runs[i], x);
    }
}

/* An expression in n. `index` tells the bitmaps apart. */
static void put_lookup(const Code *code, const Lookup *lookup, size_t index) {
    char x[32] = "n";
    if (lookup->modulus > 0)
        (void)snprintf(x, sizeof x, "n %% " C_DECIMAL, lookup->modulus);
    if (lookup->method == BY_WALK) {
        c_put(code, code->msd ? "@_accepts(@_walk(n))" : "@_accepts(@_walk(0, n))");
    } else if (lookup->method == BY_COMPARISONS) {
        put_comparisons(code, lookup, x);
    } else if (lookup->method == BY_BITMAP) {
        c_put(code, "(@_bitmap%zu[%s / 64] >> (%s %% 64) & 1) != 0", index, x, x);
    } else {
        const uint64_t *mask = bitmap_of(code->arena, lookup);
        c_put(code, "(" C_HEX " >> (%s) & 1) != 0", mask ? *mask : 0, x);
    }
}

static void put_bitmap(const Code *code, const Lookup *lookup, size_t index) {
    const uint64_t *words = bitmap_of(code->arena, lookup);
    c_put(code, "\n/* One bit for each %s. */\nstatic const uint64_t @_bitmap%zu[%zu]",
          lookup->modulus > 0 ? "remainder" : "small number", index, bitmap_words(lookup->largest));
    c_put_words(code, words, bitmap_words(lookup->largest));
}

static bool is_constant(const Lookup *lookup) {
    if (lookup->method != BY_COMPARISONS || lookup->count > 1)
        return false;
    return lookup->count == 0 ||
           (lookup->runs[0].first == 0 && lookup->runs[0].last == lookup->largest);
}

void c_put_contains(const Code *code, const Stretches *plan) {
    for (size_t i = 0; i < plan->count; i++)
        if (plan->at[i].members.method == BY_BITMAP)
            put_bitmap(code, &plan->at[i].members, i);
    c_put(code, "\n%sbool @_contains(uint64_t n) {\n", code->linkage);
    if (plan->count == 1 && is_constant(&plan->at[0].members))
        c_put(code, "    (void)n;\n");
    for (size_t i = 0; i < plan->count; i++) {
        const Stretch *stretch = &plan->at[i];
        const bool flips = stretch->flips.count > 0 && stretch->members.method != BY_WALK;
        if (stretch->last < UINT64_MAX)
            c_put(code, "    if (n < " C_DECIMAL ")\n    ", stretch->last + 1);
        c_put(code, flips ? "    return (" : "    return ");
        put_lookup(code, &stretch->members, i);
        if (flips) {
            c_put(code, ") != (");
            put_lookup(code, &stretch->flips, i);
        }
        c_put(code, flips ? ");\n" : ";\n");
    }
    c_put(code, "}\n");
}
