/* The checker's names and errors. */
#include <stdarg.h>
#include <string.h>

#include "formats/numeration_text.h"
#include "lang/checker.h"
#include "lang/parse.h"
#include "lang/spelling.h"
#include "support/message.h"

bool checker_open(Context *ctx, const upc_options *options, Checker *c) {
    *c = (Checker){.ctx = ctx, .options = options, .names = interner_open(ctx, 0)};
    if (options->numeration && ok(ctx))
        read_numeration(ctx, options->numeration, &c->asked);
    else if (options->base)
        c->asked = numeration_of_base(options->base);
    c->base_stated = c->asked.digits != 0;
    formulas_open(ctx, c->base_stated ? c->asked : numeration_of_base(DEFAULT_BASE), &c->formulas);
    return ok(ctx);
}

void checker_close(Checker *c) {
    Context *ctx = c->ctx;
    message_flush(ctx);
    for (size_t i = 0; i < c->sources.count; i++)
        source_free(ctx, c->sources.at[i]);
    loaded_free_all(ctx, c->loaded);
    formulas_close(&c->formulas);
    interner_close(&c->names);
    VEC_FREE(ctx, c->symbols);
    VEC_FREE(ctx, c->shadowed);
    VEC_FREE(ctx, c->guards);
    VEC_FREE(ctx, c->sources);
    VEC_FREE(ctx, c->including);
    VEC_FREE(ctx, c->assertions);
}

Syntax *checker_parse(Checker *c, Source *source) {
    if (!source || !VEC_PUSH(c->ctx, c->sources, source)) {
        source_free(c->ctx, source);
        return NULL;
    }
    Syntax *file = parse(&c->formulas.arena, &c->names, source);
    while (c->symbols.count < c->names.count && ok(c->ctx))
        (void)VEC_PUSH(c->ctx, c->symbols, (Symbol){.kind = SYMBOL_NONE});
    return ok(c->ctx) ? file : NULL;
}

bool checker_passed(const Checker *c) {
    if (c->errors > 0)
        fail(c->ctx, UPC_ERROR_INPUT, "%s", "");
    return ok(c->ctx);
}

void complain(Checker *c, Span span, const char *format, ...) {
    if (!ok(c->ctx) || c->errors++ >= MAX_ERRORS)
        return;
    va_list arguments;
    va_start(arguments, format);
    message_at_list(c->ctx, UPC_MESSAGE_ERROR, span, format, arguments);
    va_end(arguments);
}

/* A name's key is its text, followed by zeros. */
const char *nearest_name(const Checker *c, const char *text, size_t length, SymbolKind kind) {
    const char *nearest = NULL;
    unsigned least = NOT_CLOSE;
    for (uint32_t name = 0; name < c->symbols.count && c->errors < MAX_ERRORS; name++) {
        const SymbolKind own = c->symbols.at[name].kind;
        if (own != kind && !(kind == SYMBOL_VARIABLE && own != SYMBOL_NONE))
            continue;
        size_t words = 0;
        const char *known = (const char *)interner_key(&c->names, name, &words);
        const unsigned distance = slip_distance(text, length, known);
        if (distance < least) {
            least = distance;
            nearest = known;
        }
    }
    return nearest;
}

static const char *suggest(const Checker *c, const Syntax *name, SymbolKind wanted) {
    return nearest_name(c, name->span.source->text + name->span.begin,
                        name->span.end - name->span.begin, wanted);
}

/* Of two free names, either may be the misspelt one. */
static void complain_of_second_variable(Checker *c, const Syntax *name, const Syntax *first) {
    const Syntax *misspelt = suggest(c, name, SYMBOL_VARIABLE) ? name : first;
    const char *meant = suggest(c, misspelt, SYMBOL_VARIABLE);
    if (meant)
        complain(c, misspelt->span,
                 "`%.*s` is not defined, which leaves two free variables; did you mean `%s`?",
                 SPAN_TEXT(misspelt->span), meant);
    else
        complain(
            c, name->span,
            "a set has one free variable, but this has `%.*s` and `%.*s`; for their relation write "
            "{ (%.*s, %.*s) : ... }, or else bind one with `exists` or `forall`, or define it with "
            "`const`",
            SPAN_TEXT(first->span), SPAN_TEXT(name->span), SPAN_TEXT(first->span),
            SPAN_TEXT(name->span));
}

void complain_of_name(Checker *c, const Syntax *name, SymbolKind wanted) {
    static const char *const kinds[] = {"",      "a number",    "a number",
                                        "a set", "a predicate", "a sequence"};
    static const char *const uses[] = {"",
                                       "",
                                       "",
                                       "; a member is tested with `in`",
                                       "; it is called as in p(n)",
                                       "; it is indexed as in T[n]"};
    const SymbolKind own = look_up(c, name)->kind;
    if (own != SYMBOL_NONE) {
        complain(c, name->span, "`%.*s` is %s, but %s is needed here%s", SPAN_TEXT(name->span),
                 kinds[own], kinds[wanted], uses[own]);
        return;
    }
    if (wanted == SYMBOL_VARIABLE && c->implicit && c->implicit->name) {
        complain_of_second_variable(c, name, c->implicit->name);
        return;
    }
    const char *meant = suggest(c, name, wanted);
    bool exact = false;
    if (!meant)
        meant = nearest_keyword(name->span.source->text + name->span.begin,
                                name->span.end - name->span.begin, &exact);
    if (meant)
        complain(c, name->span, "`%.*s` is not defined; did you mean `%s`?", SPAN_TEXT(name->span),
                 meant);
    else if (wanted == SYMBOL_VARIABLE)
        complain(
            c, name->span,
            "`%.*s` is not defined; a free variable must be bound here by `forall` or `exists`",
            SPAN_TEXT(name->span));
    else
        complain(c, name->span, "`%.*s` is not defined; %s must be defined before it is used",
                 SPAN_TEXT(name->span), kinds[wanted]);
}

void complain_of_numeration(Checker *c, const Syntax *name) {
    complain(c, (Span){name->span.source, name->span.begin, name->first->span.end},
             "a numeration is given only where a variable is bound, as in `exists x@2:` or { x@2 : "
             "... }");
}

const Symbol *look_up(const Checker *c, const Syntax *name) {
    return &c->symbols.at[name->name];
}

void bind_variable(Checker *c, const Syntax *name, Variable variable) {
    const Shadowed before = {name->name, c->symbols.at[name->name]};
    if (VEC_PUSH(c->ctx, c->shadowed, before))
        c->symbols.at[name->name] =
            (Symbol){.kind = SYMBOL_VARIABLE, .span = name->span, .variable = variable};
}

void unbind_to(Checker *c, size_t count) {
    while (c->shadowed.count > count) {
        const Shadowed before = c->shadowed.at[--c->shadowed.count];
        c->symbols.at[before.name] = before.symbol;
    }
}
