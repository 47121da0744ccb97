/* A user of every name in the C that release 1.0 generates. */
#include "leap.h"
#include "sparse.h"

static bool is_leap(uint64_t year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) && year >= 1583;
}

static bool streams(unsigned first, unsigned second, unsigned third, unsigned fourth) {
    const unsigned digits[] = {first, second, third, fourth};
    leap_state state = leap_start();
    for (int i = 0; i < 4; i++)
        state = leap_step(state, digits[LEAP_MSD_FIRST ? i : 3 - i]);
    return leap_accepts(state);
}

int main(void) {
    bool right = LEAP_BASE == 10 && LEAP_STATES > 1 && LEAP_PERIOD == 400 && LEAP_THRESHOLD == 1581;
    for (unsigned year = 0; year < 10000; year++)
        right = right && leap_contains(year) == is_leap(year) &&
                streams(year / 1000, year / 100 % 10, year / 10 % 10, year % 10) == is_leap(year);
    uint64_t member = 0;
    right = right && leap_next(1897, &member) && member == 1904 && !leap_next(UINT64_MAX, &member);
    right = right && leap_match("2000", 4) == 1 && leap_match("1900", 4) == 0 &&
            leap_match("19x0", 4) == -1;
    right = right && sparse_contains(33) && !sparse_contains(32) && sparse_match("10000", 5) == 1 &&
            sparse_next(34, &member) && member == 38;
    return !right;
}
