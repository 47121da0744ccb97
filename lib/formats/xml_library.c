#include "formats/xml_library.h"

#ifdef XML_SONAME

#include <dlfcn.h>
#include <locale.h>
#include <pthread.h>
#include <string.h>
#include <sys/mman.h>

/* libxml2 takes this much address space with what it brings along, or less. */
enum { LOADED_SIZE = 64 << 20, PROGRAM_KEYS = 24 };

/* POSIX lets a data pointer hold a function's address, but C has no cast for it. */
static bool find(void *handle, const char *name, void *function) {
    void *address = dlsym(handle, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

/* In a static program libxml2 brings a second C library, which has not seen this thread start. It
 * is shown the thread's locale, without which it has no tables of characters. It also numbers the
 * keys of thread-specific data afresh, though the data is shared, so the low numbers are used up
 * and left to the program. A high number would need a block that the other library then frees. */
static void introduce_thread(void *handle) {
    __typeof__(uselocale) *use_locale = NULL;
    __typeof__(pthread_key_create) *create_key = NULL;
    __typeof__(pthread_key_delete) *delete_key = NULL;
    void *program = dlopen(NULL, RTLD_LAZY);
    const bool shares_library = program && dlsym(program, "uselocale");
    if (program)
        (void)dlclose(program);
    if (shares_library || !find(handle, "uselocale", &use_locale) ||
        !find(handle, "pthread_key_create", &create_key) ||
        !find(handle, "pthread_key_delete", &delete_key))
        return;
    (void)use_locale(LC_GLOBAL_LOCALE); /* NOLINT(performance-no-int-to-ptr) */
    pthread_key_t key = 0;
    while (create_key(&key, NULL) == 0 && key < PROGRAM_KEYS)
        continue;
    if (key >= PROGRAM_KEYS)
        (void)delete_key(key);
}

static void fail_to_load(Context *ctx) {
    void *room = mmap(NULL, LOADED_SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    const bool has_room = room != MAP_FAILED; /* NOLINT(performance-no-int-to-ptr) */
    if (has_room)
        (void)munmap(room, LOADED_SIZE);
    fail(ctx, has_room ? UPC_ERROR_IO : UPC_ERROR_LIMIT,
         "XML needs libxml2, which cannot be loaded%s: %s", has_room ? "" : " in the memory left",
         dlerror());
}

/* XML_FOLDER is where the build found the library, unless the loader looks there anyway. */
static bool bind(Context *ctx, XmlLibrary *library) {
    void *handle = dlopen(XML_FOLDER XML_SONAME, RTLD_LAZY | RTLD_NODELETE);
    if (!handle && *XML_FOLDER)
        handle = dlopen(XML_SONAME, RTLD_LAZY | RTLD_NODELETE);
#define FIND(name) &&find(handle, #name, &library->name)
    if (handle XML_FUNCTIONS(FIND))
        introduce_thread(handle);
    else
        fail_to_load(ctx);
    if (handle)
        (void)dlclose(handle);
    return ok(ctx);
}

#else

static bool bind(Context *ctx, XmlLibrary *library) {
#define TAKE(name) library->name = name;
    XML_FUNCTIONS(TAKE)
    return ok(ctx);
}

#endif

/* NOLINTBEGIN(readability-non-const-parameter): libxml2 sets these prototypes */
static void ignore_error(void *data, XML_ERROR_CONST xmlError *error) {
    (void)data, (void)error;
}

static void ignore_text(void *data, const char *format, ...) {
    (void)data, (void)format;
}
/* NOLINTEND(readability-non-const-parameter) */

/* An error that libxml2 does not tie to a parser goes to the thread's handlers, which print. */
bool xml_library_open(Context *ctx, XmlLibrary *library) {
    if (!bind(ctx, library))
        return false;
    library->xmlInitParser();
    library->own_error_handler = *library->__xmlStructuredError();
    library->own_text_handler = *library->__xmlGenericError();
    *library->__xmlStructuredError() = ignore_error;
    *library->__xmlGenericError() = ignore_text;
    return true;
}

void xml_library_close(const XmlLibrary *library) {
    *library->__xmlStructuredError() = library->own_error_handler;
    *library->__xmlGenericError() = library->own_text_handler;
}
