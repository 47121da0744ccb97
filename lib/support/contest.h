/* Several methods for one result, of which none is always best, taking turns until one is done.
 *
 * The turn goes to whichever has done the least counted work, so the winner is the same on every
 * run, and n methods cost about n times the best. Each has a thread for the sake of its stack, but
 * only one runs at a time, so they share the caller's context and whatever else they like. A
 * method may hold a contest of its own. */
#ifndef UPC_SUPPORT_CONTEST_H
#define UPC_SUPPORT_CONTEST_H

#include "support/context.h"

enum { MOST_ENTRANTS = 10 };

/* Returns whether it has the result. If not, it has declined or failed; it may be run again. */
typedef bool ContestJob(Context *ctx, unsigned entrant, void *data);

/* Entrant 0 runs on the caller's thread, with a head start within which no other is begun, and
 * does not decline. If all run out of states or memory, the failure is that of entrant 0. */
bool contest(Context *ctx, ContestJob *job, void *data, unsigned count, unsigned *winner);
/* For an entrant that is unlikely to win: its share is smaller for a tenth of a second or so. */
void contest_hold_back(Context *ctx);
/* For an entrant that is a long shot: from here on its work counts this many times. */
void contest_handicap(Context *ctx, unsigned times);
/* For an entrant in a search: it has taken `done` steps, and knows of `waiting` more. It is ranked
 * as if it had taken those too, which delays only a method that would have to. Call it with 0 done
 * as the search begins, and with none waiting at its end. */
void contest_foresee(Context *ctx, uint64_t done, uint64_t waiting);
/* For entrant 0, as it begins: its head start is longer by this much work. */
void contest_extend_head_start(Context *ctx, uint64_t work);
/* For an entrant that has only the result itself left to build: the others stop. */
void contest_claim(Context *ctx);
/* For an entrant whose next contest is all that it has left to do: a claim there is one here. */
void contest_delegate(Context *ctx);

/* For the context: passes the turn if it is over. False if the present entrant has been beaten. */
bool entrant_keep_pace(Context *ctx);

#endif
