"""How to run upc and each peer, and how to read an answer from it.

Answers are short phrases, so that those of different tools can be compared and printed.
"""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import ws1s
from process import BenchError, run

Report = dict[str, Any]


@dataclass(frozen=True)
class Side:
    """`command` is timed. `answer` is given its output, and may run more, which is not timed."""

    tool: str
    command: tuple[str, ...]
    answer: Callable[[str], str]


def find(pattern: str, output: str) -> str:
    """The last match."""
    matches = re.findall(pattern, output)
    if not matches:
        raise BenchError(f"expected /{pattern}/ in: {output[-500:]}")
    return str(matches[-1])


def states(count: int | str) -> str:
    return f"{count} states"


def report_states(report: Report) -> str:
    return states(report["states"])


def report_members(report: Report) -> str:
    return ", ".join(report["members"])


def report_truth(report: Report) -> str:
    return "true" if report["assertions_held"] == report["assertions"] > 0 else "false"


@dataclass(frozen=True)
class Tools:
    """Makes the sides. They run in `folder`, which holds their inputs."""

    upc_path: str
    folder: Path

    def upc(self, read: Callable[[Report], str], *arguments: str) -> Side:
        command = (self.upc_path, *arguments)

        def answer(_: str) -> str:
            return read(json.loads(run([*command, "--json"], self.folder).stdout))

        return Side("upc", command, answer)

    def upc_file(self, read: Callable[[Report], str], name: str, text: str) -> Side:
        (self.folder / f"{name}.up").write_text("base 2;\n" + text)
        return self.upc(read, f"{name}.up")

    def mona_command(self, name: str, text: str) -> tuple[str, ...]:
        (self.folder / f"{name}.mona").write_text(ws1s.PRELUDE + text)
        return ("mona", "-q", f"{name}.mona")

    def mona_truth(self, name: str, text: str) -> Side:
        def answer(output: str) -> str:
            return "true" if find(r"Formula is (\w+)", output) == "valid" else "false"

        return Side("MONA", self.mona_command(name, text), answer)

    def mona_example(self, name: str, text: str) -> Side:
        """The answer is the value of the free variable N."""

        def answer(output: str) -> str:
            bits = find(r"(?s)A satisfying example.*N = \{([\d,]+)\}", output)
            return str(sum(1 << int(bit) for bit in bits.split(",")))

        return Side("MONA", self.mona_command(name, text), answer)

    def mona_states(self, name: str, text: str) -> Side:
        """MONA's automaton has one more state, which reads the Boolean variables."""
        mona, *arguments = self.mona_command(name, text)

        def answer(_: str) -> str:
            listing = run([mona, "-n", "-u", "-w", *arguments], self.folder).stdout
            return states(int(find(r"Automaton has (\d+) states", listing)) - 1)

        return Side("MONA", (mona, "-n", *arguments), answer)

    @staticmethod
    def foma(*commands: str) -> Side:
        """foma and OpenFst do not count a sink, so their jobs have none."""
        options = [word for command in commands for word in ("-e", command)]
        command = ("foma", *options, "-s")
        return Side("foma", command, lambda output: states(find(r"(\d+) states", output)))

    def openfst(self, name: str) -> Side:
        pipeline = (
            f"fstcompile --acceptor --keep_state_numbering {name}.openfst"
            f" | fstminimize - {name}.fst"
        )

        def answer(_: str) -> str:
            facts = run(["fstinfo", f"{name}.fst"], self.folder).stdout
            return states(find(r"# of states +(\d+)", facts))

        return Side("OpenFst", ("sh", "-c", pipeline), answer)

    def floor(self, period: int, residue: int) -> Side:
        source = Path(__file__).resolve().with_name("floor.c")
        run(["cc", "-std=c11", "-O2", "-o", "floor", str(source)], self.folder)
        return Side("floor", ("./floor", str(period), str(residue)), str.strip)
