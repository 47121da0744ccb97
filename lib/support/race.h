/* Two ways to one result, run side by side until the cheaper has finished.
 *
 * Cost is counted work, not time, so the winner is the same on every run and machine. Each lane
 * has a budget that grows with the other's cost, and waits when it is past it: together they
 * spend about twice the winner's work, and on two cores about the winner's time. Lane 0, the
 * favourite, runs on the caller's thread and has a head start, within which lane 1 is not even
 * started. Each has half of the free memory until the other has failed. */
#ifndef UPC_SUPPORT_RACE_H
#define UPC_SUPPORT_RACE_H

#include "support/context.h"

/* Works in its own context, which has the caller's limits. Its blocks may outlive the race and
 * be freed through the caller's context. */
typedef void RaceJob(Context *ctx, unsigned lane, void *data);

typedef struct RaceResult {
    unsigned winner;
    /* What each lane did within this much work it does on every run; the rest is chance. */
    uint64_t settled_work[2];
} RaceResult;

/* Lane 1's work counts `weight` times. If both fail, so does the race, as lane 0 did. A job that
 * runs twice must expect that. Inside another race the lanes simply run in turn. */
bool race(Context *ctx, RaceJob *job, void *data, unsigned weight, RaceResult *result);
/* The same with this much work for a head start, in place of a brief one. */
bool race_after(Context *ctx, uint64_t head_start, RaceJob *job, void *data, unsigned weight,
                RaceResult *result);

/* For the context of a lane. */
bool lane_keep_pace(Lane *lane);
bool lane_claim_memory(Lane *lane, double needed);
/* These accept null. */
void lane_lock(const Lane *lane);
void lane_unlock(const Lane *lane);

#endif
