"""Runs the tests that Walnut records, from a checkout of it, and compares upc's results.

usage: recorded.py UPC CHECKOUT

A test is right if upc's automaton has the recorded tapes and the recorded output, or lack of one,
on every word, and the recorded matrices; or if both report an error. It is refused if only upc
reports one, and otherwise wrong. Then each file of the checkout's Command Files is run.
"""

import itertools
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

LEAST_RIGHT = 600
LITERAL = r'"(?:[^"\\]|\\.)*"'
Letter = tuple[int, ...]
Report = dict[str, Any]


@dataclass
class Automaton:
    tapes: list[str]
    outputs: dict[int, int]  # the initial state is first
    moves: dict[int, dict[Letter, int]]


def alphabet_size(tape: str) -> int:
    return int(tape.rsplit("_", 1)[1]) if tape[-1].isdigit() else 2


def read_automaton(path: Path) -> Automaton:
    lines = [line.strip() for line in path.read_text(encoding="utf-8").splitlines()]
    header, *body = [line for line in lines if line and not line.startswith("#")]
    tapes = [tape.replace(" ", "") for tape in re.findall(r"\{.*?\}|\w+", header)]
    automaton = Automaton(tapes, {}, {})
    state = 0
    for line in body:
        letters, arrow, target = line.partition("->")
        if not arrow:
            state, output = map(int, line.split())
            automaton.outputs[state], automaton.moves[state] = output, {}
            continue
        choices = [
            range(alphabet_size(tape)) if letter == "*" else [int(letter)]
            for tape, letter in zip(tapes, letters.split())
        ]
        automaton.moves[state].update(dict.fromkeys(itertools.product(*choices), int(target)))
    return automaton


def same_outputs(left: Automaton, right: Automaton, missing: int | None) -> bool:
    """`missing` is the output after a missing move."""
    pairs: list[tuple[int, int]] = [(next(iter(left.outputs), -1), next(iter(right.outputs), -1))]
    seen = set(pairs)
    for p, q in pairs:
        if left.outputs.get(p, missing) != right.outputs.get(q, missing):
            return False
        rows = left.moves.get(p, {}), right.moves.get(q, {})
        for letter in rows[0].keys() | rows[1].keys():
            pair = rows[0].get(letter, -1), rows[1].get(letter, -1)
            if pair not in seen:
                seen.add(pair)
                pairs.append(pair)
    return True


def on_spellings(automaton: Automaton, spellings: Automaton) -> Automaton:
    result = Automaton(automaton.tapes, {}, {})
    states = [(0,) * (1 + len(automaton.tapes))]
    for number, (own, *tracks) in enumerate(states):
        result.outputs[number] = automaton.outputs[own] * all(spellings.outputs[q] for q in tracks)
        result.moves[number] = {}
        for letter, target in automaton.moves[own].items():
            state = (target, *(spellings.moves[q].get((a,), -1) for q, a in zip(tracks, letter)))
            if -1 not in state:
                states += [state] * (state not in states)
                result.moves[number][letter] = states.index(state)
    return result


def matrices(path: Path) -> str:
    return re.sub(r"#.*|\s", "", path.read_text(encoding="utf-8"))


def difference(command: str, recorded: Path, results: Path) -> str:
    """What differs, or the empty string."""
    word, name = re.findall(r"\w+", re.sub(r"^\[.*?\]", "", command))[:2]
    if word in ("describe", "export"):
        return ""
    theirs = read_automaton(recorded)
    ours = read_automaton(results / (f"msd_{name}_addition.txt" if word == "ost" else f"{name}.txt"))
    if word == "ost":
        spellings = read_automaton(recorded.with_name(recorded.name.replace("automaton", "automaton_repr")))
        theirs = on_spellings(theirs, spellings)
        if not same_outputs(spellings, read_automaton(results / f"msd_{name}.txt"), 0):
            return "the spellings differ"
    if ours.tapes != theirs.tapes:
        return f"it reads {' '.join(ours.tapes)}, not {' '.join(theirs.tapes)}"
    is_word = word in ("combine", "transduce", "minimize", "promote", "image") or (
        word in ("reverse", "alphabet", "convert") and "$" not in command
    )
    if not same_outputs(ours, theirs, None if is_word else 0):
        return "the automata differ"
    maple = recorded.with_suffix(".mpl")
    if maple.exists() and matrices(maple) != matrices(results / f"{name}.mpl"):
        return "the matrices differ"
    return ""


def judge(command: str, reports: list[Report], recorded: Path, results: Path) -> tuple[str, str]:
    error = next((report["error"] for report in reports if "error" in report), None)
    if recorded.exists():
        fault = error or difference(command, recorded, results)
        return ("refused" if error else "wrong" if fault else "right"), fault
    if error:
        return "right", ""
    if command.startswith("["):
        return "accepted", "Walnut takes a hint only before a command that ends with ::"
    return "wrong", "Walnut reports an error"


def java_strings(text: str) -> list[str]:
    joined = re.sub(r'"\s*\+\s*\n\s*"', "", text)
    return [json.loads(literal, strict=False) for literal in re.findall(LITERAL, joined)]


def with_distinct_names(commands: list[str]) -> list[str]:
    """A result's file must not be replaced by that of a later test with the same name."""
    heads = [command.split()[:2] for command in commands]
    return [
        re.sub(r"^eval \w+", rf"\g<0>_{number}", command) if heads[number] in heads[number + 1 :] else command
        for number, command in enumerate(commands)
    ]


def run(upc: Path, *arguments: str | Path) -> list[Report]:
    done = subprocess.run([upc, "--json", *arguments], capture_output=True, text=True, check=False)
    return list(json.loads(done.stdout)["commands"])


def run_recorded(upc: Path, checkout: Path, folder: Path) -> Counter[str]:
    """Each command is loaded from a file of its own, so that one with no end takes in no other."""
    java = (checkout / "src/test/java/Main/IntegrationTest.java").read_text(encoding="utf-8")
    data = checkout / "src/test/resources/integrationTests"
    for part in ("Global", "Session"):
        shutil.copytree(data / part, folder, dirs_exist_ok=True)
    script = java_strings(java[java.index("new Prover();") : java.index("integTests.size()")])
    added = re.findall(rf"^\s*L\.add\(((?:{LITERAL}|[\s+])+)\)", java, re.MULTILINE)
    commands = ["".join(java_strings(text)) for text in added]
    commands = with_distinct_names(commands)
    for number, command in enumerate(commands):
        (folder / f"recorded{number}.txt").write_text(command, encoding="utf-8")
        script += ['eval next_test "0=0";', f"load recorded{number}.txt;"]
    (folder / "all.txt").write_text("\n".join(script), encoding="utf-8")
    groups: list[list[Report]] = [[]]
    for report in run(upc, folder / "all.txt", "--results", folder / "results"):
        if report["name"] == "next_test":
            groups.append([])
        else:
            groups[-1].append(report)
    tally: Counter[str] = Counter()
    for number, (command, reports) in enumerate(zip(commands, groups[1:], strict=True)):
        verdict, why = judge(command, reports, data / f"automaton{number}.txt", folder / "results")
        tally[verdict] += 1
        if verdict != "right":
            print(f"{number}: {verdict}: {why}\n    {command[:150]}")
    return tally


def run_command_files(upc: Path, checkout: Path) -> None:
    for path in sorted((checkout / "Command Files").glob("*.txt")):
        reports = run(upc, path)
        errors = [report for report in reports if "error" in report]
        print(f"{path.name}: {len(reports) - len(errors)} results, {len(errors)} errors")
        for report in errors:
            print(f"    {report['name']}: {report['error']}")


def main() -> int:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    upc, checkout = (Path(argument).resolve() for argument in sys.argv[1:])
    with tempfile.TemporaryDirectory() as folder:
        tally = run_recorded(upc, checkout, Path(folder))
    print(", ".join(f"{tally[kind]} {kind}" for kind in ("right", "accepted", "refused", "wrong")), flush=True)
    run_command_files(upc, checkout)
    return int(tally["wrong"] > 0 or tally["right"] < LEAST_RIGHT)


if __name__ == "__main__":
    sys.exit(main())
