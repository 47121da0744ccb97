"""Check digits, spelt out. Leading zeros count as digits."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from question import Answer, Question, counted, digits_of, fields, three_ways, weighted

NOT_DECIMAL = (2, 16, 256)
DOUBLED = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9]


def checksum(worth: Sequence[Sequence[int]], modulus: int) -> Answer:
    """The numbers whose digits' worths add up to a multiple. The count goes place by place."""
    ways = Counter({0: 1})
    for place in worth:
        before, ways = ways, Counter()
        for total, count in before.items():
            for value in place:
                ways[(total + value) % modulus] += count

    def holds(n: int) -> bool:
        total = sum(place[digit] for place, digit in zip(worth, digits_of(n, len(worth))))
        return n < 10 ** len(worth) and total % modulus == 0

    return counted(10 ** (len(worth) + 1), ways[0], holds)


def by_weights(title: str, weights: list[int], modulus: int, huge_in: tuple[int, ...]) -> Question:
    """The last weight is 1."""
    *body, last = fields(len(weights))
    return Question(
        title,
        partial(checksum, [[w * digit for digit in range(10)] for w in weights], modulus),
        {
            **three_ways(len(weights), lambda d: f"({weighted(weights, d)}) % {modulus} == 0"),
            "last digit": f"n < 10^{len(weights)} and "
            f"{last} == ({modulus} - ({weighted(weights, body)}) % {modulus}) % {modulus}",
        },
        huge_in,
    )


def luhn_rule(digits: Sequence[str]) -> str:
    terms = [d if i % 2 else f"2*{d} - 9 * ({d} / 5)" for i, d in enumerate(digits)]
    return f"({' + '.join(terms)}) % 10 == 0"


def luhn(title: str, places: int, huge_in: tuple[int, ...]) -> Question:
    """The number of places is even."""
    plain, doubled = fields(places)[1::2], fields(places)[0::2]
    results = [f"t{i}" for i in range(len(doubled))]
    return Question(
        title,
        partial(checksum, [DOUBLED, range(10)] * (places // 2), 10),
        {
            **three_ways(places, luhn_rule),
            "digit sums": f"n < 10^{places} and ("
            + " + ".join([*plain, *(f"2*{d} / 10 + 2*{d} % 10" for d in doubled)])
            + ") % 10 == 0",
            "cases": "def twice(d, t) = d < 5 and t == 2*d or d >= 5 and t == 2*d - 9; "
            f"n < 10^{places} and exists {', '.join(results)}: "
            + "".join(f"twice({d}, {t}) and " for d, t in zip(doubled, results))
            + f"({' + '.join(plain + results)}) % 10 == 0",
        },
        huge_in,
    )


QUESTIONS = [
    luhn("Luhn, 16 digits", 16, NOT_DECIMAL),
    luhn("Luhn, 6 digits", 6, ()),
    by_weights("ISBN-10 without X", list(range(10, 0, -1)), 11, NOT_DECIMAL),
    by_weights("EAN-13", [1, 3] * 6 + [1], 10, NOT_DECIMAL),
    by_weights("routing numbers", [3, 7, 1] * 3, 10, (256,)),
    by_weights("postal bar codes", [1] * 6, 10, ()),
    Question(
        "IBAN's rotation, 12 digits",
        lambda: counted(
            10**13,
            len(range(1, 10**12, 97)),  # the rotation permutes the numbers of 12 digits
            lambda n: n < 10**12 and int(f"{n:012}"[2:] + f"{n:012}"[:2]) % 97 == 1,
        ),
        {
            "inline": "n < 10^12 and (n % 10^10 * 100 + n / 10^10) % 97 == 1",
            "predicate": "def ok(check, account) = (100*account + check) % 97 == 1; "
            "n < 10^12 and ok(n / 10^10, n % 10^10)",
            "q and r": "exists check < 100: exists account < 10^10: "
            "n == 10^10*check + account and (100*account + check) % 97 == 1",
        },
    ),
    Question(
        "two check digits modulo 97, 18 digits",
        lambda: counted(
            10**19, 10**16, lambda n: n < 10**18 and n % 97 == 1 and 2 <= n % 100 <= 98
        ),
        {
            "inline": "n < 10^18 and n % 100 == 98 - n / 100 * 100 % 97",
            "exists": "exists body < 10^16: n == 100*body + 98 - 100*body % 97",
        },
        huge_in=(256,),
    ),
]
