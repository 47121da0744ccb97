"""Times of day and schedules. Unix time starts on a Thursday."""

import itertools
import time

from question import Question, finite, scanned, value_of

TIMES = list(itertools.product(range(24), range(60), range(60)))
WEEK = 7 * 86400


def at_work(seconds: int) -> bool:
    moment = time.gmtime(seconds % WEEK)
    return moment.tm_wday < 5 and 9 <= moment.tm_hour <= 17


def hands_apart(hour: int, minute: int, second: int) -> int:
    """In 120ths of a degree."""
    angle = abs(3600 * hour + 60 * minute + second - 720 * minute - 12 * second)
    return min(angle, 360 * 120 - angle)


QUESTIONS = [
    Question(
        "minutes of the cron line */15 9-17 * * 1-5",
        lambda: scanned(10**5, lambda n: n % 15 == 0 and at_work(60 * n)),
        {
            "inline": "n % 60 % 15 == 0 and 9 <= n / 60 % 24 <= 17 and "
            "1 <= (n / 1440 + 4) % 7 <= 5",
            "predicate": "def cron(m, h, day) = m % 15 == 0 and h in {9..17} and day in {1..5}; "
            "cron(n % 60, n / 60 % 24, (n / 1440 + 4) % 7)",
            "exists": "exists d, h, m: n == 1440*d + 60*h + m and m in {0, 15, 30, 45} and "
            "9 <= h <= 17 and 1 <= (d + 4) % 7 <= 5",
            "set algebra": "10080 * {0..} + 1440 * {0, 1, 4, 5, 6} + 60 * {9..17} + 15 * {0..3}",
        },
    ),
    Question(
        "Unix times in office hours",
        lambda: scanned(WEEK, at_work),
        {
            "inline": "9 <= n / 3600 % 24 <= 17 and (n / 86400 + 3) % 7 < 5",
            "predicate": "def open(day, h) = day < 5 and 9 <= h <= 17; "
            "open((n / 86400 + 3) % 7, n % 86400 / 3600)",
            "q and r": "exists d, s: n == 86400*d + s and 9 * 3600 <= s < 18 * 3600 and "
            "(d + 3) % 7 < 5",
        },
        huge_in=(256,),
    ),
    Question(
        "times as HHMMSS",
        lambda: finite(value_of(moment, 100) for moment in TIMES),
        {
            "inline": "n / 10^4 < 24 and n / 100 % 100 < 60 and n % 100 < 60",
            "exists": "exists h < 24: exists m, s < 60: n == 10000*h + 100*m + s",
            "set algebra": "10000 * {0..23} + 100 * {0..59} + {0..59}",
            "pattern": "base 10; padded /([01].|2[0-3])[0-5].[0-5]./",
        },
    ),
    Question(
        "seconds of the day at which a clock shows a palindrome",
        lambda: finite(
            value_of(moment, 60)
            for moment in TIMES
            if (shown := f"{value_of(moment, 100):06}") == shown[::-1]
        ),
        {
            "inline": "n < 86400 and n / 36000 == n % 10 and n / 3600 % 10 == n % 60 / 10 and "
            "n / 600 % 6 == n / 60 % 10",
            "predicate": "def mirror(x, y) = x / 10 == y % 10 and x % 10 == y / 10; "
            "n < 86400 and mirror(n / 3600, n % 60) and mirror(n / 60 % 60, n / 60 % 60)",
            "exists": "exists a, b, c < 6: 10*a + b < 24 and "
            "n == 3600 * (10*a + b) + 60 * (10*c + c) + 10*b + a",
        },
    ),
    Question(
        "seconds of the day whose hour, minute and second add up to 100",
        lambda: finite(value_of(moment, 60) for moment in TIMES if sum(moment) == 100),
        {
            "inline": "n < 86400 and n / 3600 + n / 60 % 60 + n % 60 == 100",
            "exists": "exists h < 24: exists m, s < 60: "
            "n == 3600*h + 60*m + s and h + m + s == 100",
        },
    ),
    Question(
        "seconds at which the hands are within a degree",
        lambda: finite(value_of(t, 60) for t in TIMES if t[0] < 12 and hands_apart(*t) < 120),
        {
            "inline": "n < 43200 and (11*n % 43200 < 120 or 11*n % 43200 > 43080)",
            "exists": "exists laps: n < 43200 and -120 < 12*n - n - 43200*laps < 120",
        },
    ),
    Question(
        "minutes at which two jobs overlap",
        lambda: scanned(10**5, lambda n: n % 35 in range(5, 8) and n % 144 in range(20, 30)),
        {
            "inline": "5 <= n % 35 < 8 and 20 <= n % 144 < 30",
            "exists": "exists i, j: 35*i + 5 <= n < 35*i + 8 and 144*j + 20 <= n < 144*j + 30",
            "set algebra": "(35 * {0..} + {5..7}) & (144 * {0..} + {20..29})",
        },
    ),
]
