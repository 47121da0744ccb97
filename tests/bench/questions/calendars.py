"""Dates, answered by Python's calendar."""

import calendar
from collections.abc import Iterator
from datetime import date, timedelta

from question import Question, counted, finite, scanned

LEAP = "def leap(y) = y % 4 == 0 and (y % 100 != 0 or y % 400 == 0); "
VALID = (
    "def valid(y, m, d) = 1 <= m <= 12 and 1 <= d <= 31 and (m in {4, 6, 9, 11} -> d <= 30) and "
    "(m == 2 -> d <= 28 or d == 29 and leap(y)); "
)


def days(first_year: int, last_year: int) -> Iterator[date]:
    start, end = date(first_year, 1, 1).toordinal(), date(last_year, 12, 31).toordinal()
    return map(date.fromordinal, range(start, end + 1))


def yyyymmdd(day: date) -> int:
    return 10000 * day.year + 100 * day.month + day.day


def like(year: int) -> int:
    """A year with the same calendar that Python can hold."""
    return 2000 + year % 400


def easter_month(year: int) -> int:
    """By the anonymous algorithm of 1876, where the spellings use Gauss's."""
    golden, (century, rest) = year % 19, divmod(year, 100)
    lunar = (century - (century + 8) // 25 + 1) // 3
    moon = (19 * golden + century - century // 4 - lunar + 15) % 30
    sunday = (32 + 2 * (century % 4) + 2 * (rest // 4) - moon - rest % 4) % 7
    return (moon + sunday - 7 * ((golden + 11 * moon + 22 * sunday) // 451) + 114) // 31


def zeller(y: str, m: str, d: str) -> str:
    """0 is Saturday. January and February are months 13 and 14 of the year before."""
    return f"({d} + 13 * ({m} + 1) / 5 + {y} + {y} / 4 - {y} / 100 + {y} / 400) % 7"


QUESTIONS = [
    Question(
        "leap years",
        lambda: scanned(10**4, calendar.isleap),
        {
            "inline": "n % 4 == 0 and (n % 100 != 0 or n % 400 == 0)",
            "set algebra": r"4 * {0..} \ 100 * {0..} | 400 * {0..}",
            "q and r": "exists c, y: n == 100*c + y and y < 100 and "
            "(y > 0 and y % 4 == 0 or y == 0 and c % 4 == 0)",
            "pattern": "base 10; padded /.*(0[48]|[2468][048]|[13579][26])(00)?|.*0000/",
        },
    ),
    Question(
        "dates as YYYYMMDD, 1900 to 2099",
        lambda: finite(map(yyyymmdd, days(1900, 2099))),
        {
            "inline": "1900 <= n / 10^4 <= 2099 and n % 100 >= 1 and ("
            "n / 100 % 100 in {1, 3, 5, 7, 8, 10, 12} and n % 100 <= 31 or "
            "n / 100 % 100 in {4, 6, 9, 11} and n % 100 <= 30 or "
            "n / 100 % 100 == 2 and n % 100 <= 28 or "
            "n % 10^4 == 229 and n / 10^4 % 4 == 0 and n / 10^4 != 1900)",
            "predicate": LEAP + VALID + "1900 <= n / 10^4 <= 2099 and "
            "valid(n / 10^4, n / 100 % 100, n % 100)",
            "exists": LEAP + VALID + "exists y in {1900..2099}: exists m, d: "
            "n == 10000*y + 100*m + d and valid(y, m, d)",
        },
    ),
    Question(
        "dates as DDMMYYYY, from March 1900",
        lambda: counted(
            10**8,
            28 * sum(y > 1900 or m > 2 for y in range(10**4) for m in range(1, 13)),
            lambda n: 1 <= n // 10**6 <= 28
            and 1 <= n // 10**4 % 100 <= 12
            and (n % 10**4 > 1900 or n // 10**4 % 100 > 2),
            least=10**6,
        ),
        {
            "inline": "1 <= n / 10^4 % 100 <= 12 and 1 <= n / 10^6 <= 28 and "
            "(n % 10^4 > 1900 or n / 10^4 % 100 > 2)",
            "predicate": "def ok(y, m, d) = 1 <= m <= 12 and 1 <= d <= 28 and (y > 1900 or m > 2); "
            "ok(n % 10^4, n / 10^4 % 100, n / 10^6)",
            "exists": "exists d in {1..28}: exists m in {1..12}: exists y < 10^4: "
            "n == 10^6*d + 10^4*m + y and (y > 1900 or m > 2)",
        },
    ),
    Question(
        "stamps YYMMDDhhmmss in a leap year or in February",
        lambda: counted(
            10**12,
            10**8 * sum(y % 4 == 0 or m == 2 for y in range(100) for m in range(100)),
            lambda n: n // 10**10 % 4 == 0 or n // 10**8 % 100 == 2,
        ),
        {
            "inline": "n / 10^10 % 4 == 0 or n / 10^8 % 100 == 2",
            "predicate": "def f(y, m) = y % 4 == 0 or m == 2; f(n / 10^10, n / 10^8 % 100)",
            "q and r": "exists y, m, r: n == 10^10*y + 10^8*m + r and m < 100 and r < 10^8 and "
            "(y % 4 == 0 or m == 2)",
        },
        huge_in=(2, 16, 256),
    ),
    Question(
        "months YYYYMM with a Friday the 13th, by Zeller",
        lambda: finite(
            yyyymmdd(day) // 100 for day in days(2000, 2099) if (day.day, day.weekday()) == (13, 4)
        ),
        {
            "inline": "2000 <= n / 100 <= 2099 and ("
            f"3 <= n % 100 <= 12 and {zeller('(n / 100)', 'n % 100', '13')} == 6 or "
            f"1 <= n % 100 <= 2 and {zeller('(n / 100 - 1)', 'n % 100 + 12', '13')} == 6)",
            "predicate": f"def friday(y, m, d) = {zeller('y', 'm', 'd')} == 6; "
            "2000 <= n / 100 <= 2099 and (3 <= n % 100 <= 12 and friday(n / 100, n % 100, 13) or "
            "1 <= n % 100 <= 2 and friday(n / 100 - 1, n % 100 + 12, 13))",
            "exists": "exists y in {2000..2099}: exists m in {1..12}: exists a, b: "
            "n == 100*y + m and a == y - (14 - m) / 12 and b == (m + 9) % 12 + 3 and "
            f"{zeller('a', 'b', '13')} == 6",
        },
    ),
    Question(
        "years that start on a Monday",
        lambda: scanned(10**4, lambda n: date(like(n), 1, 1).weekday() == 0),
        {
            "leap days": "(n - 1 + (n - 1) / 4 - (n - 1) / 100 + (n - 1) / 400) % 7 == 0",
            "Gauss": "(1 + 5 * ((n - 1) % 4) + 4 * ((n - 1) % 100) + 6 * ((n - 1) % 400)) % 7 == 1",
            "set algebra": "{ y : (365*y + y / 4 - y / 100 + y / 400) % 7 == 0 } + 1",
        },
    ),
    Question(
        "years of 53 ISO weeks",
        lambda: scanned(10**4, lambda n: n > 0 and date(like(n), 12, 28).isocalendar()[1] == 53),
        {
            "inline": "n > 0 and ((n + n / 4 - n / 100 + n / 400) % 7 == 4 or "
            "(n - 1 + (n - 1) / 4 - (n - 1) / 100 + (n - 1) / 400) % 7 == 3)",
            "predicate": "def ends(y, day) = (y + y / 4 - y / 100 + y / 400) % 7 == day; "
            "n > 0 and (ends(n, 4) or ends(n - 1, 3))",
        },
    ),
    Question(
        "the 256th day of the year, as YYYYMMDD",
        lambda: finite(yyyymmdd(date(y, 1, 1) + timedelta(255)) for y in range(2000, 2100)),
        {
            "inline": "2000 <= n / 10^4 <= 2099 and 3 <= n / 100 % 100 <= 12 and "
            "1 <= n % 100 <= 30 and "
            "275 * (n / 100 % 100) / 9 + n % 100 - 31 - (n / 10^4 % 4 + 3) / 4 == 256",
            "predicate": LEAP + VALID + "def day(y, m, d, k) = valid(y, m, d) and "
            "(leap(y) and k == 275*m / 9 - (m + 9) / 12 + d - 30 or "
            "not leap(y) and k == 275*m / 9 - 2 * ((m + 9) / 12) + d - 30); "
            "2000 <= n / 10^4 <= 2099 and day(n / 10^4, n / 100 % 100, n % 100, 256)",
            "exists": "exists y in {2000..2099}: exists m in {3..12}: exists d in {1..30}: "
            "n == 10000*y + 100*m + d and "
            "(153 * (m - 3) + 2) / 5 + d + 60 - (y % 4 + 3) / 4 == 256",
        },
    ),
    Question(
        "years with Easter in March, 1900 to 2099",
        lambda: finite(y for y in range(1900, 2100) if easter_month(y) == 3),
        {
            "inline": "1900 <= n <= 2099 and (19 * (n % 19) + 24) % 30 + "
            "(2 * (n % 4) + 4 * (n % 7) + 6 * ((19 * (n % 19) + 24) % 30) + 5) % 7 < 10",
            "exists": "exists a, b, c, d, e: 1900 <= n <= 2099 and a == n % 19 and b == n % 4 and "
            "c == n % 7 and d == (19*a + 24) % 30 and e == (2*b + 4*c + 6*d + 5) % 7 and "
            "22 + d + e <= 31",
        },
    ),
]
