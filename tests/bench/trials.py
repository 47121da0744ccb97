"""Puts a question to upc, in each spelling and base, and to z3, and checks the answers."""

import json
import random
import re
import shlex
from dataclasses import dataclass, replace
from pathlib import Path

import smt
from process import Attempt, BenchError, attempt
from question import Answer, Question
from sides import Report, find

PROBES = 30
LONGEST_ARGUMENT = 4000
UPC_NO, UPC_LIMIT = 1, 3
SAME_IN_EVERY_BASE = ["periodic", "finite", "period", "threshold", "residue_count", "members"]


@dataclass(frozen=True)
class Run:
    """Without an answer, `states` is from another spelling. z3's runs have no base."""

    question: str
    spelling: str
    base: int | None
    command: list[str]
    attempt: Attempt
    states: int | None = None

    @property
    def outcome(self) -> str:
        """Empty if there was an answer."""
        return {None: "no answer", UPC_LIMIT: "refused"}.get(self.attempt.status, "")


@dataclass(frozen=True)
class Trial:
    """`pair` has upc's run and z3's on one spelling."""

    runs: list[Run]
    pair: tuple[Run, Run] | None
    solutions: int


def probes(answer: Answer) -> list[int]:
    """Numbers of every length, and more of about the bound's."""
    generator = random.Random(answer.bound)
    tops = [min(answer.reach, 10**k) for k in range(1, 31)] + [answer.bound // 10] * PROBES
    return [generator.randrange(top) for top in tops]


def read_report(output: str, answer: Answer) -> Report:
    """Checks what upc printed for --count, --test and --json."""
    lines, brace, rest = output.partition("{")
    report: Report = json.loads(brace + rest)
    count, *tests = lines.split()
    if count != str(answer.count):
        raise BenchError(f"upc counts {count}, and Python {answer.count}")
    if report["members"][: len(answer.first)] != [str(n) for n in answer.first]:
        raise BenchError(f"upc lists {report['members']}, and Python {answer.first}")
    for n, said in zip(probes(answer), tests, strict=True):
        if (said == "yes") != answer.holds(n):
            raise BenchError(f"of {n}, upc says {said} and Python the opposite")
    return report


def check_agreement(reports: list[Report]) -> None:
    for key in SAME_IN_EVERY_BASE:
        if len(values := {str(report.get(key)) for report in reports}) > 1:
            raise BenchError(f"the runs differ in {key}: {sorted(values)}")
    sizes = {(report["base"], report["order"], report["states"]) for report in reports}
    if len(sizes) != len({size[:2] for size in sizes}):
        raise BenchError(f"the spellings differ in their states: {sorted(sizes)}")


@dataclass(frozen=True)
class Examiner:
    upc: str
    folder: Path
    limit: float

    def write(self, name: str, ending: str, text: str) -> str:
        path = self.folder / (re.sub(r"\W+", "_", name) + ending)
        path.write_text(text)
        return path.name

    def ask_upc(
        self, question: Question, spelling: str, base: int, answer: Answer
    ) -> tuple[Run, Report | None]:
        text = question.spellings[spelling]
        long = len(text) > LONGEST_ARGUMENT
        source = [self.write(f"{question.title} {spelling}", ".up", text)] if long else ["-e", text]
        command = [self.upc, "-b", str(base), *source, "--json", "--count", str(answer.bound)]
        tests = [word for n in probes(answer) for word in ("--test", str(n))]
        done = attempt([*command, *tests], self.folder, self.limit)
        run = Run(question.title, spelling, base, command, done)
        try:
            if done.status not in (0, UPC_NO, UPC_LIMIT, None):
                raise BenchError(f"exit status {done.status}\n{done.errors[-500:]}")
            return run, None if run.outcome else read_report(done.output, answer)
        except BenchError as error:
            raise BenchError(f"{shlex.join(command)}: {error}") from error

    def ask_z3(self, question: Question, answer: Answer) -> Run | None:
        """It gets the first spelling that it can read."""
        for spelling, text in question.spellings.items():
            if script := smt.find_a_member(text):
                command = ["z3", self.write(question.title, ".smt2", script)]
                done = attempt(command, self.folder, self.limit)
                if done.status is not None:
                    member = int(find(r"^sat\s+\(\(n (\d+)\)\)", done.output))
                    if member < answer.reach and not answer.holds(member):
                        raise BenchError(f"z3 finds {member}, which Python rejects")
                return Run(question.title, spelling, None, command, done)
        return None

    def examine(self, question: Question) -> Trial:
        answer = question.answer()
        results = [
            self.ask_upc(question, spelling, base, answer)
            for spelling, text in question.spellings.items()
            for base in question.bases(text)
        ]
        reports = [report for _, report in results if report]
        check_agreement(reports)
        states = {report["base"]: report["states"] for report in reports}
        runs = [
            replace(run, states=report["states"] if report else states.get(run.base))
            for run, report in results
        ]
        theirs = self.ask_z3(question, answer)
        if not theirs:
            return Trial(runs, None, answer.count)
        same = [run for run in runs if run.spelling == theirs.spelling]
        ours = next((run for run in same if run.base == 10), same[0])
        return Trial(runs, (ours, theirs), answer.count)
