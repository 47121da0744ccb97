"""Measures the time per state of each stage as the automata grow, and prints the table."""

import json
import statistics
import sys
import time
from pathlib import Path

import plot
from families import FAMILIES, Family
from process import BenchError, TooSlow, run
from steps import STAGES, Point, read_point

EXPONENTS = [3, 4, 5, 6, 7]
LARGEST_TABLE_BYTES = 2 * 10**9
BYTES_PER_MOVE = 4
LONGEST_RUN_SECONDS = 20
SECONDS_PER_POINT = 0.3
MOST_RUNS = 7


def measure_point(upc: str, family: Family, size: int, folder: Path) -> Point:
    """The median of each stage, over as many runs as there is time for."""
    options = ["-v", "--json", "-b", str(family.base), "--order", family.order]
    command = [upc, *options, *family.source(size, folder)]
    points: list[Point] = []
    start = time.perf_counter()
    while not points or (
        len(points) < MOST_RUNS and time.perf_counter() - start < SECONDS_PER_POINT
    ):
        done = run(command, folder, LONGEST_RUN_SECONDS)
        report = json.loads(done.stdout)
        if report["periodic"] != family.periodic:
            raise BenchError(f"wrong verdict at {size} states: periodic is {report['periodic']}")
        if not size / 2 <= report["states"] <= size * 2:
            raise BenchError(f"{report['states']} states, where about {size} are due")
        points.append(read_point(done.stderr, family.order, report["states"]))
    medians = {
        stage: statistics.median(point.seconds.get(stage, 0) for point in points)
        for stage in STAGES
    }
    return Point(points[0].states, {stage: value for stage, value in medians.items() if value > 0})


def cell(points: list[Point], stage: str) -> str:
    def figure(point: Point) -> str:
        if stage not in point.seconds:
            return "-"
        value = point.nanoseconds_per_state(stage)
        return f"{value:.0f}" if value >= 10 else f"{value:.2g}" if value >= 0.1 else "<0.1"

    return " / ".join(map(figure, points)) if any(stage in p.seconds for p in points) else ""


def study(upc: str, folder: Path, word: str, largest: int, plot_path: Path) -> bool:
    """Whether every run gave the right verdict. A family ends early where it grows too costly."""
    exponents = [exponent for exponent in EXPONENTS if exponent <= largest]
    curves: dict[str, list[Point]] = {}
    sound = True
    print(f"Nanoseconds per state, at about {' / '.join(f'10^{e}' for e in exponents)} states.\n")
    print(f"| family | periodic | {' | '.join(STAGES)} | ended by |")
    print("|---" * (len(STAGES) + 3) + "|", flush=True)
    for family in FAMILIES:
        if word not in family.title:
            continue
        points = curves[family.title] = []
        ending = ""
        try:
            for exponent in exponents:
                if 10**exponent * family.base * BYTES_PER_MOVE > LARGEST_TABLE_BYTES:
                    ending = "table size"
                    break
                points.append(measure_point(upc, family, 10**exponent, folder))
        except TooSlow:
            ending = f"over {LONGEST_RUN_SECONDS} s"
        except BenchError as error:
            print(f"bench: {family.title}: {error}", file=sys.stderr)
            ending, sound = "FAILED", False
        row = [family.title, "yes" if family.periodic else "no"]
        row += [*(cell(points, stage) for stage in STAGES), ending]
        print("| " + " | ".join(row) + " |", flush=True)
    if any(curves.values()):
        plot_path.parent.mkdir(parents=True, exist_ok=True)
        plot_path.write_text(plot.draw(curves, exponents), encoding="utf-8")
        print(f"\nThe plot is in {plot_path}.")
    return sound
