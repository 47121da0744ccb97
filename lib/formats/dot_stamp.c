#include "formats/dot_stamp.h"

#include <string.h>

#include "formats/dot_scan.h"
#include "formats/numeration_text.h"

/* The title has "NAME: base B, lsd (least significant digit first)" for its first line. */
static const char *find_stamp(const DotGraph *graph) {
    const char *comment = dot_value(graph, &graph->item, DOT_COMMENT);
    const char *title = dot_value(graph, &graph->item, DOT_LABEL);
    if (strncmp(comment, "upc:", 4) == 0)
        return strstr(comment, "base ");
    const char *end = NULL;
    for (const char *at = title; (at = strstr(at, "st significant digit first)")); at++)
        end = at;
    const char *stamp = NULL;
    for (const char *at = title; end && (at = strstr(at, ": base ")) && at < end; at++)
        stamp = at + 2;
    return stamp;
}

/* "base A and B, lsd" */
uint32_t read_dot_stamp(Context *ctx, const Source *source, DotGraph *graph, Machine *machine) {
    const char *found = find_stamp(graph);
    char *stamp = found ? arena_string(&graph->arena, found, strlen(found)) : NULL;
    if (!stamp)
        return 0;
    uint32_t stated = 0;
    const Span outer = ctx->where;
    ctx->where = dot_scan(source, graph->item.offset).span;
    machine->base_line = source_position(source, ctx->where.begin).line;
    const char *rest = stamp;
    while ((rest = read_stamp(ctx, source->name, rest, &machine->numerations[stated])) &&
           ++stated < MAX_LAYERS && strncmp(rest, " and ", 5) == 0)
        memcpy(stamp + (rest - stamp), (const char[]){'b', 'a', 's', 'e', ' '}, 5);
    if (rest)
        machine->order =
            strncmp(rest + strspn(rest, ", "), "lsd", 3) == 0 ? UPC_ORDER_LSD : UPC_ORDER_MSD;
    ctx->where = outer;
    return stated;
}
