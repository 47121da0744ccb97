/* --depfile: a rule in make's syntax, which Ninja and CMake read too. */
#ifndef UPC_DEPFILE_H
#define UPC_DEPFILE_H

#include "file.h"

/* Says that the targets depend on the files that the latest compilation read. */
Exit write_depfile(File *depfile, const File *targets, size_t count, const upc_context *context);

#endif
