/* The table has a row for each cell, and says nothing of the combinations that no sample has. A
 * formula is sought from the top down: an atom that alone settles some rows, else two groups of
 * atoms that one connective joins, else the two cases of one atom. */
#include "definable/table.h"

enum { MOST_GROUPED = 9 };

typedef struct Row {
    const uint8_t *holds; /* for each of the study's atoms */
    bool value;
} Row;

typedef struct Table {
    Row *rows;
    uint32_t count;
    uint32_t *atoms; /* that may be used */
    uint32_t width;
} Table;

typedef struct Builder {
    const Study *study;
    Arena *scratch;
    const Condition **literals; /* atom i is at 2 * i + 1, and its negation at 2 * i */
} Builder;

static const Condition *build(const Builder *b, Table t);

/* An empty table with room for another's rows, and its atoms. */
static Table table_like(const Builder *b, Table t) {
    const Table copy = {NEW(b->scratch, Row, t.count + 1), 0,
                        arena_copy(b->scratch, t.atoms, t.width + 1, sizeof *t.atoms), t.width};
    return copy;
}

/* Numbers the rows by the table's atoms, but for `omitted`, and counts the values in each class. */
static Census *classify(const Builder *b, Table t, uint32_t omitted, uint32_t *class_of) {
    Context *ctx = b->scratch->ctx;
    Census *census = NEW_ZEROED(b->scratch, Census, t.count + 1);
    Interner classes = interner_open(ctx, 1);
    for (uint32_t r = 0; r < t.count && charge(ctx, 8 + t.width); r++) {
        uint64_t hash = 1;
        for (uint32_t i = 0; i < t.width; i++)
            hash = i == omitted ? hash : hash_mix(hash, t.rows[r].holds[t.atoms[i]] + 1U);
        const uint32_t class = intern(&classes, &hash, 1);
        if (class_of)
            class_of[r] = class;
        if (class != NONE)
            census[class].of[t.rows[r].value]++;
    }
    interner_close(&classes);
    return ok(ctx) ? census : NULL;
}

static bool is_consistent(const Builder *b, Table t, uint32_t omitted) {
    const Census *census = classify(b, t, omitted, NULL);
    for (uint32_t class = 0; census && class < t.count; class ++)
        if (census[class].of[0] && census[class].of[1])
            return false;
    return census != NULL;
}

static void drop_idle_atoms(const Builder *b, Table *t) {
    for (uint32_t i = t->width; i-- > 0;) {
        if (!is_consistent(b, *t, i))
            continue;
        t->width--;
        for (uint32_t j = i; j < t->width; j++)
            t->atoms[j] = t->atoms[j + 1];
    }
}

/* Of the rows on which a literal holds. */
static Census census_of(Table t, uint32_t literal) {
    Census census = {{0, 0}};
    for (uint32_t r = 0; r < t.count; r++)
        census.of[t.rows[r].value] += t.rows[r].holds[literal / 2] == literal % 2;
    return census;
}

static ConditionKind settled_by(bool value) {
    return value ? CONDITION_OR : CONDITION_AND;
}

/* ---- Atoms that settle rows ---- */

/* "a or b or the rest", where the value is true, and "not a and not b and the rest" otherwise. */
static const Condition *by_literals(const Builder *b, Table t, bool value) {
    const Condition **parts = NEW(b->scratch, const Condition *, t.width + 1);
    Table rest = table_like(b, t);
    if (!charge(b->scratch->ctx, 4 * (uint64_t)t.width * t.count))
        return NULL;
    for (; rest.count < t.count; rest.count++)
        rest.rows[rest.count] = t.rows[rest.count];
    size_t count = 0;
    for (uint32_t i = 0; i < 2 * t.width; i++) {
        const uint32_t literal = 2 * t.atoms[i / 2] + i % 2;
        const Census census = census_of(rest, literal);
        if (census.of[!value] > 0 || census.of[value] == 0)
            continue;
        parts[count++] = b->literals[literal ^ !value];
        const uint32_t before = rest.count;
        rest.count = 0;
        for (uint32_t r = 0; r < before; r++)
            if (rest.rows[r].holds[literal / 2] != literal % 2)
                rest.rows[rest.count++] = rest.rows[r];
        i |= 1;
    }
    if (count == 0)
        return NULL;
    parts[count++] = build(b, rest);
    return condition_join(b->study->arena, settled_by(value), parts, count);
}

/* ---- Two groups of atoms ---- */

typedef struct Group {
    Table table;
    uint32_t *class_of;
    const Census *census;
} Group;

static bool group_open(const Builder *b, Table t, uint32_t mask, Group *g) {
    g->table = table_like(b, t);
    g->class_of = NEW(b->scratch, uint32_t, t.count);
    if (!ok(b->scratch->ctx))
        return false;
    g->table.width = 0;
    for (uint32_t i = 0; i < t.width; i++)
        if (mask >> i & 1)
            g->table.atoms[g->table.width++] = t.atoms[i];
    g->census =
        classify(b, (Table){t.rows, t.count, g->table.atoms, g->table.width}, NONE, g->class_of);
    return g->census != NULL;
}

/* Each row that has the value must be settled by a group, in whose class no row lacks it. */
static bool share_rows(Table t, bool value, Group *groups) {
    groups[0].table.count = groups[1].table.count = 0;
    for (uint32_t r = 0; r < t.count; r++) {
        bool placed = false;
        for (Group *g = groups; g < groups + 2; g++) {
            const bool settles = !placed && g->census[g->class_of[r]].of[!value] == 0;
            if (settles || t.rows[r].value != value)
                g->table.rows[g->table.count++] = t.rows[r];
            placed |= settles;
        }
        if (!placed && t.rows[r].value == value)
            return false;
    }
    return true;
}

/* Gives each class of each group a value, so that a row's is the exclusive or of its two. */
static bool share_parity(const Builder *b, Table t, Group *groups) {
    enum { UNKNOWN = 2 };
    uint8_t *values = arena_filled(b->scratch, 2 * (size_t)t.count, 1, UNKNOWN);
    for (bool progress = false, open = true; open && charge(b->scratch->ctx, t.count);) {
        bool may_choose = !progress;
        progress = open = false;
        for (uint32_t r = 0; r < t.count; r++) {
            uint8_t *left = &values[groups[0].class_of[r]];
            uint8_t *right = &values[t.count + groups[1].class_of[r]];
            const bool unknown = *left == UNKNOWN && *right == UNKNOWN;
            open |= unknown;
            if (unknown && !may_choose)
                continue;
            may_choose &= !unknown;
            progress |= *left == UNKNOWN || *right == UNKNOWN;
            *left = *left != UNKNOWN ? *left : unknown ? 0 : *right ^ t.rows[r].value;
            *right = *right != UNKNOWN ? *right : *left ^ t.rows[r].value;
            if ((*left ^ *right) != t.rows[r].value)
                return false;
            groups[0].table.rows[r] = (Row){t.rows[r].holds, *left};
            groups[1].table.rows[r] = (Row){t.rows[r].holds, *right};
        }
    }
    groups[0].table.count = groups[1].table.count = t.count;
    return ok(b->scratch->ctx);
}

static const Condition *by_groups(const Builder *b, Table t, bool parity) {
    const Condition *result = NULL;
    for (uint32_t mask = 1; mask + 1 < 1U << t.width && !result && ok(b->scratch->ctx); mask += 2) {
        Arena scratch = arena_open(b->scratch->ctx);
        const Builder inner = {b->study, &scratch, b->literals};
        Group groups[2];
        const bool open =
            group_open(&inner, t, mask, groups) && group_open(&inner, t, ~mask, groups + 1);
        const ConditionKind kind =
            !open    ? CONDITION_ATOM
            : parity ? (share_parity(&inner, t, groups) ? CONDITION_XOR : CONDITION_ATOM)
            : share_rows(t, true, groups)  ? CONDITION_OR
            : share_rows(t, false, groups) ? CONDITION_AND
                                           : CONDITION_ATOM;
        if (kind != CONDITION_ATOM) {
            const Condition *left = build(&inner, groups[0].table);
            result = condition_pair(b->study->arena, left, kind, build(&inner, groups[1].table));
        }
        arena_close(&scratch);
    }
    return result;
}

/* ---- The two cases of an atom ---- */

/* "a and f or not a and g". The test for a is left out if f can be false wherever the whole is. */
static const Condition *one_case(const Builder *b, Table t, uint32_t place, uint32_t literal,
                                 bool *may_spread) {
    Table within = table_like(b, t);
    Table spread = table_like(b, t);
    if (!ok(b->scratch->ctx))
        return NULL;
    for (uint32_t r = 0; r < t.count; r++) {
        const bool holds = t.rows[r].holds[literal / 2] == literal % 2;
        if (holds)
            within.rows[within.count++] = t.rows[r];
        if (holds || !t.rows[r].value)
            spread.rows[spread.count++] = t.rows[r];
    }
    if (*may_spread && is_consistent(b, spread, place)) {
        *may_spread = false;
        spread.atoms[place] = spread.atoms[--spread.width];
        return build(b, spread);
    }
    return condition_pair(b->study->arena, b->literals[literal], CONDITION_AND, build(b, within));
}

static const Condition *by_cases(const Builder *b, Table t, Census all) {
    uint32_t best = 0;
    double least = t.count;
    for (uint32_t i = 0; i < t.width; i++) {
        const double impurity = impurity_apart(all, census_of(t, 2 * t.atoms[i]));
        if (impurity < least) {
            least = impurity;
            best = i;
        }
    }
    bool may_spread = true;
    const Condition *first = one_case(b, t, best, 2 * t.atoms[best] + 1, &may_spread);
    const Condition *second = one_case(b, t, best, 2 * t.atoms[best], &may_spread);
    return condition_pair(b->study->arena, first, CONDITION_OR, second);
}

static const Condition *build(const Builder *b, Table t) {
    if (!ok(b->scratch->ctx))
        return NULL;
    Census all = {{0, 0}};
    for (uint32_t r = 0; r < t.count; r++)
        all.of[t.rows[r].value]++;
    if (!all.of[0] || !all.of[1] || !is_consistent(b, t, NONE))
        return condition_constant(b->study->arena, b->study->relation.tracks.count, all.of[1] > 0);
    Arena scratch = arena_open(b->scratch->ctx);
    const Builder inner = {b->study, &scratch, b->literals};
    drop_idle_atoms(&inner, &t);
    const Condition *result = by_literals(&inner, t, true);
    result = result ? result : by_literals(&inner, t, false);
    for (int parity = 0; parity < 2 && !result && t.width <= MOST_GROUPED; parity++)
        result = by_groups(&inner, t, parity);
    result = result ? result : by_cases(&inner, t, all);
    arena_close(&scratch);
    return result;
}

const Condition *formula_of_cells(const Cells *cells) {
    const Study *study = cells->study;
    const uint32_t width = (uint32_t)study->atoms.count;
    Arena scratch = arena_open(study->arena->ctx);
    const Builder b = {study, &scratch, NEW(&scratch, const Condition *, 2 * (size_t)width + 1)};
    const Table t = {NEW(&scratch, Row, cells->count + 1), cells->count,
                     NEW_ZEROED(&scratch, uint32_t, width + 1), width};
    uint8_t *holds = NEW_ZEROED(&scratch, uint8_t, (size_t)t.count * width + 1);
    for (uint32_t i = 0; i < width && charge(scratch.ctx, study->samples.count); i++) {
        const Atom *atom = &study->atoms.at[i];
        const Entry *entries = study->columns.at[atom->column].entries.at;
        size_t begin = 0;
        size_t end = 0;
        for (atom_extent(study, atom, &begin, &end); begin < end; begin++)
            if (cells->cell_of[entries[begin].sample] != NONE)
                holds[(size_t)cells->cell_of[entries[begin].sample] * width + i] = 1;
        t.atoms[i] = i;
        b.literals[2 * i + 1] = atom_condition(study, atom);
        b.literals[2 * (size_t)i] = condition_not(study->arena, b.literals[2 * i + 1]);
    }
    for (uint32_t r = 0; r < t.count && ok(scratch.ctx); r++)
        t.rows[r] = (Row){holds + (size_t)r * width, cells->census[r].of[1] > 0};
    const Condition *result = build(&b, t);
    arena_close(&scratch);
    return result;
}
