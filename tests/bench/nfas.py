"""Determinises the NFAs of a folder, beside plain subsets and any published figures.

It is meant for systems/walnut in github.com/jn1z/OTF_benchmarks, the NFAs from real proofs that go
with Nicol and Frohme, "Deconstructing Subset Construction" (TACAS 2026). Their times and sizes are
read from the folder `data` of that repository.
"""

import csv
import statistics
from dataclasses import dataclass
from pathlib import Path

from peers import duration, figure
from process import Attempt, BenchError, attempt

MOST_LETTERS = 256
MOST_BYTES = 2 * 10**9
CONTEST_PATIENCE = 10  # times the limit of plain subsets
OUT_OF_MEMORY = 3
HEADER = """\
| NFA | states | letters | result | upc | memory | plain subsets | published best | ratio |
|---|--:|--:|--:|--:|--:|--:|--:|--:|"""


@dataclass(frozen=True, order=True)
class Published:
    seconds: float
    states: int


def read_published(folder: Path) -> dict[str, Published]:
    """The best time for each NFA over all methods and runs."""
    data = folder.resolve().parent.parent / "data"
    best: dict[str, Published] = {}
    for path in [*data.glob("benchmark_walnut_*.csv"), *data.glob("walnut-*/*.csv")]:
        for row in csv.DictReader(path.read_text().splitlines()):
            size = row["size_sc2_min"] or row["size_sc1_min"]
            if size and not row["cancel"] and row["time_total"]:
                name = Path(row["name"]).stem
                found = Published(int(row["time_total"]) / 1e9, int(size))
                best[name] = min(best.get(name, found), found)
    return best


def shape_of(path: Path) -> tuple[int, int]:
    """The numbers of states and of letters."""
    states: set[str] = set()
    letters = 0
    for line in path.read_text().splitlines():
        letter, _, ends = line.partition(",")
        if ends:
            states.update(ends.split("->"))
            letters = max(letters, int(letter) + 1 if letter.isdigit() else 0)
    return len(states), letters


def outcome(run: Attempt) -> tuple[int, float] | None:
    """The states and the seconds; None if it ran out of time or memory."""
    if run.status in (None, OUT_OF_MEMORY):
        return None
    if run.status != 0:
        raise BenchError(run.errors.strip())
    states, seconds = run.output.split()
    return int(states), float(seconds)


def timing(run: Attempt, limit: float) -> str:
    found = outcome(run)
    if found:
        return duration(found[1])
    return f"over {limit:g} s" if run.status is None else "over 2 GB"


@dataclass
class Survey:
    driver: Path
    scratch: Path
    limit: float
    published: dict[str, Published]

    def run(self, method: str, path: Path, limit: float) -> Attempt:
        command = [str(self.driver), method, str(MOST_BYTES), str(path.resolve())]
        return attempt(command, self.scratch, limit)

    def row(self, path: Path, states: int, letters: int) -> float | None:
        """Prints it, and gives the published time over upc's if there are both."""
        patience = CONTEST_PATIENCE * self.limit
        ours, plain = self.run("contest", path, patience), self.run("plain", path, self.limit)
        found, theirs = outcome(ours), self.published.get(path.stem)
        sizes = {result[0] for result in (found, outcome(plain)) if result}
        if len(sizes | ({theirs.states} if theirs else set())) > 1:
            raise BenchError(f"{path.name}: upc finds {sorted(sizes)} states, and {theirs}")
        ratio = theirs.seconds / found[1] if theirs and found else None
        cells = [
            *(path.stem, str(states), str(letters), str(found[0]) if found else "none"),
            *(timing(ours, patience), f"{figure(ours.peak_bytes / 2**20)} MiB"),
            timing(plain, self.limit),
            duration(theirs.seconds) if theirs else "none",
            figure(ratio) if ratio else "",
        ]
        print(f"| {' | '.join(cells)} |", flush=True)
        return ratio


def survey(upc: str, scratch: Path, only: str, folder: Path | None, limit: float) -> bool:
    if not folder:
        print("Name a folder of .ba files with --nfas.")
        return True
    paths = [path for path in sorted(folder.glob("*.ba")) if only in path.stem]
    driver = Path(upc).parent / "tests" / "bench_determinize"
    if not paths or not driver.is_file():
        raise BenchError(f"{driver} is not built" if paths else f"no .ba file in {folder} fits")
    bench = Survey(driver, scratch, limit, read_published(folder))
    ratios: dict[str, float | None] = {}
    wide: list[str] = []
    print(HEADER)
    for path in paths:
        states, letters = shape_of(path)
        if letters > MOST_LETTERS:
            wide.append(path.stem)
        else:
            ratios[path.stem] = bench.row(path, states, letters)
    known = [ratio for ratio in ratios.values() if ratio]
    if known:
        missed = [name for name in ratios if name in bench.published and (ratios[name] or 0) < 1]
        print(f"\nThe geometric mean of {len(known)} ratios:", end=" ")
        print(f"{figure(statistics.geometric_mean(known))}.")
        print(f"Slower than published, or unfinished: {', '.join(missed) or 'none'}.")
    if wide:
        print(f"Left out, with over {MOST_LETTERS} letters: {', '.join(wide)}.")
    return True
