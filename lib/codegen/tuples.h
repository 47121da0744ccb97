/* Generated C that reads any number of tracks in any numerations: what relations and sequences
 * share. */
#ifndef UPC_CODEGEN_TUPLES_H
#define UPC_CODEGEN_TUPLES_H

#include "codegen/code.h"

/* A function of a number for each track: its type and name, and what it calls on the state to
 * which they lead. */
typedef struct TupleFunction {
    const char *head, *finish;
} TupleFunction;

void c_put_tuple_constants(const Code *code);
/* Of the function, `start` and `step`. */
void c_put_tuple_prototypes(const Code *code, TupleFunction function);
/* The table of moves, `start` and `step`. */
void c_put_tuple_moves(const Code *code);
void c_put_tuple_walk(const Code *code, TupleFunction function, const char *linkage);

#endif
