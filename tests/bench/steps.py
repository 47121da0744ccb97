"""Adds up the steps that `upc -v` prints into stages."""

import re
from dataclasses import dataclass, replace

from process import BenchError

STAGES = ["build", "minimise", "UP-criterion", "msd criterion", "parameters or reason"]
MINIMISATION = "minimisation"
STEP = re.compile(r"^ *(\d+) states +([\d.]+) ms  (?:(lsd|msd)  )?(.*)$", re.MULTILINE)


@dataclass(frozen=True)
class Point:
    """The size of the minimal automaton, and the seconds of its stages."""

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


def lane(steps: list[Step], order: str, states: int) -> list[Step]:
    """The steps that built the result.

    The two orders race. The one asked for counts, unless only the other reached the result.
    """
    own = [step for step in steps if step.order == order and step.what != MINIMISATION]
    detour = [step for step in steps if step.what == "change of order"]
    if detour and not (own and own[-1].states == states):
        return [step for step in steps if step.order not in (order, "")] + detour
    return [step for step in steps if step.order == order or step.what == "read the automaton"]


def tag_minimisations(steps: list[Step]) -> list[Step]:
    """Gives each minimisation the order of the next step that is long enough to enclose it."""
    tagged = []
    for i, step in enumerate(steps):
        if step.what == MINIMISATION:
            later = (other for other in steps[i + 1 :] if other.what != MINIMISATION)
            around = (other for other in later if other.seconds >= step.seconds)
            step = replace(step, order=next(around, step).order)
        tagged.append(step)
    return tagged


def read_point(log: str, order: str, states: int) -> Point:
    """A change of order runs a criterion of its own, so the last one is the result's."""
    steps = [Step(int(n), float(ms) / 1e3, tag, what) for n, ms, tag, what in STEP.findall(log)]
    criteria = [step for step in steps if step.what.endswith("criterion")]
    if not criteria or steps[-1].what not in ("parameters", "reason"):
        raise BenchError(f"the steps do not end with a verdict:\n{log[-500:]}")
    building = lane(tag_minimisations(steps), order, states)
    minimise = sum(step.seconds for step in building if step.what == MINIMISATION)
    with_minimise = sum(step.seconds for step in building if step.what != MINIMISATION)
    seconds = {
        "build": with_minimise - minimise,
        "minimise": minimise,
        criteria[-1].what: criteria[-1].seconds,
        "parameters or reason": steps[-1].seconds,
    }
    return Point(states, seconds)
