"""Puzzles on decimal digits."""

import itertools
from collections.abc import Callable, Sequence

from question import Answer, Question, digits_of, distinct, finite, number, three_ways, value_of


def by_digits(places: int, holds: Callable[[Sequence[int]], bool]) -> Callable[[], Answer]:
    return lambda: finite(map(value_of, filter(holds, itertools.product(range(10), repeat=places))))


def divisible_prefixes(digits: Sequence[str]) -> str:
    prefixes = (f"({number(digits[:k])}) % {k} == 0" for k in range(2, len(digits) + 1))
    return " and ".join([*(f"{d} > 0" for d in digits), distinct(digits), *prefixes])


def kaprekar_step(n: int) -> int:
    rising = sorted(digits_of(n, 4))
    return value_of(reversed(rising)) - value_of(rising)


QUESTIONS = [
    Question(
        "lucky tickets",
        by_digits(6, lambda d: sum(d[:3]) == sum(d[3:])),
        three_ways(6, lambda d: f"{' + '.join(d[:3])} == {' + '.join(d[3:])}"),
    ),
    Question(
        "four digits that 4 reverses",
        by_digits(4, lambda d: 4 * value_of(d) == value_of(d[::-1])),
        three_ways(4, lambda d: f"4 * ({number(d)}) == {number(d[::-1])}"),
    ),
    Question(
        "six digits that 9 reverses",
        lambda: finite(n for n in range(10**6) if f"{9 * n:06}" == f"{n:06}"[::-1]),
        three_ways(6, lambda d: f"9 * ({number(d)}) == {number(d[::-1])}"),
    ),
    Question(
        "palindromes of six digits that 7 divides",
        lambda: finite(n for k in range(100, 1000) if (n := int(f"{k}{str(k)[::-1]}")) % 7 == 0),
        {
            **three_ways(
                6,
                lambda d: f"{d[0]} > 0 and {d[0]} == {d[5]} and {d[1]} == {d[4]} and "
                f"{d[2]} == {d[3]} and ({number(d)}) % 7 == 0",
            ),
            "halves": "exists a, b, c < 10: a > 0 and "
            "n == 100001*a + 10010*b + 1100*c and n % 7 == 0",
        },
    ),
    Question(
        "multiples of 13 below a million with the digit sum 13",
        lambda: finite(n for n in range(0, 10**6, 13) if sum(digits_of(n, 6)) == 13),
        three_ways(6, lambda d: f"{' + '.join(d)} == 13 and ({number(d)}) % 13 == 0"),
    ),
    Question(
        "seven rising digits",
        lambda: finite(map(value_of, itertools.combinations(range(10), 7))),
        {
            **three_ways(7, " < ".join),
            "pattern": "base 10; padded /0?1?2?3?4?5?6?7?8?9?/ & /.{6,7}/",
        },
    ),
    Question(
        "codes of five different digits",
        lambda: finite(map(value_of, itertools.permutations(range(10), 5))),
        three_ways(5, distinct),
    ),
    Question(
        "six digits that grow fivefold when the last goes first",
        lambda: finite(
            n for n in range(10**5, 2 * 10**5) if str(5 * n) == str(n)[-1] + str(n)[:-1]
        ),
        {
            "inline": "10^5 <= n < 10^6 and 5*n == 10^5 * (n % 10) + n / 10",
            "q and r": "exists q, r: n == 10*q + r and r < 10 and 10^4 <= q < 10^5 and "
            "5*n == 10^5*r + q",
        },
    ),
    Question(
        "results of a step of Kaprekar's routine",
        lambda: finite(map(kaprekar_step, range(10**4))),
        {
            "exists": "exists a, b, c, d < 10: a >= b >= c >= d and "
            f"n == {number('abcd')} - ({number('dcba')})",
            "gaps": "exists x, y: y <= x <= 9 and n == 999*x + 90*y",
        },
    ),
    Question(
        "the digits 1 to 9, with the first k divisible by k",
        lambda: finite([381654729]),  # the well-known only solution
        three_ways(9, divisible_prefixes),
    ),
]
