"""What can be paid."""

import itertools
import string
from functools import partial

from question import Answer, Question, below, finite, listed, weighted

STAMPS = [0, 1, 4, 12, 21]
DOUBLES = [*range(2, 41, 2), 50]
THROWS = sorted({0, 25, 50, *(k * bed for k in (1, 2, 3) for bed in range(1, 21))})


def payable(coins: list[int], bound: int) -> Answer:
    can = [True] + [False] * (bound - 1)
    for coin in coins:
        for amount in range(coin, bound):
            can[amount] |= can[amount - coin]
    return below(bound, itertools.compress(range(bound), can))


def unlimited(coins: list[int], bound: int) -> Question:
    """Every amount from `bound` on can be paid."""
    counts = string.ascii_lowercase[: len(coins)]
    return Question(
        f"coins of {', '.join(map(str, coins))}",
        partial(payable, coins, bound),
        {
            "exists": f"exists {', '.join(counts)}: n == {weighted(coins, counts)}",
            "remainder": f"exists {', '.join(counts[1:])}: {weighted(coins[1:], counts[1:])} <= n "
            f"and (n - ({weighted(coins[1:], counts[1:])})) % {coins[0]} == 0",
            "set algebra": " + ".join(f"{coin} * {{0..}}" for coin in coins),
        },
    )


QUESTIONS = [
    unlimited([6, 9, 20], 100),
    unlimited([7, 10007], 10**5),
    unlimited([1009, 1013], 11 * 10**5),
    unlimited([199, 499, 999], 10**5),
    unlimited([1000, 1476, 3764, 4864, 4871, 7773], 10**5),
    Question(
        "the greatest amount that 97 and 101 cannot pay",
        lambda: finite([97 * 101 - 97 - 101]),  # Sylvester
        {
            "predicate": "def pays(x) = exists a, b: x == 97*a + 101*b; "
            "not pays(n) and forall m > n: pays(m)",
            "set algebra": "set gaps = ~(97 * {0..} + 101 * {0..}); "
            "{ n in gaps : not exists m in gaps: m > n }",
        },
    ),
    Question(
        "postage from at most five stamps",
        lambda: finite(map(sum, itertools.combinations_with_replacement(STAMPS, 5))),
        {
            "counts": "exists a, b, c, d: n == a + 4*b + 12*c + 21*d and a + b + c + d <= 5",
            "stamps": f"exists a, b, c, d, e in {listed(STAMPS)}: n == a + b + c + d + e",
            "set algebra": f"set S = {listed(STAMPS)}; S + S + S + S + S",
        },
    ),
    Question(
        "amounts from exactly 20 American coins",
        lambda: finite(map(sum, itertools.combinations_with_replacement((1, 5, 10, 25, 50), 20))),
        {
            "counts": "exists p, k, d, q, h: n == p + 5*k + 10*d + 25*q + 50*h and "
            "p + k + d + q + h == 20",
            "set algebra": "set C = {1, 5, 10, 25, 50}; set F = C + C + C + C + C; F + F + F + F",
        },
    ),
    Question(
        "scores that three darts can finish",
        lambda: finite(map(sum, itertools.product(THROWS, THROWS, DOUBLES))),
        {
            "exists": f"exists a, b, c: n == a + b + c and a in {listed(THROWS)} and "
            f"b in {listed(THROWS)} and c in {listed(DOUBLES)}",
            "set algebra": "set double = 2 * {1..20, 25}; "
            "set dart = {0..20, 25} | double | 3 * {1..20}; dart + dart + double",
        },
    ),
]
