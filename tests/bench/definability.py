"""Random relations, read from automaton files: how soon is each decided, and written back?"""

import json
import random
import resource
import statistics
import subprocess
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

CASES = 40
MOST_STATES = 10_000
LIMIT_SECONDS = 60
PATTERNS = ["/11.*/", "/(0|10)*1?/", "/0*(10*10*)*/", "/.*10(00)*/", "/10*/", "/.*101.*/"]


def linear(rng: random.Random, names: list[str]) -> str:
    terms = [f"{rng.choice('+-')} {rng.randint(0, 7)}*{name}" for name in names[1:]]
    return " ".join([f"{rng.randint(1, 7)}*{names[0]}", *terms])


def atom(rng: random.Random, names: list[str]) -> str:
    form = linear(rng, rng.sample(names, len(names)))
    if rng.random() < 0.4:
        modulus = rng.randint(2, 9)
        return f"({form}) % {modulus} {rng.choice(['==', '!='])} {rng.randrange(modulus)}"
    scale = rng.choice([10, 100, 1000])
    return f"{form} {rng.choice(['<=', '>=', '<=', '>=', '=='])} {rng.randint(-scale, scale)}"


def formula(rng: random.Random, names: list[str], atoms: int) -> str:
    if atoms == 1:
        return atom(rng, names)
    share = rng.randint(1, atoms - 1)
    word = rng.choice(["and", "or", "and", "or", "xor"])
    return f"({formula(rng, names, share)} {word} {formula(rng, names, atoms - share)})"


def on_a_line(rng: random.Random, name: str) -> str:
    return f"{name} == {rng.randint(1, 4)}*x + {rng.randint(0, 20)}"


def in_a_cone(rng: random.Random, name: str) -> str:
    slope = rng.randint(1, 3)
    return f"{slope}*x <= {name} <= {slope + 1}*x"


def in_a_box(rng: random.Random, name: str) -> str:
    return f"x < {rng.randint(20, 300)} and {name} < {rng.randint(20, 300)}"


@dataclass
class Family:
    title: str
    place: Callable[[random.Random, str], str] | None
    definable: bool
    states: list[int] = field(default_factory=list)
    seconds: list[float] = field(default_factory=list)
    undecided: int = 0
    wrong: int = 0


def timed(command: list[str]) -> tuple[subprocess.CompletedProcess[str], float]:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        command, capture_output=True, text=True, timeout=LIMIT_SECONDS, check=False
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return done, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def specification(rng: random.Random, family: Family) -> str:
    names = ["x", "y", "z"][: rng.choice([2, 3])]
    body = formula(rng, names, rng.randint(2, 5))
    if family.place:
        place = " and ".join(family.place(rng, name) for name in names[1:])
        body += f" xor x in {rng.choice(PATTERNS)} and {place}"
    base = rng.choice([2, 2, 3, 10] if len(names) == 2 and not family.place else [2])
    return f"base {base}; {{ ({', '.join(names)}) : {body} }}"


def examine(upc: str, family: Family, automaton: str, back: str) -> None:
    """A definable relation is timed until it is written back, and the others until the verdict."""
    task = ["-o", back] if family.definable else ["--check"]
    try:
        done, seconds = timed([upc, automaton, "-q", *task])
    except subprocess.TimeoutExpired:
        family.seconds.append(LIMIT_SECONDS)
        return
    family.seconds.append(seconds)
    if family.definable:
        family.wrong += timed([upc, automaton, "--equal", back])[0].stdout != "equal\n"
    family.wrong += done.returncode != (0 if family.definable else 1)


def survey(upc: str, folder: Path, only: str) -> bool:
    families = [
        Family("a formula", None, True),
        Family("with a pattern on a line", on_a_line, False),
        Family("with a pattern in a cone", in_a_cone, False),
        Family("with a pattern in a box", in_a_box, True),
    ]
    print("| relation | most states | median | slowest | over 1 s | undecided | wrong |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for number, family in enumerate(families):
        rng = random.Random(number)
        while only in family.title and len(family.seconds) < CASES:
            stem = folder / f"relation-{number}-{len(family.seconds)}"
            command = [upc, "-e", specification(rng, family), "-o", f"{stem}.txt", "--json"]
            report = json.loads(timed(command)[0].stdout)
            if 10 <= report["states"] <= MOST_STATES:
                family.states.append(report["states"])
                family.undecided += report["definable"] is None
                examine(upc, family, f"{stem}.txt", f"{stem}.up")
        if family.seconds:
            print(
                f"| {family.title} | {max(family.states):,} "
                f"| {statistics.median(family.seconds):.2f} s | {max(family.seconds):.2f} s "
                f"| {sum(seconds > 1 for seconds in family.seconds)} | {family.undecided} "
                f"| {family.wrong} |",
                flush=True,
            )
    print()
    return not any(family.wrong for family in families)
