#include "numbers/sequence.h"

#include <stdlib.h>

#include "automaton/explore.h"
#include "automaton/minimize.h"
#include "numbers/tuple.h"

/* ---- Values ---- */

static int compare_values(const void *left, const void *right) {
    const int64_t a = *(const int64_t *)left;
    const int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

Values values_sorted(int64_t *items, size_t count) {
    if (!items)
        return (Values){0};
    qsort(items, count, sizeof *items, compare_values);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (kept == 0 || items[i] != items[kept - 1])
            items[kept++] = items[i];
    return (Values){kept, items};
}

unsigned count_planes(Values values) {
    return values.count > 1 ? 64 - (unsigned)__builtin_clzll(values.count - 1) : 0;
}

Ranges plane_values(Arena *arena, Values values, unsigned plane) {
    const size_t step = (size_t)1 << plane;
    Cuts cuts = {0};
    for (size_t i = step; i < values.count && charge(arena->ctx, 8); i += step)
        (void)VEC_PUSH(arena->ctx, cuts, big_of(arena, values.at[i]));
    return ranges_from_cuts(arena, &cuts, false, NULL);
}

bool fail_large_value(Context *ctx) {
    return fail(ctx, UPC_ERROR_LIMIT, "the values of a sequence must lie from -2^63 to 2^63 - 1");
}

/* ---- Reading a sequence ---- */

Values sequence_values(Arena *arena, const Dfa *sequence) {
    int64_t *items = sequence ? NEW(arena, int64_t, sequence->states) : NULL;
    size_t count = 0;
    for (uint32_t q = 0; items && q < sequence->states; q++)
        if (dfa_final(sequence, q) && (count == 0 || items[count - 1] != sequence->outputs[q]))
            items[count++] = sequence->outputs[q];
    return values_sorted(items, count);
}

Dfa *sequence_where(Context *ctx, const Dfa *sequence, const Ranges *ranges) {
    if (!sequence)
        return NULL;
    Dfa table = *sequence;
    table.outputs = NULL;
    Dfa *set = dfa_copy(ctx, &table);
    mpz_t value;
    mpz_init(value);
    for (uint32_t q = 0; set && q < set->states; q++) {
        mpz_set_si(value, sequence->outputs[q]);
        set->label[q] =
            make_label(dfa_layer(set, q), dfa_final(set, q) && ranges_contain(ranges, value));
    }
    mpz_clear(value);
    return dfa_into_minimal(ctx, set);
}

bool sequence_at(Context *ctx, Sequence sequence, const Big *index, int64_t *term) {
    const uint32_t state = relation_run(ctx, sequence, index);
    if (state != NONE)
        *term = sequence.dfa->outputs[state];
    return state != NONE;
}

/* ---- Two sequences ---- */

Dfa *sequence_constant(Context *ctx, Tracks tracks, int64_t value) {
    Dfa *dfa = relation_domain(ctx, tracks);
    dfa_replace(ctx, &dfa, dfa_copy(ctx, dfa));
    if (dfa_add_outputs(ctx, dfa))
        for (uint32_t q = 0; q < dfa->states; q++)
            dfa->outputs[q] = dfa_final(dfa, q) ? value : 0;
    return dfa_into_minimal(ctx, dfa);
}

/* A key is the left state above the right. */
static uint8_t expand_pair(void *data, const uint64_t *key, size_t length, Words *successors) {
    (void)length;
    const Dfa *const *operands = data;
    const uint32_t *left = dfa_row(operands[0], (uint32_t)(*key >> 32));
    const uint32_t *right = dfa_row(operands[1], (uint32_t)*key);
    for (uint32_t a = 0; a < operands[0]->letters; a++)
        successors->at[successors->count++] = (uint64_t)left[a] << 32 | right[a];
    return operands[0]->label[*key >> 32];
}

/* With the labels of the left. Close the table of its states' pairs even after a failure. */
static Dfa *pair_up(Context *ctx, const Dfa *left, const Dfa *right, Interner *pairs) {
    *pairs = interner_open(ctx, 1);
    if (!left || !right)
        return NULL;
    const Dfa *operands[] = {left, right};
    const uint64_t start = 0;
    const Exploration plan = {.letters = left->letters,
                              .layers = left->layers,
                              .width = 1,
                              .start = &start,
                              .expand = expand_pair,
                              .data = (void *)operands,
                              .keys = pairs};
    return dfa_explore(ctx, &plan);
}

Dfa *sequences_differ(Context *ctx, const Dfa *left, const Dfa *right) {
    Interner pairs;
    Dfa *set = pair_up(ctx, left, right, &pairs);
    for (uint32_t q = 0; set && q < set->states; q++)
        if (dfa_final(set, q))
            set->label[q] = left->outputs[pairs.words.at[q] >> 32] !=
                            right->outputs[(uint32_t)pairs.words.at[q]];
    interner_close(&pairs);
    return dfa_into_minimal(ctx, set);
}

Dfa *sequence_add(Context *ctx, const Dfa *left, int64_t scale, const Dfa *right) {
    Interner pairs;
    Dfa *sum = pair_up(ctx, left, right, &pairs);
    const bool has_outputs = dfa_add_outputs(ctx, sum);
    for (uint32_t q = 0; has_outputs && q < sum->states; q++) {
        const uint64_t pair = pairs.words.at[q];
        int64_t added = 0;
        if (dfa_final(sum, q) &&
            (__builtin_mul_overflow(scale, dfa_output(right, (uint32_t)pair), &added) ||
             __builtin_add_overflow(left->outputs[pair >> 32], added, &sum->outputs[q])))
            fail_large_value(ctx);
    }
    interner_close(&pairs);
    return dfa_into_minimal(ctx, sum);
}

/* ---- Planes ---- */

/* The planes add up to each value's number. */
Dfa *sequence_of_planes(Context *ctx, Tracks tracks, Values values, PlaneMaker *make,
                        const void *data) {
    Dfa *numbers = sequence_constant(ctx, tracks, 0);
    for (unsigned plane = count_planes(values); plane-- > 0 && numbers;) {
        Dfa *set = make(ctx, data, plane);
        dfa_replace(ctx, &numbers, sequence_add(ctx, numbers, (int64_t)1 << plane, set));
        dfa_free(ctx, set);
    }
    for (uint32_t q = 0; numbers && q < numbers->states; q++)
        if (dfa_final(numbers, q))
            numbers->outputs[q] = values.at[numbers->outputs[q]];
    return numbers;
}

typedef struct Transforming {
    Sequence sequence;
    Values values;
    Transform *transform;
    Tracks target;
} Transforming;

static Dfa *transform_plane(Context *ctx, const void *data, unsigned plane) {
    const Transforming *t = data;
    Arena scratch = arena_open(ctx);
    const Ranges ranges = plane_values(&scratch, t->values, plane);
    Dfa *set = sequence_where(ctx, t->sequence.dfa, &ranges);
    arena_close(&scratch);
    if (set)
        dfa_replace(ctx, &set, t->transform(ctx, (Relation){set, t->sequence.tracks}, t->target));
    return set;
}

Dfa *sequence_transform(Context *ctx, Sequence sequence, Transform *transform, Tracks target) {
    Arena scratch = arena_open(ctx);
    const Transforming t = {sequence, sequence_values(&scratch, sequence.dfa), transform, target};
    Dfa *result =
        t.values.count > 0 ? sequence_of_planes(ctx, target, t.values, transform_plane, &t) : NULL;
    arena_close(&scratch);
    return result;
}
