/* The labels of JFLAP transitions, as JFLAP means them and as people type them. */
#ifndef UPC_FORMATS_JFLAP_LABEL_H
#define UPC_FORMATS_JFLAP_LABEL_H

#include "automaton/nfa.h"

typedef struct Label {
    bool valid;
    bool typed;       /* JFLAP itself would take it literally */
    bool has_letters; /* as digits above 9 */
    uint32_t largest; /* digit */
} Label;

/* Adds the moves that `text` stands for. */
Label add_label(Context *ctx, Nfa *nfa, uint32_t from, const char *text, uint32_t to);

#endif
