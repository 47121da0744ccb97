"""Runs the everyday questions, and prints how far each kind is from 0.1 s and 100 MB a run."""

import shlex
import statistics
import sys
from collections.abc import Iterable

from peers import duration, figure
from process import BenchError
from questions import KINDS
from trials import Examiner, Run, Trial

GOAL_SECONDS = 0.1
CLIFF_SECONDS, CLIFF_BYTES = 1.0, 100 * 10**6
FEW_SOLUTIONS = 10


def is_slow(run: Run) -> bool:
    return bool(run.outcome) or run.attempt.seconds > GOAL_SECONDS


def is_cliff(run: Run) -> bool:
    done = run.attempt
    return bool(run.outcome) or done.seconds > CLIFF_SECONDS or done.peak_bytes > CLIFF_BYTES


def lateness(run: Run) -> tuple[bool, float]:
    """A run without an answer is slower than any with one."""
    return bool(run.outcome), run.attempt.seconds


def time_of(run: Run) -> str:
    return run.outcome or duration(run.attempt.seconds)


def memory_of(run: Run) -> str:
    return f"{figure(run.attempt.peak_bytes / 1e6)} MB"


def median_and_worst(runs: Iterable[Run]) -> list[str]:
    ranked = sorted(runs, key=lateness)
    return [time_of(ranked[statistics.median_low(range(len(ranked)))]), time_of(ranked[-1])]


def print_table(caption: str, header: str, rows: Iterable[Iterable[object]]) -> None:
    """In the header, a name that ends with a colon is that of a column of figures."""
    lines = ["| " + " | ".join(map(str, row)) + " |" for row in rows]
    if lines:
        names = header.split(" | ")
        print(f"{caption}\n\n| {' | '.join(name.rstrip(':') for name in names)} |")
        print("".join("|--:" if name.endswith(":") else "|---" for name in names) + "|")
        print("\n".join(lines), end="\n\n")


def kind_row(kind: str, trials: list[Trial]) -> list[object]:
    runs = [run for trial in trials for run in trial.runs]
    spellings = len({(run.question, run.spelling) for run in runs})
    largest = max(runs, key=lambda run: run.attempt.peak_bytes)
    sizes = [len(trials), spellings, len(runs)]
    misses = [sum(map(is_slow, runs)), sum(map(is_cliff, runs))]
    return [kind, *sizes, *median_and_worst(runs), memory_of(largest), *misses]


def miss_rows(trial: Trial) -> Iterable[list[object]]:
    for spelling in dict.fromkeys(run.spelling for run in trial.runs):
        misses = [
            f"base {run.base}: {time_of(run)}, {memory_of(run)}, {run.states or '?'} states"
            for run in trial.runs
            if run.spelling == spelling and (is_slow(run) or is_cliff(run))
        ]
        if misses:
            yield [trial.runs[0].question, spelling, "; ".join(misses)]


def z3_rows(kinds: dict[str, list[Trial]]) -> Iterable[list[object]]:
    for kind, trials in kinds.items():
        if pairs := [trial.pair for trial in trials if trial.pair]:
            ours, theirs = zip(*pairs)
            ahead = sum(not a.outcome and lateness(a) <= lateness(b) for a, b in pairs)
            yield [kind, len(pairs), *median_and_worst(ours), *median_and_worst(theirs), ahead]


def print_summary(kinds: dict[str, list[Trial]], limit: float) -> None:
    every = [trial for trials in kinds.values() for trial in trials]
    print_table(
        f"Wall times of whole processes, each stopped after {limit:g} s.",
        "kind | questions: | spellings: | runs: | median: | worst: | most memory: | over 0.1 s:"
        " | over 1 s or 100 MB:",
        [kind_row(kind, trials) for kind, trials in {**kinds, "all": every}.items()],
    )
    print_table(
        "The runs over 0.1 s or 100 MB, with the states of their answers.",
        "question | spelling | runs",
        [row for trial in every for row in miss_rows(trial)],
    )
    print_table(
        "Beside z3, on one spelling of each question. z3 finds one member, and upc all of them.",
        "kind | questions: | upc's median: | upc's worst: | z3's median: | z3's worst:"
        " | upc is no slower in:",
        z3_rows(kinds),
    )
    print_table(
        f"Of those, the puzzles with at most {FEW_SOLUTIONS} solutions.",
        "question | spelling | solutions: | upc: | z3:",
        [
            [trial.pair[0].question, trial.pair[0].spelling, trial.solutions]
            + [time_of(run) for run in trial.pair]
            for trial in every
            if trial.pair and trial.solutions <= FEW_SOLUTIONS
        ],
    )


def print_runs(trial: Trial) -> None:
    for run in trial.runs + ([trial.pair[1]] if trial.pair else []):
        size = f", {run.states} states" if run.states else ""
        print(f"    # {run.question}, {run.spelling}: {time_of(run)}, {memory_of(run)}{size}")
        print(f"    {shlex.join(run.command)}\n", flush=True)


def survey(examiner: Examiner, word: str, each_run: bool) -> bool:
    """Whether every answer was right. A run that is slow or refused is only printed."""
    kinds: dict[str, list[Trial]] = {}
    sound = True
    for kind, questions in KINDS.items():
        for question in questions:
            if word not in f"{kind}: {question.title}":
                continue
            try:
                trial = examiner.examine(question)
            except BenchError as error:
                print(f"bench: {question.title}: {error}", file=sys.stderr)
                print(f"FAILED: {question.title}\n", flush=True)
                sound = False
                continue
            kinds.setdefault(kind, []).append(trial)
            if each_run:
                print_runs(trial)
    if kinds:
        print_summary(kinds, examiner.limit)
    return sound
