#include "numbers/signature.h"

#include <string.h>

Signature *signature_copy(Context *ctx, Signature signature) {
    const uint32_t count = signature.tracks.count;
    size_t size = sizeof signature + count * (sizeof(Numeration) + sizeof(char *));
    for (uint32_t i = 0; i < count && ok(ctx); i++)
        size += strlen(signature.names[i]) + 1;
    Signature *copy = mem_new(ctx, size, 1);
    if (!copy)
        return NULL;
    Numeration *numerations = (Numeration *)(copy + 1);
    const char **names = (const char **)(numerations + count);
    char *text = (char *)(names + count);
    for (uint32_t i = 0; i < count; i++) {
        numerations[i] = signature.tracks.numerations[i];
        names[i] = text;
        text = stpcpy(text, signature.names[i]) + 1;
    }
    *copy = (Signature){{count, signature.tracks.order, numerations}, names};
    return copy;
}
