/* Pictures, drawn by Graphviz's dot. */
#ifndef UPC_DRAW_H
#define UPC_DRAW_H

#include "file.h"

/* `type` is a name for dot's -T, and the file is open. */
Exit draw(const upc_set *set, const upc_write_options *options, const char *type, File *file);
/* Stops dot, if it is running. A signal handler may call it. */
void draw_interrupt(void);

#endif
