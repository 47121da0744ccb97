/* The command `convert`, between powers of one number. It is defined on words: in lsd a digit is
 * spelt out in the root, and a last digit that is cut short is filled with zeros; in msd digits of
 * the root are taken several at a time. */
#include "walnut/chart.h"
#include "walnut/commands.h"

static bool is_power(uint32_t number, uint32_t root) {
    while (number % root == 0)
        number /= root;
    return number == 1;
}

/* The greatest number of which both are powers, or 0. */
static uint32_t common_root(uint32_t left, uint32_t right) {
    uint32_t root = MIN(left, right);
    while (root >= MIN_BASE && !(is_power(left, root) && is_power(right, root)))
        root--;
    return root < MIN_BASE ? 0 : root;
}

/* Each state becomes a tree, with a node for each start of a digit. Those with the weight w, for
 * the next digit of the root, are numbered from (w - 1) / (root - 1) on. */
static Automaton to_root(Script *s, const Automaton *word, uint32_t root) {
    const Chart old = chart_of(s, word);
    const uint32_t nodes = (MAX(old.tuples, 1) - 1) / (root - 1);
    const Chart chart =
        chart_on(s, tape_of_base(s, root, UPC_ORDER_LSD), (size_t)old.states * nodes);
    for (uint32_t q = 0, state = 0; state < chart.states; q++) {
        const uint32_t *row = chart_row(&old, q);
        for (uint32_t weight = 1; weight < old.tuples; weight *= root) {
            for (uint32_t value = 0; value < weight; value++, state++) {
                chart.outputs[state] = old.outputs[weight == 1 ? q : row[value]];
                for (uint32_t digit = 0; digit < root; digit++)
                    chart_row(&chart, state)[digit] = weight * root == old.tuples
                                                          ? row[value + digit * weight] * nodes
                                                          : state + (digit + 1) * weight;
            }
        }
    }
    return chart_as_word(s, &chart);
}

static Automaton to_power(Script *s, const Automaton *word, uint32_t base) {
    const Chart old = chart_of(s, word);
    const Chart chart = chart_on(s, tape_of_base(s, base, UPC_ORDER_MSD), old.states);
    for (uint32_t q = 0; q < chart.states && charge(s->ctx, base); q++) {
        chart.outputs[q] = old.outputs[q];
        for (uint32_t digit = 0; digit < base; digit++) {
            uint32_t target = q;
            for (uint32_t weight = base / old.tuples; weight > 0; weight /= old.tuples)
                target = chart_row(&old, target)[digit / weight % old.tuples];
            chart_row(&chart, q)[digit] = target;
        }
    }
    return chart_as_word(s, &chart);
}

static Automaton in_order(Script *s, Automaton word, upc_order order) {
    return language_order(word.words) == order ? word : word_reversed(s, &word);
}

void do_convert(Script *s, const Phrase *first) {
    const Phrase *last = first->next->next;
    const bool to_word = first->kind != PHRASE_PREDICATE;
    s->shelf = to_word ? SHELF_WORDS : SHELF_PREDICATES;
    if (!to_word && last->kind != PHRASE_PREDICATE)
        script_error(s, first->span, "a word cannot be converted to a predicate");
    const Automaton *automaton = marked_automaton(s, last);
    const Tape *target = tape_named(s, first->next->span);
    if (!automaton || !target)
        return;
    const Tape *tape = automaton->words.tapes[0];
    const uint32_t from = tape->system ? numeration_base(tape->notation.numeration) : 0;
    const uint32_t to = numeration_base(target->notation.numeration);
    const uint32_t root = common_root(from, to);
    if (automaton->words.count != 1)
        script_error(s, last->span, "only an automaton with one input can be converted");
    else if (tape == target)
        script_error(s, last->span, "this is in that numeration already");
    else if (root == 0)
        script_error(s, first->next->span, "the two bases must be powers of one number");
    if (!ok(s->ctx))
        return;
    Automaton word = as_word(s, automaton);
    word = word_total(s, &word);
    if (from != root) {
        word = in_order(s, word, UPC_ORDER_LSD);
        word = to_root(s, &word, root);
    }
    if (to != root) {
        word = in_order(s, word, UPC_ORDER_MSD);
        word = to_power(s, &word, to);
    }
    word = in_order(s, word, target->notation.order);
    if (!to_word)
        word = predicate_of(as_language(s, &word));
    store_automaton(s, first->span, &word);
}
