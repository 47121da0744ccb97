"""Formulas whose plain projections or products are far larger than their answers."""

from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

from peers import duration, figure
from process import BenchError, attempt

PATIENCE = 20
HEADER = """\
| job | answer | upc | memory | target | result |
|---|---|--:|--:|--:|---|"""

TRIBONACCI = 'base trib; seq W = morphism "0 -> 01, 1 -> 02, 2 -> 0";'
THUE_MORSE = 'base 2; seq W = morphism "0 -> 01, 1 -> 10";'
TERNARY = THUE_MORSE.replace("W", "T") + "seq W[n] = T[n + 1] - T[n];"
RUDIN_SHAPIRO = """base 2; seq V = morphism "0 -> 01, 1 -> 02, 2 -> 31, 3 -> 32";
seq W[n] = V[n] / 2;"""


@dataclass(frozen=True)
class Job:
    """`expected` occurs in what upc prints, once its lines are joined by blanks."""

    title: str
    text: str
    options: tuple[str, ...]
    expected: str
    answer: str
    target: float | None = None


def pseudoperiods(title: str, word: str, names: str, members: str) -> Job:
    repeats = " or ".join(f"W[n] == W[n + {name}]" for name in names)
    ascending = f"1 <= {' < '.join(names)}"
    text = f"{word} exists {', '.join(names[:-1])}: {ascending} and forall n: {repeats}"
    return Job(title, text, ("--list", "4"), members, members.replace(" ", ", ") + ", ...")


def evil_sums() -> str:
    parities = " and ".join(
        f"W[{' + '.join(terms)}] == {int(size > 1)}"
        for size in range(1, 5)
        for terms in combinations("abcd", size)
    )
    sums = f"exists a, b, c, d: a < b < c < d and n == a + b + c + d and {parities}"
    return f"{THUE_MORSE} assert forall n: not {sums};"


JOBS = [
    Job(
        "`forall k < n: W[i + k] == W[j + k]` on the Tribonacci word, msd",
        TRIBONACCI + "{ (i, j, n) : forall k < n: W[i + k] == W[j + k] }",
        ("--order", "msd", "--json"),
        '"states": 27,',
        "27 states",
        0.3,
    ),
    Job(
        "the Tribonacci word has no fourth power",
        TRIBONACCI + "assert not exists i, p: p > 0 and forall k < 3*p: W[i + k] == W[i + k + p];",
        (),
        "1 of 1 assertion held",
        "true",
    ),
    pseudoperiods("three pseudoperiods of ternary Thue-Morse", TERNARY, "abc", "4 10 12 16"),
    pseudoperiods("four pseudoperiods of Rudin-Shapiro", RUDIN_SHAPIRO, "abcd", "5 6 9 12"),
    Job(
        "the least sum of four evil numbers whose sums are all odious, as a counterexample",
        evil_sums(),
        (),
        "fails for n = 64,",
        "64",
        1,
    ),
]


def cells(job: Job, upc: str, folder: Path) -> list[str]:
    run = attempt([upc, "-e", job.text, *job.options], folder, PATIENCE)
    said = " ".join((run.output + run.errors).split())
    if run.status is not None and job.expected not in said:
        raise BenchError(f"{job.title}: expected {job.expected}, but upc says {said[:300]}")
    met = run.status is not None and run.seconds <= (job.target or PATIENCE)
    return [
        *(job.title, job.answer),
        f"over {PATIENCE} s" if run.status is None else duration(run.seconds),
        f"{figure(run.peak_bytes / 2**20)} MiB",
        duration(job.target) if job.target else "",
        ("met" if job.target else "") if met else "missed",
    ]


def survey(upc: str, folder: Path, only: str) -> bool:
    print(HEADER)
    for job in JOBS:
        if only in job.title:
            print(f"| {' | '.join(cells(job, upc, folder))} |", flush=True)
    return True
