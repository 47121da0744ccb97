/* The public questions about relations. A tuple travels as its numbers, with a blank between. */
#include <string.h>

#include "api/internal.h"
#include "definable/convert.h"
#include "formats/witness_text.h"
#include "numbers/box.h"
#include "numbers/members.h"
#include "numbers/nth.h"
#include "numbers/tuple.h"

static Definability *known_of(const upc_set *set) {
    return &set->findings->definability;
}

/* Its numbers may also be parted by commas, and stand in brackets. */
const Big *import_tuple(Arena *arena, const char *text, const upc_set *set) {
    const uint32_t arity = upc_set_arity(set);
    static const char GAPS[] = " \t,";
    Big *tuple = NEW(arena, Big, arity);
    const size_t length = strlen(text);
    const bool enclosed = length > 1 && text[0] == '(' && text[length - 1] == ')';
    char *rest = arena_string(arena, text + enclosed, length - 2 * (size_t)enclosed);
    uint32_t count = 0;
    mpz_t number;
    mpz_init(number);
    for (char *place = NULL, *part = rest ? strtok_r(rest, GAPS, &place) : NULL;
         part && ok(arena->ctx); part = strtok_r(NULL, GAPS, &place), count++)
        if (count < arity && import_number(arena->ctx, part, true, number))
            tuple[count] = big_copy(arena, number);
    mpz_clear(number);
    if (count != arity)
        fail(arena->ctx, UPC_ERROR_INPUT, "the %s have %u number%s, and \"%.40s\" has %u",
             set->kind == UPC_KIND_SEQUENCE ? "indices of this sequence"
                                            : "members of this relation",
             arity, arity == 1 ? "" : "s", text, count);
    return ok(arena->ctx) ? tuple : NULL;
}

void put_tuple(Output *out, const Big *tuple, uint32_t arity) {
    for (uint32_t i = 0; i < arity; i++) {
        put(out, i == 0 ? "" : " ");
        put_big(out, &tuple[i]);
    }
}

static bool contains(const upc_set *set, const char *text) {
    Arena arena = arena_open(set->ctx);
    const Big *tuple = import_tuple(&arena, text, set);
    const bool member = tuple && relation_contains(set->ctx, relation_of(set), tuple);
    arena_close(&arena);
    return member;
}

static void count(const upc_set *set, mpz_srcptr bound, mpz_ptr members) {
    count_tuples(set->ctx, relation_of(set), bound, members);
}

typedef struct Relay {
    upc_visitor *visitor;
    void *data;
    uint32_t arity;
    Output text;
} Relay;

static bool relay_tuple(void *data, const Big *tuple) {
    Relay *relay = data;
    relay->text.pending.count = 0;
    put_tuple(&relay->text, tuple, relay->arity);
    return ok(relay->text.ctx) && relay->visitor(relay->data, relay->text.pending.at);
}

static void list(const upc_set *set, upc_list which, upc_visitor *visitor, void *data) {
    Relay relay = {visitor, data, relation_of(set).tracks.count, output_open(set->ctx, NULL, NULL)};
    if (which == UPC_LIST_MEMBERS)
        visit_tuples(set->ctx, relation_of(set), relay_tuple, &relay);
    else
        fail(set->ctx, UPC_ERROR_INPUT, "a relation has no residues or exceptions");
    output_close(&relay.text);
}

static void compare(const upc_set *left, const upc_set *right, Output *least) {
    Arena arena = arena_open(left->ctx);
    const Relation relations[] = {relation_of(left), relation_of(right)};
    Definability *const known[] = {known_of(left), known_of(right)};
    const Big *first = first_difference(&arena, relations, known);
    if (first)
        put_tuple(least, first, relations[0].tracks.count);
    arena_close(&arena);
}

static void formula(const upc_set *set, Output *text) {
    if (pursue_definability(relation_of(set), DEMAND_GLANCE, known_of(set)))
        put_condition(text, signature_of(set), known_of(set)->formula, false);
}

static Dfa *convert_to(const upc_set *set, Tracks target, upc_order *order) {
    *order = target.order = target.order ? target.order : set->order;
    return convert_relation(relation_of(set), known_of(set), target);
}

static void nth(const upc_set *set, mpz_srcptr place, Output *member) {
    Arena arena = arena_open(set->ctx);
    const Big *tuple = nth_tuple(&arena, relation_of(set), place);
    if (tuple)
        put_tuple(member, tuple, relation_of(set).tracks.count);
    arena_close(&arena);
}

const Kind RELATION_KIND = {contains, count, list, compare, formula, convert_to, nth};

/* ---- The verdict ---- */

typedef void WitnessWriter(Output *out, Signature signature, const Witness *witness);

static const char *witness_text(const upc_set *set, WitnessWriter *writer) {
    Output text = output_open(set->ctx, NULL, NULL);
    writer(&text, signature_of(set), &known_of(set)->witness);
    const char *kept = text.pending.count > 0 ? arena_string(&known_of(set)->arena, text.pending.at,
                                                             text.pending.count)
                                              : NULL;
    output_close(&text);
    return kept;
}

static upc_definability judge_relation(const upc_set *set, bool thorough) {
    Definability *known = known_of(set);
    pursue_definability(relation_of(set), thorough ? DEMAND_VERDICT : DEMAND_GLANCE, known);
    upc_definability found = {.decided = known->answer != ANSWER_UNKNOWN,
                              .definable = known->answer == ANSWER_YES,
                              .finite = known->finite};
    if (known->answer == ANSWER_NO) {
        found.condition = witness_name(&known->witness);
        found.reason = witness_text(set, put_witness);
        found.witness = witness_text(set, put_witness_set);
    }
    return found;
}

/* A set of numbers is definable just if it is periodic. */
static upc_definability judge_set(const upc_set *set) {
    const Verdict *verdict = verdict_of(set);
    return verdict ? (upc_definability){true,
                                        verdict->periodic,
                                        set->kind == UPC_KIND_SET && verdict_finite(verdict),
                                        verdict->condition,
                                        verdict->reason,
                                        NULL}
                   : (upc_definability){0};
}

upc_status upc_set_definability(const upc_set *set, bool thorough,
                                const upc_definability **result) {
    begin_call(set->ctx);
    upc_definability *published = &set->findings->published_definability;
    if (!published->decided) {
        const upc_definability found = upc_set_arity(set) == 1 ? judge_set(set)
                                       : set->kind == UPC_KIND_SEQUENCE
                                           ? judge_sequence(set, thorough)
                                           : judge_relation(set, thorough);
        *published = ok(set->ctx) ? found : *published;
    }
    *result = ok(set->ctx) ? published : NULL;
    return end_call(set->ctx);
}
