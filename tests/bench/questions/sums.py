"""Sums and unions of sets that are listed or given by patterns."""

import itertools
import random
import re

from families import is_prime
from question import Answer, Question, below, finite, listed

SCATTERED = random.Random(2013).sample(range(10**6), 1000)
SQUARES = [k * k for k in range(101)]
PRIMES = list(filter(is_prime, range(2, 1000)))
Z = "base 2; set Z = padded /(0|110*1)*1/ | {0}; "


def sums_of(times: int, pattern: str, spelling: str, bound: int) -> Answer:
    """`pattern` is Python's, for numbers in the format `spelling`."""
    terms = [n for n in range(bound) if re.fullmatch(pattern, format(n, spelling))]
    totals = 1  # a bit for each
    for _ in range(times):
        before, totals = totals, 0
        for term in terms:
            totals |= before << term
    return below(bound, (n for n in range(bound) if totals >> n & 1))


def twice(title: str, members: list[int]) -> Question:
    return Question(
        title,
        lambda: finite(map(sum, itertools.combinations_with_replacement(members, 2))),
        {
            "set algebra": f"set A = {listed(members)}; A + A",
            "exists": f"set A = {listed(members)}; exists a, b in A: n == a + b",
            "difference": f"exists a: a in {listed(members)} and n - a in {listed(members)}",
        },
    )


QUESTIONS = [
    twice("A + A for 1,000 numbers", SCATTERED),
    twice("two squares up to 100^2", SQUARES),
    twice("two primes below 1000", PRIMES),
    Question(
        "Z + Z + Z for a small pattern",
        lambda: sums_of(3, "0|(0|110*1)*1", "b", 8192),
        {
            "set algebra": Z + "Z + Z + Z",
            "exists": Z + "exists a, b, c in Z: n == a + b + c",
            "two steps": Z + "set Y = Z + Z; exists y in Y: n - y in Z",
        },
    ),
    Question(
        "four powers of two",
        lambda: sums_of(4, "10*", "b", 2**14),
        {
            "set algebra": "base 2; set P = /10*/; P + P + P + P",
            "exists": "base 2; exists a, b, c, d in /10*/: n == a + b + c + d",
        },
    ),
    Question(
        "three numbers of fours and sevens",
        lambda: sums_of(3, "[47]+", "d", 10**5),
        {
            "set algebra": "base 10; set L = /[47]+/; L + L + L",
            "exists": "base 10; exists a, b, c in /[47]+/: n == a + b + c",
        },
    ),
    Question(
        "10,000 numbers, added one at a time",
        lambda: finite(range(0, 970000, 97)),
        {
            "inline": "n % 97 == 0 and n < 970000",
            "list": listed(range(0, 970000, 97)),
            "unions": " | ".join(f"{{{97 * i}}}" for i in range(10000)),
            "definitions": "set s0 = {0};\n"
            + "".join(f"set s{i} = s{i - 1} | {{{97 * i}}};\n" for i in range(1, 10000)),
        },
    ),
]
