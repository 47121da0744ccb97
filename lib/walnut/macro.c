/* Macros are replaced as text, before a formula is read: #name(a, b) becomes the macro's text, with
 * a for %0 and b for %1. Messages then point into the text that results. */
#include "walnut/evaluate.h"
#include "walnut/library.h"

enum { MOST_MACRO_DEPTH = 64 };

typedef VEC(Span) Spans;

/* Stores the arguments, and returns the place after the call. */
static size_t read_macro_arguments(Script *s, Span call, Spans *arguments) {
    const char *text = call.source->text;
    size_t begin = call.begin;
    for (size_t i = begin, depth = 1; i < call.end; i++) {
        depth += (size_t)(text[i] == '(') - (size_t)(text[i] == ')');
        if (text[i] == '#' || text[i] == '$')
            script_error(s, (Span){call.source, i, i + 1}, "a macro's argument cannot hold a call");
        if (depth == 0 || (depth == 1 && text[i] == ',')) {
            (void)VEC_PUSH(s->ctx, *arguments, ((Span){call.source, begin, i}));
            begin = i + 1;
        }
        if (depth == 0)
            return i + 1;
    }
    script_error(s, (Span){call.source, call.begin - 1, call.begin}, "this `(` is never closed");
    return call.end;
}

/* After a %, the longest run of digits that numbers an argument is taken. */
static void put_body(Output *out, Span body, const Spans *arguments) {
    const char *text = body.source->text;
    for (size_t i = body.begin; i < body.end && charge(out->ctx, 1);) {
        size_t end = i + 1;
        size_t number = 0;
        while (text[i] == '%' && end < body.end && text[end] >= '0' && text[end] <= '9' &&
               (end == i + 1 || number > 0) &&
               10 * number + (size_t)(text[end] - '0') < arguments->count)
            number = 10 * number + (size_t)(text[end++] - '0');
        const Span piece =
            end > i + 1 && arguments->at ? arguments->at[number] : (Span){body.source, i, end};
        put_bytes(out, span_start(piece), piece.end - piece.begin);
        i = end;
    }
}

/* The name of the first macro that is called, or an empty span at the end. A line that starts with
 * # is a comment. */
static Span next_macro(Span text) {
    const char *at = text.source->text;
    bool line_start = false;
    for (size_t i = text.begin; i < text.end; i++) {
        if (at[i] == '#' && line_start) {
            i += strcspn(at + i, "\n") - 1;
        } else if (at[i] == '#') {
            const size_t end = i + 1 + strspn(at + i + 1, NAME_CHARACTERS);
            if (end > i + 1 && at[end + strspn(at + end, " \t\n")] == '(')
                return (Span){text.source, i + 1, end};
        }
        line_start = at[i] == '\n' || (line_start && (at[i] == ' ' || at[i] == '\t'));
    }
    return (Span){text.source, text.end, text.end};
}

static void put_expanded(Script *s, Output *out, Span text) {
    Spans arguments = {0};
    for (Span name = next_macro(text); name.begin < name.end && ok(s->ctx);
         name = next_macro(text)) {
        put_bytes(out, span_start(text), name.begin - 1 - text.begin);
        const Span body = find_text(s, SHELF_MACROS, name);
        text.begin = name.end + strcspn(text.source->text + name.end, "(") + 1;
        arguments.count = 0;
        text.begin = read_macro_arguments(s, text, &arguments);
        if (ok(s->ctx))
            put_body(out, body, &arguments);
    }
    put_bytes(out, span_start(text), text.end - text.begin);
    VEC_FREE(s->ctx, arguments);
}

Span expand_macros(Script *s, Span text) {
    const Span first = next_macro(text);
    if (first.begin == first.end)
        return text;
    Output name = output_open(s->ctx, NULL, NULL);
    put_format(&name, "%s:%zu: with its macros", text.source->name,
               source_position(text.source, first.begin).line);
    for (unsigned depth = 0; ok(s->ctx) && next_macro(text).begin < text.end; depth++) {
        if (depth == MOST_MACRO_DEPTH)
            script_error(s, first, "this macro never stops calling others");
        Output out = output_open(s->ctx, NULL, NULL);
        put_expanded(s, &out, text);
        const Source *source =
            ok(s->ctx) ? keep_source(s, source_from_text(s->ctx, name.pending.at,
                                                         out.pending.at ? out.pending.at : "",
                                                         out.pending.count))
                       : NULL;
        text = source ? whole_text(source) : text;
        output_close(&out);
    }
    output_close(&name);
    return text;
}
