/* What the files of the public interface share. */
#ifndef UPC_API_INTERNAL_H
#define UPC_API_INTERNAL_H

#include "lang/compile.h"
#include "periodic/verdict.h"

/* The verdict is found when it is first needed. */
typedef struct Findings {
    bool decided;
    Verdict verdict;
    upc_verdict published, published_halves[2];
    NumerationName base;
} Findings;

struct upc_set {
    Context *ctx;
    Dfa *dfa;
    Numeration numeration;
    upc_order order;
    bool ordered, named;
    char *name, *file;
    Excerpt text;
    Findings *findings;
};

static inline Set set_of(const upc_set *set) {
    return (Set){set->dfa, set->order, set->numeration};
}

/* Every call that can fail starts with the first and returns the second. */
void begin_call(Context *ctx);
upc_status end_call(Context *ctx);
/* Begins a call on two sets, which must share their context. */
bool begin_pair(const upc_set *left, const upc_set *right);

/* So that a later release can give them a meaning. */
void check_reserved(Context *ctx, void *const *reserved, size_t count);
void names_free(Context *ctx, Names *names);

/* A set with the names of `model`. Takes over the automaton; null if the context has failed. */
upc_set *set_like(const upc_set *model, Dfa *dfa, upc_order order);
/* Null on failure. */
const Verdict *verdict_of(const upc_set *set);
/* The set's automaton in the order that a format prefers, which is stored. */
Dfa *dfa_for_format(const upc_set *set, upc_format format, upc_order *order);
Wish format_wish(upc_format format);

/* Strings for the caller, who frees them with free(). */
char *export_text(Context *ctx, const char *text);
char *export_number(Context *ctx, mpz_srcptr number);

#endif
