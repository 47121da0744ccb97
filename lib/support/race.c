#include "support/race.h"

#include "support/thread.h"

enum {
    HEAD_START = 1 << 15,
    LEAD = 1 << 21 /* how far a lane may run ahead of the other */
};

typedef enum LaneState { UNSTARTED, RUNNING, HUNGRY, FINISHED, FAILED } LaneState;

typedef struct Race Race;

struct Lane {
    Context ctx;
    Race *race;
    unsigned index;
    LaneState state;
    uint64_t cost;
    bool gave_way; /* to the favourite, and is worth running again if that fails */
};

struct Race {
    Lane lanes[2];
    RaceJob *job;
    void *data;
    unsigned weight;
    uint64_t head_start;
    int64_t max_memory;
    bool has_thread;
    pthread_t thread;
    pthread_mutex_t mutex;
    pthread_cond_t changed;
};

void lane_lock(const Lane *lane) {
    if (lane)
        (void)pthread_mutex_lock(&lane->race->mutex);
}

void lane_unlock(const Lane *lane) {
    if (lane)
        (void)pthread_mutex_unlock(&lane->race->mutex);
}

static Lane *rival_of(const Lane *lane) {
    return &lane->race->lanes[1 - lane->index];
}

/* The lock is held. */
static void announce(Lane *lane, LaneState state) {
    const Race *race = lane->race;
    lane->cost = lane->index ? lane->ctx.work * race->weight + race->head_start : lane->ctx.work;
    lane->state = state;
    (void)pthread_cond_broadcast(&lane->race->changed);
}

static bool is_beaten(const Lane *lane) {
    const Lane *rival = rival_of(lane);
    return rival->state == FINISHED && rival->cost + rival->index <= lane->cost;
}

static void *run_lane(void *argument) {
    Lane *lane = argument;
    lane->race->job(&lane->ctx, lane->index, lane->race->data);
    lane_lock(lane);
    announce(lane, ok(&lane->ctx) ? FINISHED : FAILED);
    lane_unlock(lane);
    return NULL;
}

/* The lock is held. If the system has no thread to give, lane 1 runs once lane 0 has failed. */
static void start_rival(Race *race) {
    if (race->lanes[1].state != UNSTARTED)
        return;
    announce(&race->lanes[1], RUNNING);
    race->has_thread = thread_start(&race->thread, run_lane, &race->lanes[1]);
    if (!race->has_thread) {
        race->lanes[1].gave_way = true;
        announce(&race->lanes[1], FAILED);
    }
}

static bool drop_out(Lane *lane) {
    return fail(&lane->ctx, UPC_ERROR_CANCELLED, "overtaken");
}

bool lane_keep_pace(Lane *lane) {
    Race *race = lane->race;
    const Lane *rival = rival_of(lane);
    lane_lock(lane);
    announce(lane, RUNNING);
    if (lane->index == 0 && lane->cost > race->head_start)
        start_rival(race);
    while (rival->state == RUNNING && lane->cost > rival->cost + LEAD)
        (void)pthread_cond_wait(&race->changed, &race->mutex);
    const bool beaten = is_beaten(lane);
    lane_unlock(lane);
    return !beaten || drop_out(lane);
}

/* Waits for the rival to end. If both are hungry, the favourite eats. */
bool lane_claim_memory(Lane *lane, double needed) {
    Race *race = lane->race;
    const Lane *rival = rival_of(lane);
    if (needed > (double)race->max_memory)
        return false;
    lane_lock(lane);
    announce(lane, HUNGRY);
    if (lane->index == 0)
        start_rival(race);
    while (rival->state == RUNNING || (rival->state == HUNGRY && lane->index == 0))
        (void)pthread_cond_wait(&race->changed, &race->mutex);
    const bool granted = rival->state == FAILED;
    lane->gave_way = rival->state == HUNGRY && race->weight == 1;
    if (granted) {
        lane->ctx.max_memory = race->max_memory;
        announce(lane, RUNNING);
    }
    lane_unlock(lane);
    return granted || drop_out(lane);
}

static void open_lane(Race *race, unsigned index, const Context *parent) {
    Lane *lane = &race->lanes[index];
    *lane = (Lane){.race = race, .index = index};
    Context *ctx = &lane->ctx;
    context_init(ctx);
    ctx->root = parent->root;
    ctx->lane = lane;
    ctx->where = parent->where;
    ctx->max_states = parent->max_states;
    ctx->memory = parent->memory;
    ctx->max_memory = parent->memory + (race->max_memory - parent->memory) / 2;
    ctx->listener = parent->listener;
    ctx->listener_data = parent->listener_data;
    ctx->listener_kinds = parent->listener_kinds;
}

static bool run_in_turn(Context *ctx, RaceJob *job, void *data, RaceResult *result) {
    *result = (RaceResult){0, {UINT64_MAX, UINT64_MAX}};
    job(ctx, 0, data);
    if (context_recover(ctx)) {
        result->winner = 1;
        job(ctx, 1, data);
    }
    return ok(ctx);
}

/* Lane 1 runs by itself if lane 0 failed before it began or after it gave way, or finished past
 * its head start without a poll in between. */
static void finish_rival(Race *race, Context *ctx, int64_t memory_before) {
    const Lane *favourite = &race->lanes[0];
    Lane *rival = &race->lanes[1];
    const bool failed = favourite->state == FAILED && favourite->ctx.failure.too_large;
    const bool late = favourite->state == FINISHED && favourite->cost > race->head_start;
    if (rival->state == UNSTARTED ? !failed && !late : !failed || !rival->gave_way)
        return;
    ctx->memory += rival->ctx.memory - memory_before;
    open_lane(race, 1, ctx);
    rival->ctx.memory = memory_before;
    rival->ctx.max_memory = race->max_memory;
    run_lane(rival);
}

bool race_after(Context *ctx, uint64_t head_start, RaceJob *job, void *data, unsigned weight,
                RaceResult *result) {
    if (!ok(ctx) || ctx->lane)
        return run_in_turn(ctx, job, data, result);
    Race race = {.job = job,
                 .data = data,
                 .weight = weight,
                 .head_start = head_start,
                 .max_memory = memory_limit(ctx),
                 .mutex = PTHREAD_MUTEX_INITIALIZER,
                 .changed = PTHREAD_COND_INITIALIZER};
    const int64_t memory_before = ctx->memory;
    Lane *lanes = race.lanes;
    open_lane(&race, 0, ctx);
    open_lane(&race, 1, ctx);
    run_lane(&lanes[0]);
    if (race.has_thread)
        (void)pthread_join(race.thread, NULL);
    finish_rival(&race, ctx, memory_before);
    (void)pthread_mutex_destroy(&race.mutex);
    (void)pthread_cond_destroy(&race.changed);
    ctx->memory += lanes[0].ctx.memory + lanes[1].ctx.memory - 2 * memory_before;

    const bool rival_won =
        lanes[1].state == FINISHED && (lanes[0].state != FINISHED || is_beaten(&lanes[0]));
    const Lane *winner = &lanes[rival_won];
    const uint64_t cost = winner->state == FINISHED ? winner->cost : 0;
    *result = (RaceResult){rival_won, {cost, cost > head_start ? (cost - head_start) / weight : 0}};
    ctx->failure = winner->ctx.failure;
    if (winner->ctx.failure.too_large && lanes[1].ctx.failure.status == UPC_ERROR_INPUT)
        ctx->failure = lanes[1].ctx.failure;
    return ok(ctx);
}

bool race(Context *ctx, RaceJob *job, void *data, unsigned weight, RaceResult *result) {
    return race_after(ctx, HEAD_START, job, data, weight, result);
}
