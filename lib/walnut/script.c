#include "walnut/script.h"

bool script_error(const Script *s, Span where, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fail_at_list(s->ctx, UPC_ERROR_INPUT, where, format, arguments);
    va_end(arguments);
    return false;
}

bool script_refuse(Script *s, Span where, const char *format, ...) {
    s->refused |= ok(s->ctx);
    va_list arguments;
    va_start(arguments, format);
    fail_at_list(s->ctx, UPC_ERROR_INPUT, where, format, arguments);
    va_end(arguments);
    return false;
}

const Dfa *hold(Script *s, Dfa *dfa) {
    if (dfa && ok(s->ctx) && VEC_PUSH(s->ctx, s->held, dfa))
        return dfa;
    dfa_free(s->ctx, dfa);
    return NULL;
}

const Source *keep_source(Script *s, Source *source) {
    if (source && ok(s->ctx) && VEC_PUSH(s->ctx, s->sources, source))
        return source;
    source_free(s->ctx, source);
    return NULL;
}
