"""An everyday question: its spellings in upc's language, and its answer as Python finds it."""

import itertools
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

BASES = (2, 10, 16, 256)
FIRST = 20  # how many members upc's report lists


@dataclass(frozen=True)
class Answer:
    """`count` members are below `bound`, and `first` are the least.

    `holds` decides the numbers below `reach`.
    """

    bound: int
    count: int
    first: list[int]
    holds: Callable[[int], bool]
    reach: int = 10**30


@dataclass(frozen=True)
class Question:
    """`huge_in` has the bases in which the answer's own automaton has millions of moves."""

    title: str
    answer: Callable[[], Answer]
    spellings: dict[str, str]
    huge_in: tuple[int, ...] = ()

    def bases(self, text: str) -> list[int]:
        """A spelling with a pattern states its base, and is run in that alone."""
        stated = re.match(r"base (\d+);", text)
        return [int(stated[1])] if stated else [b for b in BASES if b not in self.huge_in]


def finite(members: Iterable[int]) -> Answer:
    """All the members."""
    found = set(members)
    return Answer(10 * max(found), len(found), sorted(found)[:FIRST], found.__contains__)


def below(bound: int, members: Iterable[int]) -> Answer:
    """At least the members below a bound."""
    found = {n for n in members if n < bound}
    return Answer(bound, len(found), sorted(found)[:FIRST], found.__contains__, bound)


def scanned(bound: int, holds: Callable[[int], bool]) -> Answer:
    found = list(filter(holds, range(bound)))
    return Answer(bound, len(found), found[:FIRST], holds)


def counted(bound: int, count: int, holds: Callable[[int], bool], least: int = 0) -> Answer:
    """For a count that is found by other means. No member is below `least`."""
    first = itertools.islice(filter(holds, range(least, least + 10**5)), FIRST)
    return Answer(bound, count, list(first), holds)


def digits_of(n: int, places: int, base: int = 10) -> list[int]:
    """Most significant first."""
    return [n // base**place % base for place in reversed(range(places))]


def value_of(digits: Iterable[int], base: int = 10) -> int:
    return sum(digit * base**place for place, digit in enumerate(reversed(list(digits))))


# The rest writes out what would be long to type.


def fields(places: int, base: int = 10) -> list[str]:
    """The digits of n as terms, most significant first."""
    return [f"(n / {base}^{place} % {base})" for place in reversed(range(places))]


def names(count: int) -> list[str]:
    return [f"d{i}" for i in range(1, count + 1)]


def weighted(weights: Iterable[int], terms: Iterable[str]) -> str:
    return " + ".join(term if w == 1 else f"{w}*{term}" for w, term in zip(weights, terms))


def number(digits: Sequence[str], base: int = 10) -> str:
    """The value of these digits, as in 100*a + 10*b + c."""
    return weighted((base**place for place in reversed(range(len(digits)))), digits)


def with_digits(digits: Sequence[str], formula: str, base: int = 10) -> str:
    """Names the digits of n."""
    variables = f"{', '.join(digits)} in {{0..{base - 1}}}"
    return f"exists {variables}: n == {number(digits, base)} and {formula}"


def distinct(terms: Iterable[str]) -> str:
    return " and ".join(f"{a} != {b}" for a, b in itertools.combinations(terms, 2))


def listed(members: Iterable[int]) -> str:
    return "{" + ", ".join(map(str, members)) + "}"


def three_ways(places: int, rule: Callable[[Sequence[str]], str], base: int = 10) -> dict[str, str]:
    """A rule on the digits of n, put to fields of n, to a predicate, and to bounded variables."""
    digits, terms, bound = names(places), fields(places, base), f"n < {base}^{places}"
    return {
        "inline": f"{bound} and {rule(terms)}",
        "predicate": f"def ok({', '.join(digits)}) = {rule(digits)}; "
        f"{bound} and ok({', '.join(terms)})",
        "exists": with_digits(digits, rule(digits), base),
    }
