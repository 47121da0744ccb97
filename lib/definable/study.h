/* What is known while a formula is sought: tuples with their verdicts, the forms that are tried on
 * them, and the atoms chosen so far. */
#ifndef UPC_DEFINABLE_STUDY_H
#define UPC_DEFINABLE_STUDY_H

#include "definable/condition.h"
#include "definable/form.h"
#include "definable/paths.h"

typedef struct Sample {
    const Big *tuple;
    bool member;
    bool ignored;
} Sample;

typedef struct Entry {
    Big value;
    uint32_t sample;
} Entry;

/* A form that is in use, with its value on every sample, ascending. */
typedef struct Column {
    Form form;
    VEC(Entry) entries;
} Column;

/* A form's value is this one, or is at least it. */
typedef struct Atom {
    uint32_t column;
    bool equality;
    Big value;
} Atom;

typedef VEC(Atom) Atoms;

typedef struct Study {
    Arena *arena;
    Relation relation;
    Dice *dice;
    Forms forms;
    Interner seen; /* the samples, by a hash */
    VEC(Sample) samples;
    VEC(Column) columns;
    Atoms atoms;
} Study;

Study study_open(Arena *arena, Relation relation, Dice *dice);
void study_close(Study *study);

/* The tuple lives in the study's arena, or is null. */
void study_add_sample(Study *study, const Big *tuple);
/* Takes one of the forms into use. False if it was already. */
bool study_add_column(Study *study, size_t form);
/* Brings the columns up to date with the samples. */
bool study_update(Study *study);

/* The entries of its column on which an atom holds are those from `*begin` up to `*end`. */
void atom_extent(const Study *study, const Atom *atom, size_t *begin, size_t *end);
const Condition *atom_condition(const Study *study, const Atom *atom);

#endif
