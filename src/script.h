/* What the command does as a file of Walnut's commands runs: a line for each, and result files. */
#ifndef UPC_SCRIPT_H
#define UPC_SCRIPT_H

#include "options.h"

typedef struct Transcript {
    upc_script_options hooks;
    const Options *options;
    size_t commands; /* if none has run, the input was no script */
    size_t objects;  /* in the JSON */
} Transcript;

/* The hooks point to the transcript. */
void transcript_open(Transcript *transcript, const Options *options);
/* Ends the JSON, if there is any. Returns whether the transcript was the whole report. */
bool transcript_close(const Transcript *transcript);

#endif
