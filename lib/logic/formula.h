/* Formulas, as a graph in which equal subformulas are one node. This is what the checker makes of
 * the syntax tree, and what is compiled.
 *
 * Variables are numbers: a new one is the count of those in scope. A node's automaton has a track
 * for each of its free variables, in ascending order. A set is a formula with one free variable,
 * and a predicate one with several. */
#ifndef UPC_LOGIC_FORMULA_H
#define UPC_LOGIC_FORMULA_H

#include "numbers/linear.h"
#include "numbers/ranges.h"
#include "support/interner.h"

/* Twice a node's number, plus 1 for its negation. After a failure, constructors give any Ref. */
typedef uint32_t Ref;
typedef uint32_t Variable;
typedef VEC(Ref) Refs;
enum { REF_TRUE = 0, REF_FALSE = 1 };

/* The fixed limits of terms. */
enum { MAX_NESTING = 2000, MAX_CONSTANT_BITS = 1 << 25 };

typedef struct Loaded Loaded;

/* A set whose automaton a front end knows how to build, such as a pattern. */
typedef struct Recipe {
    Dfa *(*build)(Context *ctx, const void *data, Numeration numeration);
    const void *data;
    Span text; /* recipes with equal texts are equal */
} Recipe;

typedef enum NodeKind {
    NODE_TRUE,
    NODE_RANGES, /* the variable is in `ranges` */
    NODE_LINEAR, /* of two variables or more */
    NODE_AND,
    NODE_XOR,
    NODE_EXISTS,   /* the conjunction of the operands, for some values of their other variables */
    NODE_CALL,     /* the operand, with `arguments` for its variables */
    NODE_PERIODIC, /* the operand is a periodic set */
    /* These are sets in variable 0. */
    NODE_RECIPE,
    NODE_LOADED,   /* the file's output is in `ranges` */
    NODE_RESIDUES, /* the variable, modulo `modulus`, is in the operand */
    NODE_SHIFTED   /* the variable, without its last `digits` digits, is in the operand */
} NodeKind;

typedef struct Node {
    NodeKind kind;
    bool kept; /* it has a name or is wanted again, so it is compiled once and on its own */
    Span span;
    uint32_t variable_count, operand_count;
    const Variable *variables;
    const Ref *operands;
    union {
        Ranges ranges;
        Linear linear;
        const Variable *arguments;
        Recipe recipe;
        Big modulus;
        size_t digits;
    };
    Loaded *loaded;
} Node;

typedef struct Formulas {
    Context *ctx;
    Arena arena;
    Span span; /* of the nodes being made */
    VEC(Node *) nodes;
    Interner keys;
    Words key;
} Formulas;

/* Close it even after a failure. */
bool formulas_open(Context *ctx, Formulas *f);
void formulas_close(Formulas *f);

static inline Ref negate(Ref ref) {
    return ref ^ 1;
}

static inline bool is_negated(Ref ref) {
    return ref & 1;
}

static inline Node *node_of(const Formulas *f, Ref ref) {
    return f->nodes.at[ref / 2];
}

/* The place of a variable among `count` ascending ones, or NONE. */
uint32_t find_variable(const Variable *variables, uint32_t count, Variable variable);
/* Sorts a list, and drops its repeats. */
void sort_unique(Context *ctx, Indices *list);

/* Keys are built in f->key. */
void key_add(Formulas *f, uint64_t word);
void key_add_big(Formulas *f, mpz_srcptr number);

/* The node equal to `draft`, whose arrays are copied if it is new. Its numbers live in the arena.
 */
Ref formula_intern(Formulas *f, Node draft);

Ref formula_ranges(Formulas *f, Variable variable, Ranges ranges);
/* If the formula is just ranges, stores them. */
bool formula_as_ranges(const Formulas *f, Ref ref, Ranges *ranges);
/* A node of one of the kinds that are sets, made of `draft`, for `variable`. */
Ref formula_set(Formulas *f, Node draft, Variable variable);
/* `body` with arguments[i] for its i-th variable. */
Ref formula_call(Formulas *f, Ref body, const Variable *arguments);

#endif
