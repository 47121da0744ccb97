"""Adds up the steps that `upc -v` prints into stages."""

import re
from collections import defaultdict
from dataclasses import dataclass

from process import BenchError

STAGES = ["build", "minimise", "UP-criterion", "msd criterion", "parameters or reason"]
STEP = re.compile(r"^ *(\d+) states +([\d.]+) ms  (?:(lsd|msd)  )?(.*)$", re.MULTILINE)


@dataclass(frozen=True)
class Point:
    """The size of the minimal automaton, and the seconds of each stage that ran."""

    states: int
    seconds: dict[str, float]

    def nanoseconds_per_state(self, stage: str) -> float:
        return self.seconds[stage] * 1e9 / self.states


@dataclass(frozen=True)
class Step:
    states: int
    seconds: float
    order: str
    what: str


def winning_steps(steps: list[Step], order: str, states: int) -> list[Step]:
    """The two orders race. The one asked for counts, unless only the other reached the result."""
    built = [step for step in steps if step.order == order and step.what != "minimisation"]
    detour = any(step.what == "change of order" for step in steps)
    if detour and not (built and built[-1].states == states):
        return [step for step in steps if step.order != order]
    return [step for step in steps if step.order in (order, "") and step.what != "change of order"]


def tag_minimisations(steps: list[Step]) -> list[Step]:
    """A minimisation that names no order has that of the next step long enough to enclose it."""
    tagged = []
    for i, step in enumerate(steps):
        if step.what != "minimisation":
            tagged.append(step)
            continue
        for later in steps[i + 1 :]:
            encloses = later.what != "minimisation" and later.seconds >= step.seconds
            if encloses and step.order in (later.order, ""):
                tagged.append(Step(step.states, step.seconds, later.order, step.what))
                break
    return tagged


def read_point(log: str, order: str, states: int) -> Point:
    steps = [Step(int(n), float(ms) / 1e3, tag, what) for n, ms, tag, what in STEP.findall(log)]
    if not any(step.what in STAGES for step in steps):
        raise BenchError(f"no criterion among the steps:\n{log[-500:]}")
    seconds: dict[str, float] = defaultdict(float)
    for step in winning_steps(tag_minimisations(steps), order, states):
        if step.what == "minimisation":
            seconds["minimise"] += step.seconds
            seconds["build"] -= step.seconds
        elif step.what in ("parameters", "reason"):
            seconds["parameters or reason"] += step.seconds
        else:
            seconds[step.what if step.what in STAGES else "build"] += step.seconds
    return Point(states, dict(seconds))
