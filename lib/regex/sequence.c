/* Concatenation. Parts go on a stack one by one, and whenever its top repeats what lies below, the
 * two become one counted repeat. */
#include <string.h>

#include "regex/regex.h"

/* The most parts in a stretch that is sought for being repeated. */
enum { LONGEST_STRETCH = 12 };

typedef struct Stack {
    Algebra *algebra;
    const Regex **at;
    size_t count;
} Stack;

static const Regex *plain_sequence(Algebra *algebra, const Regex *const *parts, size_t count) {
    return count == 1 ? parts[0]
                      : regex_node(algebra,
                                   (Regex){.kind = REGEX_SEQUENCE, .count = count, .parts = parts});
}

static bool ends_with(const Stack *s, size_t end, Parts parts) {
    return parts.count <= end && s->at[end - 1] == parts.at[parts.count - 1] &&
           memcmp(s->at + end - parts.count, parts.at, parts.count * sizeof(Regex *)) == 0;
}

/* Replaces the top `count` parts by a repeat with the times of two. */
static bool fold(Stack *s, size_t count, Repeat first, Repeat second) {
    const uint32_t high =
        first.high == NONE || second.high == NONE ? NONE : first.high + second.high;
    s->count -= count - 1;
    s->at[s->count - 1] = regex_repeat(s->algebra, first.part, first.low + second.low, high);
    return true;
}

/* x{a}x{b}, and xy(xy){a}. */
static bool fold_into_top(Stack *s) {
    const Repeat top = regex_as_repeat(s->at[s->count - 1]);
    const Repeat below = regex_as_repeat(s->at[s->count - 2]);
    if (top.part == below.part)
        return fold(s, 2, top, below);
    const Parts stretch = regex_as(REGEX_SEQUENCE, &top.part);
    return ends_with(s, s->count - 1, stretch) &&
           fold(s, stretch.count + 1, top, (Repeat){top.part, 1, 1});
}

/* (xy){a}xy, and xyxyxy if that is shorter with a count. */
static bool fold_stretch(Stack *s, size_t length) {
    const Parts stretch = {s->at + s->count - length, length};
    const Repeat below = regex_as_repeat(s->at[s->count - length - 1]);
    const Parts repeated = regex_as(REGEX_SEQUENCE, &below.part);
    if (repeated.count == length && ends_with(s, s->count, repeated))
        return fold(s, length + 1, below, (Repeat){below.part, 1, 1});
    uint32_t times = 1;
    while (times * length < s->count && ends_with(s, s->count - times * length, stretch))
        times++;
    const Regex *once = times > 1 ? plain_sequence(s->algebra, stretch.at, length) : NULL;
    return once &&
           regex_cost(regex_repeat(s->algebra, once, times, times)) < times * regex_cost(once) &&
           fold(s, times * length, (Repeat){once, times, times}, (Repeat){once, 0, 0});
}

static bool fold_once(Stack *s) {
    if (s->count < 2 || !s->at[s->count - 1])
        return false;
    bool folded = fold_into_top(s);
    for (size_t length = 2; !folded && length < s->count && length <= LONGEST_STRETCH; length++)
        folded = fold_stretch(s, length);
    return folded;
}

const Regex *regex_sequence(Algebra *algebra, const Regex *const *parts, size_t count) {
    size_t room = 0;
    for (size_t i = 0; i < count; i++) {
        if (!parts[i] || parts[i] == algebra->nothing)
            return parts[i];
        room += regex_as(REGEX_SEQUENCE, &parts[i]).count;
    }
    const Regex *few[2 * LONGEST_STRETCH];
    Stack s = {algebra, room <= COUNT_OF(few) ? few : mem_new(algebra->ctx, room, sizeof(Regex *)),
               0};
    bool fits = s.at && charge(algebra->ctx, room * LONGEST_STRETCH);
    for (size_t i = 0; i < count && fits; i++) {
        const Parts items = regex_as(REGEX_SEQUENCE, &parts[i]);
        for (size_t k = 0; k < items.count && fits; k++) {
            s.at[s.count++] = items.at[k];
            while (fold_once(&s)) {
            }
            fits = s.at[s.count - 1] != NULL;
        }
    }
    const Regex *result = fits ? plain_sequence(algebra, s.at, s.count) : NULL;
    if (s.at != few)
        mem_free(algebra->ctx, s.at);
    return result;
}

static bool is_deep_choice(const Regex *regex) {
    if (!regex || regex->measure.depth < DEEPEST_CHOICE)
        return false;
    return regex->kind == REGEX_CHOICE || (regex->kind == REGEX_REPEAT && regex->high == 1);
}

/* With a choice on the given side: x(a|b|deep) is x(a|b)|x deep, which nests no deeper. */
static const Regex *multiply_out(Algebra *algebra, const Regex *pair[2], bool side) {
    const Repeat whole = regex_as_repeat(pair[side]);
    const Parts branches = regex_as(REGEX_CHOICE, &whole.part);
    const Regex *shallow = whole.low == 0 ? algebra->empty : algebra->nothing;
    const Regex *result = algebra->nothing;
    for (size_t i = 0; i < branches.count; i++) {
        pair[side] = branches.at[i];
        if (pair[side]->measure.depth + 1 < DEEPEST_CHOICE)
            shallow = regex_or(algebra, shallow, pair[side]);
        else
            result = regex_or(algebra, result, regex_sequence(algebra, pair, 2));
    }
    pair[side] = shallow;
    return regex_or(algebra, result, regex_sequence(algebra, pair, 2));
}

const Regex *regex_then(Algebra *algebra, const Regex *left, const Regex *right) {
    const Regex *pair[2] = {left, right};
    if (left == algebra->empty || right == algebra->empty)
        return pair[left == algebra->empty];
    if (is_deep_choice(left) || is_deep_choice(right))
        return multiply_out(algebra, pair, is_deep_choice(right));
    return regex_sequence(algebra, pair, 2);
}
