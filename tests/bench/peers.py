"""Runs each job on upc and its peers, checks the answers, and prints the table."""

import sys
from dataclasses import dataclass
from pathlib import Path

from jobs import JOBS, Job
from process import BenchError, measure
from sides import Side, Tools

HEADER = """\
| job | answer | upc | peer | ratio | target | result | upc's memory | peer's memory |
|---|---|--:|--:|--:|---|---|--:|--:|"""


@dataclass(frozen=True)
class Result:
    tool: str
    seconds: float
    peak_bytes: int
    answer: str


class Results:
    """Measures each command once, however many jobs share it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.known: dict[tuple[str, ...], Result] = {}

    def of(self, side: Side) -> Result:
        if side.command not in self.known:
            found = measure(side.command, self.folder)
            answer = side.answer(found.output)
            self.known[side.command] = Result(side.tool, found.seconds, found.peak_bytes, answer)
        return self.known[side.command]


def check_answers(job: Job, ours: Result, theirs: list[Result]) -> None:
    for peer in theirs:
        if (ours.answer, peer.answer) != (job.answers or (peer.answer, peer.answer)):
            raise BenchError(f"upc answers {ours.answer}, and {peer.tool} {peer.answer}")


def figure(value: float) -> str:
    return f"{value:.0f}" if value >= 100 else f"{value:.3g}"


def duration(seconds: float) -> str:
    return f"{figure(seconds)} s" if seconds >= 1 else f"{figure(seconds * 1e3)} ms"


def memory(result: Result) -> str:
    return f"{figure(result.peak_bytes / 2**20)} MiB"


def cells(job: Job, ours: Result, theirs: list[Result]) -> list[str]:
    fastest = min(theirs, key=lambda peer: peer.seconds)
    ratio = fastest.seconds / ours.seconds
    target = f"{job.speedup:g}" if job.speedup >= 1 else f"1/{1 / job.speedup:g}"
    our_memory = memory(ours)
    misses = ["time"] if ratio < job.speedup else []
    if job.no_more_memory:
        target += ", no more memory"
        if ours.peak_bytes > fastest.peak_bytes:
            misses.append("memory")
    if job.bytes_per_state:
        per_state = ours.peak_bytes / int(ours.answer.split()[0])
        target += f", {job.bytes_per_state} B a state"
        our_memory += f", {per_state:.0f} B a state"
        if per_state > job.bytes_per_state:
            misses.append("memory")
    return [
        ours.answer,
        duration(ours.seconds),
        ", ".join(f"{peer.tool} {duration(peer.seconds)}" for peer in theirs),
        figure(ratio),
        target,
        f"missed ({', '.join(misses)})" if misses else "met",
        our_memory,
        ", ".join(memory(peer) for peer in theirs),
    ]


def compare(upc: str, folder: Path, word: str) -> bool:
    """Whether every job ran and its answers agreed. A missed target is only printed."""
    tools, results = Tools(upc, folder), Results(folder)
    sound = True
    print("Median wall times. The ratio is the fastest peer's time over upc's.\n")
    print(HEADER, flush=True)
    for job in JOBS:
        if word not in job.title:
            continue
        try:
            our_side, their_sides = job.prepare(tools)
            ours, theirs = results.of(our_side), [results.of(side) for side in their_sides]
            check_answers(job, ours, theirs)
            row = cells(job, ours, theirs)
        except BenchError as error:
            print(f"bench: {job.title}: {error}", file=sys.stderr)
            row = ["", "", "", "", "", "FAILED", "", ""]
            sound = False
        print("| " + " | ".join([job.title, *row]) + " |", flush=True)
    return sound
