"""Runs whole processes, and measures their time and peak memory."""

import json
import shlex
import statistics
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

SECONDS_PER_COMMAND = 1.0
FEWEST_RUNS = 5
MOST_RUNS = 100
SLOW_SECONDS = 1.0
VERY_SLOW_SECONDS = 5.0
BRIEF_SECONDS = 0.2
BRIEF_RUNS = 3
TIMED_OUT = 124  # the exit status of timeout(1)


class BenchError(Exception):
    """A command failed, or said something unexpected."""


class TooSlow(BenchError):
    """A command passed its time limit."""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    peak_bytes: int
    output: str


@dataclass(frozen=True)
class Attempt(Measurement):
    """`status` is None if the time ran out."""

    status: int | None
    errors: str


def run(
    command: Sequence[str], folder: Path, limit: float | None = None
) -> subprocess.CompletedProcess[str]:
    try:
        done = subprocess.run(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=limit,
            check=False,
        )
    except subprocess.TimeoutExpired as error:
        raise TooSlow(f"{shlex.join(command)}: no answer in {limit:g} s") from error
    except OSError as error:
        raise BenchError(f"cannot run {command[0]}: {error.strerror}") from error
    if done.returncode != 0:
        said = (done.stderr or done.stdout)[-500:]
        raise BenchError(f"{shlex.join(command)}: exit status {done.returncode}\n{said}")
    return done


def wall_times(command: Sequence[str], folder: Path, runs: int, *more: str) -> list[float]:
    timings = folder / "timings.json"
    options = ["--shell=none", f"--runs={runs}", f"--export-json={timings}"]
    run(["hyperfine", *options, *more, shlex.join(command)], folder)
    return list(json.loads(timings.read_text())["results"][0]["times"])


def measure(command: Sequence[str], folder: Path) -> Measurement:
    """A first run warms the caches and gives output and memory; hyperfine then takes the times.

    The first run of a slow command counts too. The memory comes from GNU time, because a child
    of Python inherits Python's own peak.
    """
    peak = folder / "peak.out"
    start = time.perf_counter()
    output = run(["time", "--format=%M", f"--output={peak}", *command], folder).stdout
    first = time.perf_counter() - start
    if first < SLOW_SECONDS:
        runs = min(max(int(SECONDS_PER_COMMAND / first), FEWEST_RUNS), MOST_RUNS)
        times = wall_times(command, folder, runs)
    else:
        times = [first, *wall_times(command, folder, 2 if first < VERY_SLOW_SECONDS else 1)]
    return Measurement(statistics.median_low(times), int(peak.read_text()) * 1024, output)


def attempt(command: Sequence[str], folder: Path, limit: float) -> Attempt:
    """Like measure(), for a command that may fail or not end. Only a brief one is run again."""
    peak = folder / "peak.out"
    watched = ["time", "--quiet", "--format=%M", f"--output={peak}", "timeout", str(limit)]
    start = time.perf_counter()
    done = subprocess.run(
        [*watched, *command],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        check=False,
    )
    seconds = time.perf_counter() - start
    status = None if done.returncode == TIMED_OUT else done.returncode
    if status is not None and seconds < BRIEF_SECONDS:
        seconds = statistics.median(wall_times(command, folder, BRIEF_RUNS, "--ignore-failure"))
    return Attempt(seconds, int(peak.read_text()) * 1024, done.stdout, status, done.stderr)
