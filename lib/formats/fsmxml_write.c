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

static void write_type(Writer *w, uint32_t base) {
    start_block(w, "valueType", NULL);
    empty_element(w, "semiring",
                  ATTRIBUTES("type", "numerical", "set", "B", "operations", "classical"));
    start_block(w, "monoid",
                ATTRIBUTES("type", "free", "genKind", "simple", "genDescrip", "enum", "genSort",
                           "integers"));
    for (uint32_t a = 0; a < base; a++)
        empty_element(w, "monGen", ATTRIBUTES("value", numeral("", a).text));
    end_block(w);
    end_block(w);
}

static void write_states(Writer *w, const Subject *subject) {
    Output name = output_open(w->ctx, NULL, NULL);
    start_block(w, "states", NULL);
    for (uint32_t q = 0; q < subject->set.dfa->states && ok(w->ctx); q++) {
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

static void write_transitions(Writer *w, const Dfa *dfa) {
    start_block(w, "transitions", NULL);
    for (uint32_t q = 0; q < dfa->states && ok(w->ctx); q++) {
        const Numeral source = numeral("s", q);
        for (uint32_t a = 0; a < dfa->letters; a++) {
            new_line(w);
            start(
                w, "transition",
                ATTRIBUTES("source", source.text, "target", numeral("s", dfa_row(dfa, q)[a]).text));
            start(w, "label", NULL);
            start(w, "monElmt", NULL);
            start(w, "monGen", ATTRIBUTES("value", numeral("", a).text));
            for (int open = 0; open < 4; open++)
                end(w);
        }
    }
    empty_element(w, "initial", ATTRIBUTES("state", "s0"));
    for (uint32_t q = 0; q < dfa->states && ok(w->ctx); q++)
        if (dfa_final(dfa, q))
            empty_element(w, "final", ATTRIBUTES("state", numeral("s", q).text));
    end_block(w);
}

/* FSMXML has no place for more than the alphabet. */
static void write_stamp(const Writer *w, Numeration numeration) {
    Output stamp = output_open(w->ctx, NULL, NULL);
    put(&stamp, "<!--");
    put_stamp(&stamp, numeration);
    put(&stamp, "-->\n");
    if (ok(w->ctx))
        require(w, w->xml.xmlTextWriterWriteRaw(w->writer, (const xmlChar *)stamp.pending.at));
    output_close(&stamp);
}

static void write_document(Writer *w, const Subject *subject, const char *name) {
    require(w, w->xml.xmlTextWriterStartDocument(w->writer, NULL, "UTF-8", NULL));
    if (!numeration_base(subject->set.numeration))
        write_stamp(w, subject->set.numeration);
    start_block(w, "fsmxml",
                ATTRIBUTES("xmlns", "http://vaucanson.lrde.epita.fr", "version", "1.0"));
    start_block(w, "automaton",
                ATTRIBUTES("name", name, "readingDir",
                           subject->set.order == UPC_ORDER_LSD ? "right" : "left"));
    write_type(w, subject->set.dfa->letters);
    start_block(w, "automatonStruct", NULL);
    write_states(w, subject);
    write_transitions(w, subject->set.dfa);
    while (w->depth > 0)
        end_block(w);
    require(w, w->xml.xmlTextWriterEndDocument(w->writer));
}

void write_fsmxml(Output *out, const Subject *subject) {
    Writer w = {.ctx = out->ctx};
    Output name = output_open(w.ctx, NULL, NULL);
    put(&name, "");
    put_tamed(&name, subject->name, "");
    if (ok(w.ctx) && xml_library_open(w.ctx, &w.xml)) {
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
