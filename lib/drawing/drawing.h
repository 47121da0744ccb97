/* A layout for a small automaton, in TikZ's terms. Arrows may cross, but none meets a state other
 * than its own or any label, and states and labels all keep apart. */
#ifndef UPC_DRAWING_DRAWING_H
#define UPC_DRAWING_DRAWING_H

#include "drawing/plane.h"
#include "support/memory.h"

enum { LOOP_OPENING = 15 }; /* degrees to either side */

typedef struct Stroke {
    uint32_t from, to;
    Point label_size;

    /* In degrees: how far it bends to the left, or the direction in which a loop stands out. */
    int angle;
    double label_place; /* from 0 to 1 along it */
    Point label_side;   /* each is -1, 0 or 1: where the label lies from that place */
} Stroke;

/* State 0 is initial, and its arrow comes from the left. */
typedef struct Drawing {
    uint32_t states;
    double radius;
    size_t count;
    Stroke *strokes; /* at most one from any state to another */
    Point *centres;
} Drawing;

/* Gives each state a point with whole coordinates; state 0 has none to its left. */
bool place_states(Context *ctx, Drawing *drawing);
/* Spreads those points out until there is room, and shapes the strokes. False, with no failure, if
 * that is wider than TeX can measure. */
bool route_strokes(Context *ctx, Drawing *drawing);

#endif
