#include "definable/cutting.h"

#include "automaton/alphabet.h"
#include "automaton/product.h"
#include "numbers/members.h"
#include "numbers/tracks.h"
#include "numbers/walk.h"
#include "support/interner.h"

/* To try each of so many values costs less than to find the classes with automata. */
enum { FEW_VALUES = 1 << 11 };

static Dfa *section_at(const Cutting *c, mpz_srcptr value) {
    Context *ctx = c->ctx;
    Arena scratch = arena_open(ctx);
    const Ranges point = ranges_point(&scratch, value);
    bool dropped[MAX_LAYERS] = {false};
    dropped[c->track] = true;
    Dfa *section = relation_within(ctx, c->whole, c->track, &point);
    dfa_replace(ctx, &section, tracks_project(ctx, section, c->rest.order, dropped));
    dfa_replace(ctx, &section, dfa_with_letters(ctx, section, tracks_letters(c->rest)));
    arena_close(&scratch);
    return section;
}

/* Equal sections have one canonical table. Takes over the section. */
static uint32_t class_of(Interner *tables, Dfa *section) {
    Context *ctx = tables->ctx;
    dfa_replace(ctx, &section, dfa_canonical(ctx, section));
    uint64_t *key = section ? mem_new(ctx, dfa_cells(section), sizeof *key) : NULL;
    for (size_t cell = 0; key && cell < dfa_cells(section); cell++)
        key[cell] = (uint64_t)section->next[cell] << 8 | section->label[cell / section->letters];
    const uint32_t class = key ? intern(tables, key, dfa_cells(section)) : NONE;
    mem_free(ctx, key);
    dfa_free(ctx, section);
    return class;
}

/* Each class is the cuts around its values, the first of which is a value. */
static void sort_values(Cutting *c, const Tuples *values) {
    Interner tables = interner_open(c->ctx, 0);
    for (size_t i = 0; i < values->count; i++) {
        const uint32_t class = class_of(&tables, section_at(c, &values->at[i]));
        if (class == NONE ||
            (class == c->classes.count && !VEC_PUSH(c->ctx, c->classes, (Cuts){0})))
            break;
        const Ranges point = ranges_point(&c->arena, &values->at[i]);
        for (size_t j = 0; j < point.count; j++)
            (void)VEC_PUSH(c->ctx, c->classes.at[class], point.cuts[j]);
    }
    interner_close(&tables);
}

void cutting_open(Context *ctx, Relation relation, uint32_t track, Cutting *cutting) {
    const Tracks tracks = relation.tracks;
    Cutting *c = cutting;
    *c = (Cutting){.ctx = ctx, .whole = relation, .track = track, .arena = arena_open(ctx)};
    c->line = (Tracks){1, tracks.order, &tracks.numerations[track]};
    c->rest = (Tracks){tracks.count - 1, tracks.order, c->numerations};
    for (uint32_t i = 0; i < c->rest.count; i++) {
        c->track_of[i] = i + (i >= track);
        c->numerations[i] = tracks.numerations[c->track_of[i]];
    }
    c->left = relation_shadow(ctx, relation, track);
    const Relation line = {c->left, c->line};
    Tuples values = {0};
    if (relation_finite(ctx, line) && first_tuples(&c->arena, line, FEW_VALUES, &values) &&
        values.count < FEW_VALUES)
        sort_values(c, &values);
    VEC_FREE(ctx, values);
}

void cutting_close(Cutting *cutting) {
    for (size_t i = 0; i < cutting->classes.count; i++)
        VEC_FREE(cutting->ctx, cutting->classes.at[i]);
    VEC_FREE(cutting->ctx, cutting->classes);
    dfa_free(cutting->ctx, cutting->left);
    arena_close(&cutting->arena);
}

/* Takes the values that have this section from those that are left. */
static Dfa *take_values(Cutting *c, const Dfa *section) {
    Context *ctx = c->ctx;
    const Tracks tracks = c->whole.tracks;
    bool reads[MAX_LAYERS];
    for (uint32_t i = 0; i < tracks.count; i++)
        reads[i] = i != c->track;
    Dfa *dfa = relation_domain(ctx, tracks);
    dfa_replace(ctx, &dfa, relation_restrict(ctx, (Relation){dfa, tracks}, reads, section));
    dfa_combine(ctx, &dfa, CONNECTIVE_XOR, dfa_share(c->whole.dfa));
    dfa_replace(ctx, &dfa, relation_shadow(ctx, (Relation){dfa, tracks}, c->track));
    Dfa *values = dfa_product(ctx, c->left, CONNECTIVE_AND_NOT, dfa);
    dfa_combine(ctx, &c->left, CONNECTIVE_AND, dfa);
    return values;
}

bool cutting_next(Cutting *cutting, Dfa **section, Dfa **values) {
    Context *ctx = cutting->ctx;
    const Notation notation = track_notation(cutting->line, 0);
    *section = *values = NULL;
    if (!ok(ctx) || (cutting->classes.count > 0 ? cutting->taken == cutting->classes.count
                                                : dfa_is_empty(cutting->left)))
        return false;
    if (cutting->classes.count > 0) {
        Cuts *cuts = &cutting->classes.at[cutting->taken++];
        *section = section_at(cutting, cuts->at);
        const Ranges ranges = ranges_from_cuts(&cutting->arena, cuts, false, NULL);
        *values = ranges_dfa(ctx, notation, &ranges);
    } else {
        mpz_t value;
        mpz_init(value);
        least_member(ctx, set_in(cutting->left, notation), value);
        *section = section_at(cutting, value);
        *values = take_values(cutting, *section);
        mpz_clear(value);
    }
    *section = dfa_checked(ctx, *section);
    *values = dfa_checked(ctx, *values);
    return ok(ctx);
}
