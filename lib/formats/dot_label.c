#include "formats/dot_label.h"

#include <stdlib.h>
#include <string.h>

static const char DECIMAL[] = "0123456789";

typedef struct Entity {
    const char *name;
    unsigned long code;
    const char *text;
} Entity;

/* Those that can be part of a label. Returns what follows, or null if it is none of them. */
static const char *put_entity(Output *out, const char *at) {
    static const Entity entities[] = {{"&epsilon;", 0x3b5, "\xce\xb5"},
                                      {"&lambda;", 0x3bb, "\xce\xbb"},
                                      {"&Lambda;", 0x39b, "\xce\x9b"},
                                      {"&straightepsilon;", 0x3f5, "\xcf\xb5"},
                                      {"&nbsp;", 0xa0, " "},
                                      {"&ndash;", 0x2013, "-"},
                                      {"&lt;", '<', "<"},
                                      {"&gt;", '>', ">"}};
    char *end = NULL;
    const bool hex = at[1] == '#' && (at[2] | 0x20) == 'x';
    const unsigned long code = at[1] == '#' ? strtoul(at + 2 + hex, &end, hex ? 16 : 10) : 0;
    const bool numbered = end && *end == ';';
    for (size_t i = 0; i < COUNT_OF(entities); i++) {
        const size_t length = strlen(entities[i].name);
        if (numbered ? code == entities[i].code : strncmp(at, entities[i].name, length) == 0) {
            put(out, entities[i].text);
            return numbered ? end + 1 : at + length;
        }
    }
    if (!numbered || code < ' ' || code > '~')
        return NULL;
    put_format(out, "%c", (int)code);
    return end + 1;
}

/* A line end parts two items, unless a comma does already. */
static void end_line(Output *out) {
    Bytes *text = &out->pending;
    while (text->count > 0 && text->at[text->count - 1] == ' ')
        text->count--;
    put(out, text->count > 0 && text->at[text->count - 1] != ',' ? "," : "");
}

static size_t line_end_length(const char *at) {
    return *at == '\n' ? 1 : at[0] == '\\' && at[1] && strchr("nlr", at[1]) ? 2 : 0;
}

void plain_dot_label(Output *out, const char *text, bool decimal) {
    out->pending.count = 0;
    bool line_ended = false;
    for (const char *at = text, *next = NULL; *at && ok(out->ctx); at = next) {
        next = at + line_end_length(at);
        if (next > at || (line_ended && *at == ' ')) {
            line_ended = true;
            next += next == at;
            continue;
        }
        if (line_ended && *at != ',')
            end_line(out);
        line_ended = false;
        if (*at == '&' && (next = put_entity(out, at)))
            continue;
        const size_t digits = decimal && (at == text || at[-1] != '<') ? strspn(at, DECIMAL) : 0;
        next = at + (digits ? digits : MAX(strspn(at, DECIMAL), 1));
        put(out, digits ? "<" : "");
        put_bytes(out, at, (size_t)(next - at));
        put(out, digits ? ">" : "");
    }
    put_bytes(out, "", 1);
}

uint32_t label_tracks(const char *plain) {
    plain += strspn(plain, " ");
    uint32_t tracks = *plain == '(';
    for (; tracks > 0 && tracks <= MAX_LAYERS && *plain && *plain != ')'; plain++)
        tracks += *plain == ',';
    return tracks;
}

static bool accept(const char **at, char sign) {
    *at += strspn(*at, " ");
    const bool there = **at == sign;
    *at += there;
    return there;
}

static uint32_t read_number(const char **at) {
    *at += strspn(*at, " ");
    const size_t length = strspn(*at, DECIMAL);
    const unsigned long value = length > 0 ? strtoul(*at, NULL, 10) : MAX_LETTERS;
    *at += length;
    return value < MAX_LETTERS ? (uint32_t)value : NONE;
}

bool add_tuples(Context *ctx, Nfa *nfa, uint32_t from, const char *plain, uint32_t to,
                uint32_t *largest) {
    while (accept(&plain, '(') && charge(ctx, nfa->layers)) {
        uint32_t state = from;
        for (uint32_t track = 0; track < nfa->layers; track++) {
            const bool last = track + 1 == nfa->layers;
            const uint32_t low = read_number(&plain);
            const uint32_t high = accept(&plain, '-') ? read_number(&plain) : low;
            if (high == NONE || low > high || !accept(&plain, last ? ')' : ','))
                return false;
            const uint32_t next = last ? to : nfa_add_state(ctx, nfa);
            nfa_add_move(ctx, nfa, state, low, high, next);
            largest[track] = MAX(largest[track], high);
            state = next;
        }
        accept(&plain, ',');
    }
    return *plain == '\0';
}
