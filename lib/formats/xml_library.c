#include "formats/xml_library.h"

#ifdef XML_SONAME

#include <dlfcn.h>
#include <string.h>

/* POSIX lets a data pointer hold a function's address, but C has no cast for it. */
static bool find(void *handle, const char *name, void *function) {
    void *address = dlsym(handle, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

static bool bind(Context *ctx, XmlLibrary *library) {
    void *handle = dlopen(XML_SONAME, RTLD_LAZY | RTLD_NODELETE);
#define FIND(name) &&find(handle, #name, &library->name)
    if (!(handle XML_FUNCTIONS(FIND)))
        fail(ctx, UPC_ERROR_IO, "XML needs libxml2, which cannot be loaded: %s", dlerror());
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

bool xml_library_open(Context *ctx, XmlLibrary *library) {
    if (!bind(ctx, library))
        return false;
    library->xmlInitParser();
    return true;
}
