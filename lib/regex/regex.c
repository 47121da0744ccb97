#include "regex/regex.h"

#include "regex/text.h"

enum { DIGIT_BITS = 6, KNOWN_DIGITS = 10, KEY_HEAD = 3, NODE_WORK = 32 };

/* Far more than any automaton has states. */
static const uint64_t MOST_TIMES = NONE / 2;

bool algebra_open(Context *ctx, Algebra *algebra) {
    *algebra = (Algebra){.ctx = ctx,
                         .arena = arena_open(ctx),
                         .keys = interner_open(ctx, 0),
                         .pairs = interner_open(ctx, 1)};
    algebra->nothing = regex_node(algebra, (Regex){.kind = REGEX_CHOICE});
    algebra->empty = regex_node(algebra, (Regex){.kind = REGEX_SEQUENCE});
    return ok(ctx);
}

void algebra_close(Algebra *algebra) {
    arena_close(&algebra->arena);
    interner_close(&algebra->keys);
    interner_close(&algebra->pairs);
    VEC_FREE(algebra->ctx, algebra->nodes);
    VEC_FREE(algebra->ctx, algebra->key);
    VEC_FREE(algebra->ctx, algebra->merged);
}

static void extend_first_word(Regex *node, const Regex *part, uint64_t times) {
    for (uint64_t i = 0; i < MIN(times, KNOWN_DIGITS); i++) {
        const uint64_t place = node->first_length + i * part->first_length;
        if (place < KNOWN_DIGITS)
            node->first_digits |= part->first_digits >> DIGIT_BITS * place;
    }
    node->first_length = MIN(node->first_length + times * part->first_length, MOST_TIMES);
}

static void find_first_word(Regex *node) {
    if (node->kind == REGEX_CLASS) {
        node->first_length = 1;
        node->first_digits = (uint64_t)__builtin_ctzll(node->digits) << (64 - DIGIT_BITS);
    } else if (node->kind == REGEX_CHOICE && node->count == 0) {
        node->first_length = MOST_TIMES;
    } else if (node->kind == REGEX_SEQUENCE) {
        for (size_t i = 0; i < node->count; i++)
            extend_first_word(node, node->parts[i], 1);
    } else {
        extend_first_word(node, node->parts[0], node->kind == REGEX_REPEAT ? node->low : 1);
    }
}

static bool make_key(Algebra *algebra, const Regex *model) {
    Words *key = &algebra->key;
    key->count = 0;
    if (!charge(algebra->ctx, NODE_WORK + 4 * model->count) ||
        !VEC_RESERVE(algebra->ctx, *key, KEY_HEAD + model->count))
        return false;
    key->at[key->count++] = model->kind;
    key->at[key->count++] = model->digits;
    key->at[key->count++] = (uint64_t)model->low << 32 | model->high;
    for (size_t i = 0; i < model->count; i++) {
        if (!model->parts[i])
            return false;
        key->at[key->count++] = model->parts[i]->id;
    }
    return true;
}

const Regex *regex_node(Algebra *algebra, Regex model) {
    if (!make_key(algebra, &model))
        return NULL;
    const uint32_t known = interner_find(&algebra->keys, algebra->key.at, algebra->key.count);
    if (known != NONE)
        return algebra->nodes.at[known];
    model.id = algebra->keys.count;
    model.measure = regex_measure(&model);
    if (model.measure.length > 2 * (uint64_t)LONGEST_REGEX || model.measure.depth > DEEPEST_REGEX)
        return NULL;
    find_first_word(&model);
    if (model.count > 0)
        model.parts = arena_copy(&algebra->arena, model.parts, model.count, sizeof(Regex *));
    const Regex *node = arena_copy(&algebra->arena, &model, 1, sizeof model);
    if (!node || !VEC_RESERVE(algebra->ctx, algebra->nodes, 1) ||
        intern(&algebra->keys, algebra->key.at, algebra->key.count) == NONE)
        return NULL;
    return algebra->nodes.at[algebra->nodes.count++] = node;
}

const Regex *regex_class(Algebra *algebra, uint64_t digits) {
    return digits ? regex_node(algebra, (Regex){.kind = REGEX_CLASS, .digits = digits})
                  : algebra->nothing;
}

/* Whether `low` to `high` turns of the inner repeat give every number of times in between. The
 * widest gap is the first. */
static bool leaves_no_gap(Repeat inner, uint32_t low, uint32_t high) {
    return (low == high || ((uint64_t)low + 1) * inner.low <= (uint64_t)low * inner.high + 1) &&
           (uint64_t)low * inner.low < MOST_TIMES &&
           (high == NONE || inner.high == NONE || (uint64_t)high * inner.high < MOST_TIMES);
}

const Regex *regex_repeat(Algebra *algebra, const Regex *part, uint32_t low, uint32_t high) {
    if (!part)
        return NULL;
    if (high == 0 || part == algebra->empty || (part == algebra->nothing && low == 0))
        return algebra->empty;
    if (part->first_length == 0)
        low = 0;
    if (part == algebra->nothing || (high == 1 && (low == 1 || part->first_length == 0)))
        return part;
    const Repeat inner = regex_as_repeat(part);
    if (inner.part != part && leaves_no_gap(inner, low, high))
        return regex_repeat(algebra, inner.part, inner.low * low,
                            inner.high == NONE || high == NONE ? NONE : inner.high * high);
    return regex_node(
        algebra,
        (Regex){.kind = REGEX_REPEAT, .low = low, .high = high, .count = 1, .parts = &part});
}
