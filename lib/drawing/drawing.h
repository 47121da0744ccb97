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
    Point controls[2];  /* of the same curve, unless it is a loop */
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

/* Fills in the centres and shapes the strokes. False, with no failure, if the picture is wider than
 * TeX can measure. */
bool lay_out(Context *ctx, Drawing *drawing);

/* Its two steps. The first puts the states about a unit apart, with state 0 leftmost, in one of
 * many ways, and returns how long and tangled the strokes would be. */
double place_states(Context *ctx, Drawing *drawing, uint32_t way);
/* The second spreads them out until there is room. Returns the length of that unit, or 0 if it
 * would pass `most`. */
double route_strokes(Context *ctx, Drawing *drawing, double most);

#endif
