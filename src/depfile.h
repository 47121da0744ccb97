/* --depfile: a rule in make's syntax, which Ninja and CMake read too. */
#ifndef UPC_DEPFILE_H
#define UPC_DEPFILE_H

#include "file.h"

/* Who will read the rule. CMake reads it as Ninja does. */
typedef enum Builder { BUILDER_ANY, BUILDER_MAKE, BUILDER_NINJA } Builder;

/* Says that the targets depend on the files that the latest compilation read. */
Exit write_depfile(File *depfile, Builder builder, const File *targets, size_t count,
                   const upc_context *context);

#endif
