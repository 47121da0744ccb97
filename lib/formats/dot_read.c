/* What a DOT graph means as an automaton. It is read by its looks: a double circle is final, and a
 * node that is not drawn as a state only marks one, by an arrow into an initial state or out of a
 * final one. The title of upc's own picture, or a `comment`, states the numerations and the order.
 */
#include <stdlib.h>
#include <string.h>

#include "formats/dot_graph.h"
#include "formats/dot_label.h"
#include "formats/dot_scan.h"
#include "formats/jflap_notes.h"
#include "formats/numeration_text.h"
#include "formats/read.h"
#include "support/message.h"

/* The arrows at a node. */
enum { ARRIVES = 1, LEAVES = 2, LABELLED = 4 };

typedef struct Reader {
    Context *ctx;
    const Source *source;
    Machine *machine;
    DotGraph graph;
    uint32_t stated; /* how many numerations */
    uint8_t *arrows;
    uint32_t *state; /* of each node; NONE for a mark */
    Output label;
    uint32_t largest[MAX_LAYERS];
    const DotEdge *unlabelled, *with_blanks; /* the first of each */
} Reader;

/* `graph in {1, 2}` is a formula. */
bool is_dot(const Source *source) {
    static const char *const operators[] = {"in", "or", "xor", "and", "mod"};
    DotToken token = dot_scan(source, 0);
    if (token.kind == DOT_STRICT)
        token = dot_scan(source, token.span.end);
    if (token.kind != DOT_DIGRAPH && token.kind != DOT_GRAPH)
        return false;
    token = dot_scan(source, token.span.end);
    const size_t length = token.span.end - token.span.begin;
    for (size_t i = 0; i < COUNT_OF(operators); i++)
        if (strlen(operators[i]) == length &&
            memcmp(operators[i], source->text + token.span.begin, length) == 0)
            return false;
    const bool named = is_dot_id(token) && source->text[token.span.begin] != '-';
    return (named ? dot_scan(source, token.span.end) : token).kind == '{';
}

static Span place_of(const Reader *r, const DotItem *item) {
    return dot_scan(r->source, item->offset).span;
}

static bool has(const Reader *r, const DotItem *item, DotAttribute attribute, const char *value) {
    return strcmp(dot_value(&r->graph, item, attribute), value) == 0;
}

static bool has_style(const Reader *r, const DotItem *item, const char *style) {
    return strstr(dot_value(&r->graph, item, DOT_STYLE), style) != NULL;
}

/* ---- The stamp ---- */

/* The title has "NAME: base B, lsd (least significant digit first)" for its first line. */
static const char *find_stamp(const Reader *r) {
    const char *comment = dot_value(&r->graph, &r->graph.item, DOT_COMMENT);
    const char *title = dot_value(&r->graph, &r->graph.item, DOT_LABEL);
    if (strncmp(comment, "upc:", 4) == 0)
        return strstr(comment, "base ");
    const char *end = NULL;
    for (const char *at = title; (at = strstr(at, "st significant digit first)")); at++)
        end = at;
    const char *stamp = NULL;
    for (const char *at = title; end && (at = strstr(at, ": base ")) && at < end; at++)
        stamp = at + 2;
    return stamp;
}

/* "base A and B, lsd" */
static void read_numerations(Reader *r) {
    const char *found = find_stamp(r);
    char *stamp = found ? arena_string(&r->graph.arena, found, strlen(found)) : NULL;
    if (!stamp)
        return;
    Machine *machine = r->machine;
    const Span outer = r->ctx->where;
    r->ctx->where = place_of(r, &r->graph.item);
    machine->base_line = source_position(r->source, r->ctx->where.begin).line;
    const char *rest = stamp;
    while ((rest = read_stamp(r->ctx, r->source->name, rest, &machine->numerations[r->stated])) &&
           ++r->stated < MAX_LAYERS && strncmp(rest, " and ", 5) == 0)
        memcpy(stamp + (rest - stamp), (const char[]){'b', 'a', 's', 'e', ' '}, 5);
    if (rest)
        machine->order =
            strncmp(rest + strspn(rest, ", "), "lsd", 3) == 0 ? UPC_ORDER_LSD : UPC_ORDER_MSD;
    r->ctx->where = outer;
}

/* ---- States ---- */

static const char *label_of(const Reader *r, const DotEdge *edge) {
    const char *label = dot_value(&r->graph, &edge->item, DOT_LABEL);
    return label[strspn(label, " ")] ? label : dot_value(&r->graph, &edge->item, DOT_XLABEL);
}

/* An invisible edge only shapes the layout, and upc's dotted arrows show an embedding. */
static bool is_arrow(const Reader *r, const DotEdge *edge) {
    return !has_style(r, &edge->item, "invis") &&
           !(has_style(r, &edge->item, "dotted") && has(r, &edge->item, DOT_ARROWHEAD, "empty") &&
             !*label_of(r, edge));
}

/* As it is drawn. */
static DotEdge arrow_of(const Reader *r, size_t index) {
    const DotEdge edge = r->graph.edges.at[index];
    return has(r, &edge.item, DOT_DIR, "back") ? (DotEdge){edge.to, edge.from, edge.item} : edge;
}

static long outlines_of(const Reader *r, const DotItem *node) {
    const char *stated = dot_value(&r->graph, node, DOT_PERIPHERIES);
    if (*stated)
        return strtol(stated, NULL, 10);
    if (has(r, node, DOT_SHAPE, "doublecircle") || has(r, node, DOT_SHAPE, "doubleoctagon"))
        return 2;
    return !has(r, node, DOT_SHAPE, "none") && !has(r, node, DOT_SHAPE, "plain") &&
           !has(r, node, DOT_SHAPE, "plaintext");
}

/* Bare text is a mark too, unless it has an arrow that reads digits. */
static bool is_mark(const Reader *r, uint32_t node) {
    const DotItem *item = &r->graph.nodes.at[node].item;
    const uint8_t arrows = r->arrows[node];
    const bool unseen = has_style(r, item, "invis") || has(r, item, DOT_SHAPE, "point");
    if (arrows & ARRIVES)
        return unseen && arrows == ARRIVES;
    return unseen || (outlines_of(r, item) == 0 && !(arrows & LABELLED));
}

static void add_states(Reader *r) {
    Nfa *nfa = &r->machine->nfa;
    r->arrows = NEW_ZEROED(&r->graph.arena, uint8_t, r->graph.nodes.count);
    r->state = NEW(&r->graph.arena, uint32_t, r->graph.nodes.count);
    for (size_t i = 0; i < r->graph.edges.count && charge(r->ctx, 8); i++) {
        const DotEdge edge = arrow_of(r, i);
        const uint8_t labelled = strpbrk(label_of(r, &edge), "0123456789") ? LABELLED : 0;
        if (!is_arrow(r, &edge))
            continue;
        r->arrows[edge.from] |= LEAVES | labelled;
        r->arrows[edge.to] |= ARRIVES | labelled;
        plain_dot_label(&r->label, nfa->layers ? "" : label_of(r, &edge), false);
        if (!nfa->layers && labelled && ok(r->ctx))
            nfa->layers = label_tracks(r->label.pending.at);
    }
    for (uint32_t node = 0; node < r->graph.nodes.count && charge(r->ctx, 8); node++) {
        r->state[node] = is_mark(r, node) ? NONE : nfa_add_state(r->ctx, nfa);
        if (r->state[node] != NONE && outlines_of(r, &r->graph.nodes.at[node].item) > 1)
            nfa->label.at[r->state[node]] = NFA_FINAL;
    }
}

/* ---- Arrows ---- */

static Numeration numeration_on(const Reader *r, uint32_t track) {
    return r->stated ? r->machine->numerations[r->stated > 1 ? track : 0] : r->machine->expected;
}

static void reject_label(const Reader *r, const DotEdge *edge, const char *why) {
    fail_at(r->ctx, UPC_ERROR_INPUT, place_of(r, &edge->item), "the label \"%s\" %s",
            quote(label_of(r, edge)).text, why);
}

static void check_digits(const Reader *r, const DotEdge *edge, bool has_letters) {
    const uint32_t base = numeration_on(r, 0).digits;
    if (has_letters && base <= DEFAULT_BASE) {
        reject_label(r, edge, "has letters, so this automaton does not describe a set of numbers");
        failure_append(r->ctx, "%s%s",
                       base ? " in this base" : "; if they are digits above 9, give the base with ",
                       base ? "" : setting_name(r->ctx, UPC_SETTING_BASE));
    }
    for (uint32_t track = 0; track < r->machine->tracks; track++) {
        const Numeration numeration = numeration_on(r, track);
        if (numeration.digits && r->largest[track] >= numeration.digits)
            fail_at(r->ctx, UPC_ERROR_INPUT, place_of(r, &edge->item),
                    "%u is not a digit in base %s", r->largest[track],
                    numeration_name(numeration).text);
    }
}

static bool has_bare_blank(const char *plain) {
    for (const char *blank = plain; (blank = strchr(blank + 1, ' '));)
        if (digit_value(blank[-1]) != NONE && digit_value(blank[strspn(blank, " ")]) != NONE)
            return true;
    return false;
}

static void add_move(Reader *r, const DotEdge *edge, uint32_t from, uint32_t to) {
    Nfa *nfa = &r->machine->nfa;
    const bool tuples = nfa->layers > 1;
    plain_dot_label(&r->label, label_of(r, edge),
                    !tuples && r->stated && numeration_on(r, 0).digits > DEFAULT_BASE);
    const char *plain = r->label.pending.at;
    if (!ok(r->ctx))
        return;
    Label label = {.valid = true};
    if (tuples) {
        if (!*plain || !add_tuples(r->ctx, nfa, from, plain, to, r->largest))
            reject_label(
                r, edge,
                "is not a list of tuples like those of the other arrows, as in (0,1) (1,0-4)");
    } else if ((label = add_label(r->ctx, nfa, from, plain, to)).valid) {
        r->largest[0] = MAX(r->largest[0], label.largest);
        r->unlabelled = r->unlabelled || *plain ? r->unlabelled : edge;
        r->with_blanks =
            r->with_blanks || !*plain || !has_bare_blank(plain) ? r->with_blanks : edge;
    } else {
        reject_label(r, edge,
                     "is not made of digits, so this automaton does not describe a set of numbers; "
                     "several digits are written 0,1 or [0-9]");
    }
    if (ok(r->ctx))
        check_digits(r, edge, label.has_letters);
}

static void add_arrows(Reader *r) {
    Nfa *nfa = &r->machine->nfa;
    for (size_t i = 0; i < r->graph.edges.count && charge(r->ctx, 32); i++) {
        const DotEdge *edge = &r->graph.edges.at[i];
        const uint32_t from = r->state[arrow_of(r, i).from];
        const uint32_t to = r->state[arrow_of(r, i).to];
        if (!is_arrow(r, edge) || (from == NONE && to == NONE))
            continue;
        if (from == NONE) {
            (void)VEC_PUSH(r->ctx, nfa->initial, to);
        } else if (to == NONE) {
            nfa->label.at[from] = NFA_FINAL;
        } else {
            add_move(r, edge, from, to);
            if (has(r, &edge->item, DOT_DIR, "both"))
                add_move(r, edge, to, from);
        }
    }
}

/* In upc's picture of a sequence, a state is labelled as in 3/-1. Any other has the output 1 if it
 * is final. */
static void add_outputs(const Reader *r) {
    Machine *machine = r->machine;
    for (uint32_t node = 0; node < r->graph.nodes.count && ok(r->ctx); node++) {
        if (r->state[node] == NONE)
            continue;
        uint8_t *flags = &machine->nfa.label.at[r->state[node]];
        const char *slash =
            strchr(dot_value(&r->graph, &r->graph.nodes.at[node].item, DOT_LABEL), '/');
        char *end = NULL;
        int64_t output = slash && r->stated ? strtoll(slash + 1, &end, 10) : 0;
        if (!end || end == slash + 1 || *end)
            output = *flags & NFA_FINAL;
        *flags = output != 0;
        machine->has_other_outputs |= output < 0 || output > 1;
        if (machine->keep_outputs)
            (void)VEC_PUSH(r->ctx, machine->outputs, output);
    }
}

static void require_initial(const Reader *r) {
    bool marked = false;
    const char *first = "q0";
    for (size_t i = 0; i < r->graph.edges.count; i++) {
        const DotEdge edge = arrow_of(r, i);
        marked |= is_arrow(r, &edge) && r->state[edge.from] == NONE && r->state[edge.to] != NONE;
    }
    for (size_t node = r->graph.nodes.count; node-- > 0;)
        if (r->state[node] != NONE && (r->arrows[node] & LABELLED))
            first = r->graph.texts.at[r->graph.nodes.at[node].name].text;
    if (!marked)
        fail_at(r->ctx, UPC_ERROR_INPUT, dot_scan(r->source, 0).span,
                "this graph has no initial state; mark one with an arrow from a point or an "
                "invisible node, as in: start [shape=point]; start -> \"%s\";",
                quote(first).text);
}

static void settle_tracks(const Reader *r) {
    Machine *machine = r->machine;
    machine->tracks = MAX(machine->nfa.layers, 1);
    if (machine->tracks > MAX_LAYERS)
        fail_at(r->ctx, UPC_ERROR_LIMIT, (Span){r->source, 0, 0},
                "a tuple may have at most %d digits", MAX_LAYERS);
    else if (machine->tracks > 1 && !machine->any_tracks)
        fail_at(r->ctx, UPC_ERROR_INPUT, (Span){r->source, 0, 0},
                "this automaton reads tuples, where one that reads digits is needed");
    else if (r->stated > 1 && r->stated != machine->tracks)
        fail_at(r->ctx, UPC_ERROR_INPUT, place_of(r, &r->graph.item),
                "this names %u bases, but the labels have %u digits each", r->stated,
                machine->tracks);
}

/* With none stated, the largest digit decides. */
static void settle_numerations(const Reader *r) {
    Machine *machine = r->machine;
    uint32_t base = MIN_BASE;
    for (uint32_t track = 0; track < machine->tracks; track++)
        base = MAX(base, r->largest[track] + 1);
    for (uint32_t track = 0; track < machine->tracks; track++) {
        const Numeration known = numeration_on(r, track);
        machine->numerations[track] = known.digits ? known : numeration_of_base(base);
        machine->nfa.letters = MAX(machine->nfa.letters, machine->numerations[track].digits);
    }
}

static void send_notes(const Reader *r) {
    if (r->unlabelled)
        message_at(r->ctx, UPC_MESSAGE_NOTE, place_of(r, &r->unlabelled->item),
                   "an arrow with no label reads the empty word; one that only shapes the layout "
                   "needs style=invis");
    if (r->with_blanks)
        message_at(
            r->ctx, UPC_MESSAGE_NOTE, place_of(r, &r->with_blanks->item),
            "the digits of this label are read one after the other; a choice is written 0,1");
}

bool read_dot(Context *ctx, const Source *source, Machine *machine) {
    Reader r = {
        .ctx = ctx, .source = source, .machine = machine, .label = output_open(ctx, NULL, NULL)};
    if (dot_parse(ctx, source, &r.graph)) {
        read_numerations(&r);
        add_states(&r);
    }
    if (ok(ctx)) {
        require_initial(&r);
        settle_tracks(&r);
        add_arrows(&r);
    }
    if (ok(ctx)) {
        add_outputs(&r);
        settle_numerations(&r);
        send_notes(&r);
    }
    output_close(&r.label);
    dot_graph_close(&r.graph);
    return ok(ctx);
}
