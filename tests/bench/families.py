"""Families of sets whose automata can be made about any size."""

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import automata

ODD_BITS = "/0*1(0*10*1)*0*/"

# Given a number of states and a folder for files, gives the arguments that name upc's input.
Source = Callable[[int, Path], list[str]]


@dataclass(frozen=True)
class Family:
    name: str
    order: str
    periodic: bool
    source: Source
    base: int = 2

    @property
    def title(self) -> str:
        return f"{self.name}, {self.order}"


def is_prime(n: int) -> bool:
    return all(n % divisor for divisor in range(2, math.isqrt(n) + 1))


def prime(least: int) -> int:
    """A prime 2q + 1 with q prime and 2 as a primitive root, so 0-circuits are the longest."""
    candidates = (p for p in itertools.count(least) if p % 8 == 3)
    return next(p for p in candidates if is_prime(p) and is_prime(p // 2))


def formula(text: Callable[[int], str]) -> Source:
    return lambda size, _: ["-e", text(size)]


def walnut(make: Callable[[int], automata.Automaton]) -> Source:
    def write(size: int, folder: Path) -> list[str]:
        path = folder / f"{make.__name__}_{size}.txt"
        make(size).write_walnut(path)
        return [path.name]

    return write


CONGRUENCE = formula(lambda size: f"n % {prime(size)} == 5")
CHAIN = formula(lambda size: f"n >= 2^{size}")
CIRCUIT = formula(lambda size: f"n % {prime(size // 2)} == 5 or n == 0")
SUBSETS = formula(lambda size: f"/.*1.{{{round(math.log2(size)) - 1}}}/")
PRODUCT = formula(lambda size: f"n % {prime(size // 2)} == 5 and n in {ODD_BITS}")

FAMILIES = [
    Family("congruence", "lsd", True, CONGRUENCE),
    Family("congruence", "msd", True, CONGRUENCE),
    Family("congruence in base 10", "lsd", True, CONGRUENCE, base=10),
    Family("congruence in base 256", "lsd", True, CONGRUENCE, base=256),
    Family("long chain", "lsd", True, CHAIN),
    Family("long chain", "msd", True, CHAIN),
    Family("long 0-circuit", "lsd", True, CIRCUIT),
    Family("many components", "lsd", True, walnut(automata.many_components)),
    Family("pattern", "msd", True, SUBSETS),
    Family("congruence and odd bits", "lsd", False, PRODUCT),
    Family("congruence and odd bits", "msd", False, PRODUCT),
    Family("random", "msd", False, walnut(automata.random_msd)),
]
