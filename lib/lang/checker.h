/* The checker: resolves names, checks types, and turns the syntax tree into formulas. Nothing is
 * compiled yet. After an error it carries on, so that one run reports several. */
#ifndef UPC_LANG_CHECKER_H
#define UPC_LANG_CHECKER_H

#include "lang/syntax.h"
#include "logic/atom.h"
#include "logic/load.h"

typedef enum Sort { SORT_UNKNOWN, SORT_TERM, SORT_FORMULA, SORT_SET } Sort;

typedef enum SymbolKind {
    SYMBOL_NONE,
    SYMBOL_VARIABLE,
    SYMBOL_CONSTANT,
    SYMBOL_SET,
    SYMBOL_PREDICATE,
    SYMBOL_SEQUENCE
} SymbolKind;

typedef struct Symbol {
    SymbolKind kind;
    Span span, text; /* of its name, and of a set's definition */
    Variable variable;
    const Term *value;
    Ref formula; /* in the variables from 0 on */
    size_t parameters;
    Loaded *sequence;
} Symbol;

typedef struct Shadowed {
    uint32_t name;
    Symbol symbol;
} Shadowed;

/* Where a formula stands for a set, its first unknown name is that set's variable. */
typedef struct Implicit {
    Variable variable;
    const Syntax *name; /* null until one is met */
} Implicit;

/* A variable of an assertion, whose value a counterexample shows. */
typedef struct Shown {
    Span name;
    Variable variable;
} Shown;

typedef struct Assertion {
    Span span;
    Ref refutation; /* it holds for the counterexamples, in the variables from 0 on */
    size_t count;
    const Shown *shown; /* those variables */
    bool compares_sets; /* the last of them is a number in just one of two sets... */
    Ref in_left;        /* ...and this says that it is in the left one */
} Assertion;

typedef struct Checker {
    Context *ctx;
    const upc_options *options;
    Formulas formulas;
    Interner names;
    VEC(Symbol) symbols; /* by name */
    VEC(Shadowed) shadowed;
    Implicit *implicit;
    const Syntax *latest_implicit; /* the variable of the latest formula that stood for a set */
    Refs guards;                   /* what the atoms being checked need of their indices */
    unsigned errors;

    bool base_stated; /* by the options or a statement */
    bool base_fixed;  /* by a statement, or by a definition having used it */
    upc_order order;
    VEC(Source *) sources;
    VEC(const Source *) including;
    Loaded *loaded;
    VEC(Assertion) assertions;
    bool has_result;
    Ref result;
    Span result_name, result_text; /* the first has no source for a bare expression */
} Checker;

/* scope.c. Close a checker even after a failure. */
bool checker_open(Context *ctx, const upc_options *options, Checker *c);
void checker_close(Checker *c);
/* Keeps a source for as long as the checker lasts, and parses it. */
Syntax *checker_parse(Checker *c, Source *source);
/* Fails the context if there were errors. */
bool checker_passed(const Checker *c);
void complain(Checker *c, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
/* Says that a name is not of the kind wanted: unknown, perhaps misspelt, or something else. */
void complain_of_name(Checker *c, const Syntax *name, SymbolKind wanted);
/* The known name of a kind that the text seems meant for, or null. */
const char *nearest_name(const Checker *c, const char *text, size_t length, SymbolKind kind);
const Symbol *look_up(const Checker *c, const Syntax *name);
void bind_variable(Checker *c, const Syntax *name, Variable variable);
/* Undoes bindings until `c->shadowed` has this many. */
void unbind_to(Checker *c, size_t count);

/* The specification's. */
static inline Numeration *default_numeration(const Checker *c) {
    return c->formulas.numerations.at;
}

static inline Formulas *formulas_at(Checker *c, const Syntax *node) {
    c->formulas.span = node->span;
    return &c->formulas;
}

/* check_term.c */
Sort sort_of(const Checker *c, Syntax *node);
const Term *check_term(Checker *c, Syntax *node);
/* Null unless it is one; `what` names it for the error. */
const Big *check_constant(Checker *c, Syntax *node, const char *what);
const Big *check_divisor(Checker *c, Syntax *node);
/* One step of a sum or product. */
const Term *check_operation(Checker *c, const Syntax *chain, const Term *left, Syntax *right);

/* check_formula.c */
Ref check_formula(Checker *c, Syntax *node);
/* Conjoins the guards added since there were `count`, and removes them. */
Ref guarded(Checker *c, size_t count, Ref atom);
void check_assertion(Checker *c, Syntax *node);

/* check_set.c. The result says that `variable`, which is in scope, is a member. */
Ref check_set(Checker *c, Syntax *node, Variable variable);
/* The same where a formula with no free variable gets only a warning. */
Ref check_outer_set(Checker *c, Syntax *node, Variable variable);

/* check_file.c */
void check_file(Checker *c, Source *source);
Loaded *check_load(Checker *c, const Syntax *node, bool sequence);
/* Reads a file, and adds it to the context's inputs. */
Source *read_input(Context *ctx, const char *path);

#endif
