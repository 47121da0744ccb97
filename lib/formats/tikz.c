/* The states, arrows and labels are those of the DOT picture,
 * which is read back for them, so the two show every kind of result alike. */
#include "formats/tikz.h"

#include <string.h>

#include "drawing/drawing.h"
#include "formats/dot_graph.h"

enum { MOST_ARROWS = 400, LINE_LENGTH = 14 };

/* Of \small in a document of 12 points, in centimetres, with a little to spare. */
static const double CHARACTER_WIDTH = 0.2, LINE_HEIGHT = 0.48, PADDING = 0.15, LEAST_RADIUS = 0.45;

/* TikZ overflows on a bend of more than 36 cm. */
static const double LONGEST_BEND = 30;

typedef struct Figure {
    Output *out;
    const DotGraph *graph;
    Drawing drawing;
    const DotNode **nodes; /* by state */
    const char **labels;   /* by stroke */
} Figure;

/* Only the signs of numbers and lists reach TeX as they are. */
static void put_sign(Output *out, char sign, bool minus) {
    if (sign == '-')
        put(out, minus ? "$-$" : "--");
    else
        put_bytes(out, strchr("0123456789(),/ ", sign) ? &sign : "?", 1);
}

/* Writes a label if there is an output, and returns its size. DOT's line ends count as blanks. */
static Point typeset(Output *out, const char *text, size_t line_length) {
    const char between = strchr(text, '(') ? ' ' : ',';
    Point size = {0, LINE_HEIGHT};
    size_t column = 0;
    for (const char *c = text; *c; c += 1 + (c[0] == '\\' && c[1])) {
        const char sign = (char)(*c == '\\' ? ' ' : *c);
        const bool minus = sign == '-' && c > text && c[-1] == '/';
        const bool line_ends = column >= line_length && sign == between;
        if (out && !(line_ends && sign == ' '))
            put_sign(out, sign, minus);
        column += 1U + minus;
        size.x = MAX(size.x, CHARACTER_WIDTH * (double)column);
        if (!line_ends)
            continue;
        if (out)
            put(out, "\\\\");
        size.y += LINE_HEIGHT;
        column = 0;
    }
    return size;
}

static const char *name_of(const Figure *f, uint32_t state) {
    const DotNode *node = f->nodes[state];
    return f->graph->texts
        .at[node->item.value[DOT_LABEL] ? node->item.value[DOT_LABEL] : node->name]
        .text;
}

/* The states of upc's DOT are called by their numbers. */
static uint32_t state_of(const DotGraph *graph, uint32_t node) {
    uint32_t state = 0;
    for (const char *c = graph->texts.at[graph->nodes.at[node].name].text; *c; c++) {
        if (*c < '0' || *c > '9')
            return NONE;
        state = 10 * state + (uint32_t)(*c - '0');
    }
    return state;
}

static bool gather(Arena *arena, Figure *f) {
    const DotGraph *graph = f->graph;
    Drawing *d = &f->drawing;
    d->centres = NEW(arena, Point, d->states);
    d->strokes = NEW(arena, Stroke, graph->edges.count);
    f->nodes = NEW(arena, const DotNode *, d->states);
    f->labels = NEW(arena, const char *, graph->edges.count);
    for (uint32_t node = 0; node < graph->nodes.count && ok(arena->ctx); node++) {
        const uint32_t state = state_of(graph, node);
        if (state == NONE)
            continue;
        f->nodes[state] = &graph->nodes.at[node];
        const double radius = typeset(NULL, name_of(f, state), SIZE_MAX).x / 2 + PADDING;
        d->radius = MAX(d->radius, radius);
    }
    for (size_t i = 0; i < graph->edges.count && ok(arena->ctx); i++) {
        const DotEdge *edge = &graph->edges.at[i];
        const char *label = dot_value(graph, &edge->item, DOT_LABEL);
        if (*label == '\0')
            continue;
        f->labels[d->count] = label;
        d->strokes[d->count++] = (Stroke){
            .from = state_of(graph, edge->from),
            .to = state_of(graph, edge->to),
            .label_size = point_moved(typeset(NULL, label, LINE_LENGTH), (Point){1, 0}, PADDING)};
    }
    return ok(arena->ctx);
}

/* Not by printf, whose decimal point follows the locale. */
static void put_decimal(Output *out, double value) {
    const unsigned hundredths = (unsigned)(100 * MAX(value, -value) + 0.5);
    put(out, value < 0 && hundredths > 0 ? "-" : "");
    put_number(out, hundredths / 100);
    if (hundredths % 100)
        put_format(out, hundredths % 10 ? ".%u%u" : ".%u", hundredths / 10 % 10, hundredths % 10);
}

static void put_point(Output *out, Point point) {
    put(out, "(");
    put_decimal(out, point.x);
    put(out, ", ");
    put_decimal(out, point.y);
    put(out, ")");
}

static void put_node(const Figure *f, uint32_t state) {
    Output *out = f->out;
    const bool final =
        strcmp(dot_value(f->graph, &f->nodes[state]->item, DOT_SHAPE), "doublecircle") == 0;
    put_format(out, "  \\node[state%s%s] (q%u) at ", state ? "" : ", initial",
               final ? ", accepting" : "", state);
    put_point(out, f->drawing.centres[state]);
    put(out, " {");
    typeset(out, name_of(f, state), SIZE_MAX);
    put(out, "};\n");
}

static void put_controls(Output *out, const Stroke *s) {
    put(out, "[controls={");
    put_point(out, s->controls[0]);
    put(out, " and ");
    put_point(out, s->controls[1]);
    put(out, "}]");
}

static void put_shape(Output *out, const Drawing *d, const Stroke *s) {
    static const char *const sides[] = {"right", "above", "left", "below"};
    if (s->from == s->to && s->angle % 90 == 0)
        put_format(out, "[loop %s]", sides[s->angle / 90]);
    else if (s->from == s->to)
        put_format(out, "[out=%d, in=%d, loop]", s->angle + LOOP_OPENING, s->angle - LOOP_OPENING);
    else if (s->angle != 0 &&
             point_length(point_between(d->centres[s->from], d->centres[s->to])) > LONGEST_BEND)
        put_controls(out, s);
    else if (s->angle != 0)
        put_format(out, "[bend %s=%d]", s->angle > 0 ? "left" : "right", MAX(s->angle, -s->angle));
}

static void put_edge(const Figure *f, size_t index) {
    static const char *const sides[3][3] = {{"below left", "below", "below right"},
                                            {"left", "", "right"},
                                            {"above left", "above", "above right"}};
    Output *out = f->out;
    const Stroke *s = &f->drawing.strokes[index];
    put_format(out, "  \\path (q%u) edge", s->from);
    put_shape(out, &f->drawing, s);
    put_format(out, " node[%s", sides[(int)s->label_side.y + 1][(int)s->label_side.x + 1]);
    if (s->label_place < 0.49 || s->label_place > 0.51)
        put_format(out, ", pos=0.%03u", (unsigned)(1000 * s->label_place + 0.5));
    put(out, "] {");
    typeset(out, f->labels[index], LINE_LENGTH);
    put_format(out, "} (q%u);\n", s->to);
}

/* Names from outside stand only in this comment. TeX would read ^^ as a code. */
static void put_heading(const Figure *f) {
    const char *title = dot_value(f->graph, &f->graph->item, DOT_LABEL);
    put(f->out, "% ");
    for (const char *c = title; *c && *c != '\\'; c++)
        put_bytes(f->out, *c == '^' ? "_" : c, 1);
    put(f->out, "\n% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}\n");
}

static void put_figure(const Figure *f) {
    put_heading(f);
    put(f->out, "\\begin{tikzpicture}[->, >=stealth, semithick, initial text={}, font=\\small,\n"
                "    every node/.style={inner sep=2pt, align=center},\n"
                "    every state/.style={inner sep=0pt, minimum size=");
    put_decimal(f->out, 2 * f->drawing.radius);
    put(f->out, "cm}]\n");
    for (uint32_t q = 0; q < f->drawing.states; q++)
        put_node(f, q);
    for (size_t i = 0; i < f->drawing.count; i++)
        put_edge(f, i);
    put(f->out, "\\end{tikzpicture}\n");
}

static Source *dot_picture(Context *ctx, const Subject *subject) {
    upc_write_options options = *subject->options;
    options.max_arrows = options.max_arrows ? MIN(options.max_arrows, MOST_ARROWS) : MOST_ARROWS;
    Subject bounded = *subject;
    bounded.options = &options;
    Output text = output_open(ctx, NULL, NULL);
    (subject->kind == UPC_KIND_SET ? write_dot : write_relation_dot)(&text, &bounded);
    Source *source =
        ok(ctx) ? source_from_text(ctx, "<picture>", text.pending.at, text.pending.count) : NULL;
    output_close(&text);
    return source;
}

void write_tikz(Output *out, const Subject *subject) {
    Context *ctx = out->ctx;
    Source *source = dot_picture(ctx, subject);
    DotGraph graph = {.arena = arena_open(ctx)};
    Figure figure = {
        out, &graph, {.states = subject->flat.states, .radius = LEAST_RADIUS}, NULL, NULL};
    if (source && dot_parse(ctx, source, &graph) && gather(&graph.arena, &figure) &&
        lay_out(ctx, &figure.drawing))
        put_figure(&figure);
    else
        fail(ctx, UPC_ERROR_LIMIT,
             "with room for its labels, this automaton is wider than TeX can draw; write it as DOT "
             "or SVG instead");
    dot_graph_close(&graph);
    source_free(ctx, source);
}
