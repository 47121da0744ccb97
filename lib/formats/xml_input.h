/* What the two XML formats share: a streaming parser that loads nothing from outside, and a table
 * of states by their ids. */
#ifndef UPC_FORMATS_XML_INPUT_H
#define UPC_FORMATS_XML_INPUT_H

#include <string.h>

#include "formats/read.h"
#include "formats/xml_library.h"
#include "support/decode.h"
#include "support/interner.h"

typedef struct XmlInput XmlInput;

/* A format's handlers. Names have no namespace, and text is trimmed; `XmlInput.text` has it whole.
 */
struct XmlFormat {
    const char *root;
    size_t state_size; /* of `XmlInput.state`, which starts as zeros */
    void (*open)(XmlInput *in, const char *name);
    void (*close)(XmlInput *in, const char *name, const char *text);
    void (*finish)(XmlInput *in); /* called after a failure too */
};

/* The format with this root element, or null. */
typedef const XmlFormat *XmlChooser(const char *root);

extern const XmlFormat JFLAP_FORMAT, FSMXML_FORMAT;

/* A state's id is mentioned by moves, and must be declared somewhere. */
typedef struct XmlId {
    uint32_t state;
    size_t undeclared_line; /* of its first mention; 0 once it is declared */
} XmlId;

struct XmlInput {
    Context *ctx;
    const Source *source;
    Machine *machine;
    XmlChooser *choose;
    const XmlFormat *format;
    bool malformed;
    void *state;
    Bytes stamp; /* the first comment that starts with "upc:" */
    size_t stamp_line, root_line;

    XmlLibrary xml;
    xmlParserCtxt *parser;
    VEC(const char *) path;
    const xmlChar **attributes;
    size_t attribute_count;
    Bytes text, trimmed, value;
    Interner id_numbers;
    VEC(XmlId) ids;
};

bool read_xml(Context *ctx, const Source *source, XmlChooser *choose, Machine *machine);

static inline bool is(const char *name, const char *wanted) {
    return strcmp(name, wanted) == 0;
}

size_t xml_line(const XmlInput *in);
/* The name of the element `up` levels above the one being opened or closed, or "". */
const char *xml_ancestor(const XmlInput *in, size_t up);
/* An attribute of the element being opened, or "". Valid until the next call. */
const char *xml_attribute(XmlInput *in, const char *name);
/* Fails at a line. */
bool xml_reject(const XmlInput *in, size_t line, const char *format, ...) PRINTF_LIKE(3, 4);

/* As read_stamp() does, with a failure placed at a line. */
const char *xml_read_stamp(const XmlInput *in, const char *text, size_t line, Numeration *result);

/* Both return NONE on failure. */
uint32_t xml_mention_state(XmlInput *in, const char *id);
uint32_t xml_declare_state(XmlInput *in, const char *id);

#endif
