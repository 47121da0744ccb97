#include "harness/harness.h"
#include "support/memory.h"
#include "support/race.h"

enum { MEGA = 1 << 20, LIMIT = 10 * MEGA };

/* Each lane works, then holds some memory, then works again. */
typedef struct Course {
    uint64_t work[2];
    size_t memory[2];
    uint64_t done[2];
} Course;

static void run_course(Context *lane_context, unsigned lane, void *data) {
    Course *course = data;
    void *block = NULL;
    while (lane_context->work < course->work[lane] && charge(lane_context, 1000))
        if (!block && lane_context->work >= course->work[lane] / 2)
            block = mem_new(lane_context, course->memory[lane], 1);
    course->done[lane] = lane_context->work;
    mem_free(lane_context, block);
}

static unsigned winner_of(Course *course, unsigned weight) {
    RaceResult result;
    upc_context_set_limits(ctx, 0, LIMIT);
    const bool finished = race(ctx, run_course, course, weight, &result);
    CU_ASSERT(finished || context_recover(ctx));
    return finished ? result.winner : NONE;
}

static void the_cheaper_lane_wins_every_time(void) {
    for (int round = 0; round < 200; round++) {
        const uint64_t work = (uint64_t)(20 + random_below(20)) * MEGA;
        const unsigned cheaper = random_below(2);
        Course course = {.work = {work, work}};
        course.work[!cheaper] += round % 2 ? 100000 : UINT32_MAX;
        CU_ASSERT_EQUAL(winner_of(&course, 1), cheaper);
        CU_ASSERT(course.done[!cheaper] < work + (uint64_t)3 * MEGA);
    }
}

static void the_favourite_has_a_head_start_and_a_weight(void) {
    Course tiny = {.work = {5000, 1000}};
    CU_ASSERT_EQUAL(winner_of(&tiny, 1), 0);
    CU_ASSERT_EQUAL(tiny.done[1], 0);
    CU_ASSERT_EQUAL(winner_of(&(Course){.work = {(uint64_t)3 * MEGA, MEGA}}, 4), 0);
    CU_ASSERT_EQUAL(winner_of(&(Course){.work = {(uint64_t)5 * MEGA, MEGA}}, 4), 1);
}

static void either_lane_can_have_all_of_the_memory(void) {
    enum { MOST = 8 * MEGA, TOO_MUCH = 11 * MEGA };
    CU_ASSERT_EQUAL(winner_of(&(Course){{MEGA, MEGA}, {MOST, TOO_MUCH}, {0}}, 1), 0);
    CU_ASSERT_EQUAL(winner_of(&(Course){{MEGA, MEGA}, {TOO_MUCH, MOST}, {0}}, 1), 1);
    CU_ASSERT_EQUAL(winner_of(&(Course){{MEGA, MEGA}, {MOST, MOST}, {0}}, 1), 0);
    CU_ASSERT_EQUAL(winner_of(&(Course){{2000, MEGA}, {MOST, 1}, {0}}, 1), 1);
    CU_ASSERT_EQUAL(winner_of(&(Course){{MEGA, MEGA}, {TOO_MUCH, TOO_MUCH}, {0}}, 1), NONE);
}

const Test TESTS[] = {TEST(the_cheaper_lane_wins_every_time),
                      TEST(the_favourite_has_a_head_start_and_a_weight),
                      TEST(either_lane_can_have_all_of_the_memory),
                      {0}};
