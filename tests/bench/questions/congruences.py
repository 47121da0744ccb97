"""Remainders, as the old puzzles and first courses in number theory ask for them."""

import math

from families import is_prime
from question import Answer, Question, below, finite, scanned

SMALL_PRIMES = list(filter(is_prime, range(2, 100)))
NO_SMALL_FACTOR = " and ".join(f"n % {p} != 0" for p in SMALL_PRIMES)


def remainders(title: str, wanted: dict[int, int], huge_in: tuple[int, ...] = ()) -> Question:
    """`wanted` has a remainder for each modulus. The least solution is found by sieving."""
    least, period = 0, 1
    for modulus, rest in wanted.items():
        while least % modulus != rest:
            least += period
        period = math.lcm(period, modulus)

    def answer() -> Answer:
        return below(100 * period, range(least, 100 * period, period))

    return Question(
        title,
        answer,
        {
            "inline": " and ".join(f"n % {m} == {r}" for m, r in wanted.items()),
            "solved": f"n == {least} (mod {period})",
            "exists": f"exists {', '.join(f'q{m}' for m in wanted)}: "
            + " and ".join(f"n == {m}*q{m} + {r}" for m, r in wanted.items()),
            "set algebra": " & ".join(f"({m} * {{0..}} + {r})" for m, r in wanted.items()),
        },
        huge_in,
    )


def survives_the_night(pile: int) -> bool:
    for _ in range(5):
        if pile % 5 != 1:
            return False
        pile -= 1 + pile // 5
    return pile % 5 == 0


QUESTIONS = [
    remainders("Sunzi's things", {3: 2, 5: 3, 7: 2}),
    remainders("the basket of eggs", {2: 1, 3: 1, 4: 1, 5: 1, 6: 1, 7: 0}),
    remainders("the pirates' gold", {17: 3, 16: 10, 15: 0}),
    # Huge in every base. Bases 2 and 10 are kept to set the spellings beside the solved one.
    remainders("six congruences", {7: 1, 11: 2, 13: 3, 17: 4, 19: 5, 23: 6}, huge_in=(16, 256)),
    Question(
        "the monkey and the coconuts",
        lambda: scanned(10**5, survives_the_night),
        {
            "exists": "exists a, b, c, d, e, f: n == 5*a + 1 and 4*a == 5*b + 1 and "
            "4*b == 5*c + 1 and 4*c == 5*d + 1 and 4*d == 5*e + 1 and 4*e == 5*f",
            "predicate": "def takes(x, y) = x % 5 == 1 and y == x - 1 - x / 5; "
            "exists a, b, c, d, e: takes(n, a) and takes(a, b) and takes(b, c) and takes(c, d) and "
            "takes(d, e) and e % 5 == 0",
            "one equation": "exists f: 1024*n == 15625*f + 8404",
        },
        huge_in=(256,),
    ),
    Question(
        "a linear congruence",
        lambda: scanned(10**5, lambda n: 1234 * n % 2021 == 567),
        {
            "inline": "1234*n % 2021 == 567",
            "mod": "1234*n == 567 (mod 2021)",
            "exists": "exists k: 1234*n - 2021*k == 567",
        },
    ),
    Question(
        "numbers prime to 2310",
        lambda: scanned(10**5, lambda n: math.gcd(n, 2310) == 1),
        {
            "inline": " and ".join(f"n % {p} != 0" for p in SMALL_PRIMES[:5]),
            "set algebra": f"~({' | '.join(f'{p} * {{0..}}' for p in SMALL_PRIMES[:5])})",
        },
    ),
    Question(
        "primes of three or four digits, by trial division",
        lambda: finite(filter(is_prime, range(100, 10**4))),
        {
            "bound first": f"100 <= n < 10^4 and {NO_SMALL_FACTOR}",
            "bound last": f"{NO_SMALL_FACTOR} and 100 <= n < 10^4",
            "sieve": f"{{100..9999}} \\ ({' | '.join(f'{p} * {{2..}}' for p in SMALL_PRIMES)})",
        },
    ),
]
