/* Whether the labels find room is known only after routing, so several placements are routed, and
 * the one with the least ink wins. */
#include "drawing/drawing.h"

enum { WAYS = 12, MOST_WORK = 60000000 };

static const double UNBOUNDED = 1e9;

bool lay_out(Context *ctx, Drawing *drawing) {
    const uint64_t start = ctx->work;
    uint32_t best = NONE;
    double least = 0;
    for (uint32_t way = 0; way < WAYS && ok(ctx) && (way < 3 || ctx->work - start < MOST_WORK);
         way++) {
        const double cost = 1 + place_states(ctx, drawing, way);
        const double unit = route_strokes(ctx, drawing, best == NONE ? UNBOUNDED : least / cost);
        if (unit > 0) {
            best = way;
            least = unit * cost;
        }
    }
    return best != NONE && place_states(ctx, drawing, best) >= 0 &&
           route_strokes(ctx, drawing, UNBOUNDED) > 0;
}
