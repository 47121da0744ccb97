/* FSMXML, the format of Vaucanson. Each state and each move has a line. */
#include "formats/numeration_text.h"
#include "formats/write.h"
#include "formats/xml_library.h"

typedef struct Writer {
    Context *ctx;
    XmlLibrary xml;
    xmlTextWriter *writer;
    size_t depth;
} Writer;

/* A failure stays in the context. libxml2 is not told, since it would print a message. */
static int pass_on(void *out, const char *bytes, int length) {
    put_bytes(out, bytes, (size_t)length);
    return length;
}

static void require(const Writer *w, int result) {
    if (result < 0)
        fail_out_of_memory(w->ctx);
}

static void new_line(const Writer *w) {
    char line[] = "\n            ";
    line[1 + 2 * w->depth] = '\0';
    require(w, w->xml.xmlTextWriterWriteRaw(w->writer, (const xmlChar *)line));
}

/* `attributes` are names and values in turn, ended by null. */
static void start(const Writer *w, const char *name, const char *const *attributes) {
    require(w, w->xml.xmlTextWriterStartElement(w->writer, (const xmlChar *)name));
    for (; attributes && *attributes; attributes += 2)
        require(w, w->xml.xmlTextWriterWriteAttribute(w->writer, (const xmlChar *)attributes[0],
                                                      (const xmlChar *)attributes[1]));
}

#define ATTRIBUTES(...) ((const char *const[]){__VA_ARGS__, NULL})

static void end(const Writer *w) {
    require(w, w->xml.xmlTextWriterEndElement(w->writer));
}

static void start_block(Writer *w, const char *name, const char *const *attributes) {
    if (w->depth > 0)
        new_line(w);
    start(w, name, attributes);
    w->depth++;
}

static void end_block(Writer *w) {
    w->depth--;
    new_line(w);
    end(w);
}

static void empty_element(const Writer *w, const char *name, const char *const *attributes) {
    new_line(w);
    start(w, name, attributes);
    end(w);
}

typedef struct Numeral {
    char text[16];
} Numeral;

static Numeral numeral(const char *prefix, uint32_t number) {
    Numeral result;
    (void)snprintf(result.text, sizeof result.text, "%s%u", prefix, number);
    return result;
}

/* A digit, or a tuple of them. */
static void write_generator(const Writer *w, Tracks tracks, const uint8_t *letter) {
    start(w, "monGen", tracks.count > 1 ? NULL : ATTRIBUTES("value", numeral("", *letter).text));
    for (uint32_t track = 0; track < tracks.count && tracks.count > 1; track++) {
        start(w, "monCompGen", ATTRIBUTES("value", numeral("", letter[track]).text));
        end(w);
    }
    end(w);
}

static void start_tuple_monoid(Writer *w, uint32_t arity) {
    start_block(w, "monoid",
                ATTRIBUTES("type", "free", "genKind", "tuple", "genDescrip", "enum", "genDim",
                           numeral("", arity).text));
    start_block(w, "genSort", NULL);
    for (uint32_t track = 0; track < arity; track++)
        empty_element(w, "genCompSort", ATTRIBUTES("value", "integers"));
    end_block(w);
}

static void write_type(Writer *w, Tracks tracks) {
    start_block(w, "valueType", NULL);
    empty_element(w, "semiring",
                  ATTRIBUTES("type", "numerical", "set", "B", "operations", "classical"));
    if (tracks.count > 1)
        start_tuple_monoid(w, tracks.count);
    else
        start_block(w, "monoid",
                    ATTRIBUTES("type", "free", "genKind", "simple", "genDescrip", "enum", "genSort",
                               "integers"));
    uint8_t letter[MAX_LAYERS] = {0};
    do {
        new_line(w);
        write_generator(w, tracks, letter);
    } while (next_letter(tracks, letter) && ok(w->ctx));
    end_block(w);
    end_block(w);
}

static void write_states(Writer *w, const Subject *subject) {
    Output name = output_open(w->ctx, NULL, NULL);
    start_block(w, "states", NULL);
    for (uint32_t q = 0; q < subject->flat.states && ok(w->ctx); q++) {
        name.pending.count = 0;
        if (subject->construction)
            put_state_name(&name, subject->construction, q);
        empty_element(w, "state",
                      ATTRIBUTES("id", numeral("s", q).text, name.pending.count ? "name" : NULL,
                                 name.pending.at));
    }
    end_block(w);
    output_close(&name);
}

static void write_transitions(Writer *w, const Flat *flat) {
    uint8_t letter[MAX_LAYERS] = {0};
    start_block(w, "transitions", NULL);
    for (uint32_t q = 0; q < flat->states && ok(w->ctx); q++) {
        const Numeral source = numeral("s", q);
        do {
            new_line(w);
            start(w, "transition",
                  ATTRIBUTES("source", source.text, "target",
                             numeral("s", flat_move(flat, q, letter)).text));
            start(w, "label", NULL);
            start(w, "monElmt", NULL);
            write_generator(w, flat->relation.tracks, letter);
            for (int open = 0; open < 3; open++)
                end(w);
        } while (next_letter(flat->relation.tracks, letter) && ok(w->ctx));
    }
    empty_element(w, "initial", ATTRIBUTES("state", "s0"));
    for (uint32_t q = 0; q < flat->states && ok(w->ctx); q++)
        if (flat_final(flat, q))
            empty_element(w, "final", ATTRIBUTES("state", numeral("s", q).text));
    end_block(w);
}

/* FSMXML has no place for more than the alphabet. */
static void write_stamp(const Writer *w, Tracks tracks) {
    Output stamp = output_open(w->ctx, NULL, NULL);
    put(&stamp, "<!--");
    for (uint32_t track = 0; track < tracks.count; track++) {
        put(&stamp, track == 0 ? "" : "; ");
        put_stamp(&stamp, tracks.numerations[track]);
    }
    put(&stamp, "-->\n");
    if (ok(w->ctx))
        require(w, w->xml.xmlTextWriterWriteRaw(w->writer, (const xmlChar *)stamp.pending.at));
    output_close(&stamp);
}

static void write_document(Writer *w, const Subject *subject, const char *name) {
    const Tracks tracks = subject->signature.tracks;
    require(w, w->xml.xmlTextWriterStartDocument(w->writer, NULL, "UTF-8", NULL));
    if (!tracks_uniform(tracks) || !numeration_base(tracks.numerations[0]))
        write_stamp(w, tracks);
    start_block(w, "fsmxml",
                ATTRIBUTES("xmlns", "http://vaucanson.lrde.epita.fr", "version", "1.0"));
    start_block(
        w, "automaton",
        ATTRIBUTES("name", name, "readingDir", tracks.order == UPC_ORDER_LSD ? "right" : "left"));
    write_type(w, tracks);
    start_block(w, "automatonStruct", NULL);
    write_states(w, subject);
    write_transitions(w, &subject->flat);
    while (w->depth > 0)
        end_block(w);
    require(w, w->xml.xmlTextWriterEndDocument(w->writer));
}

void write_fsmxml(Output *out, const Subject *subject) {
    Writer w = {.ctx = out->ctx};
    Output name = output_open(w.ctx, NULL, NULL);
    put(&name, "");
    put_tamed(&name, subject->name, "");
    if (ok(w.ctx) && allow_listing(w.ctx, &subject->flat) && xml_library_open(w.ctx, &w.xml)) {
        xmlOutputBuffer *buffer = w.xml.xmlOutputBufferCreateIO(pass_on, NULL, out, NULL);
        w.writer = buffer ? w.xml.xmlNewTextWriter(buffer) : NULL; /* which then owns the buffer */
        if (w.writer) {
            write_document(&w, subject, name.pending.at);
            w.xml.xmlFreeTextWriter(w.writer);
        } else {
            (void)w.xml.xmlOutputBufferClose(buffer);
            fail_out_of_memory(w.ctx);
        }
        xml_library_close(&w.xml);
    }
    output_close(&name);
}
