"""The jobs on which upc is compared with its peers, all in base 2, and their targets."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import automata
import sequences
import ws1s
from sides import Side, Tools, report_members, report_states, report_truth

Sides = tuple[Side, list[Side]]


@dataclass(frozen=True)
class Job:
    """`prepare` writes the inputs and gives upc's side and the peers'.

    `speedup` is the least ratio wanted of the fastest peer's time to upc's. Where the peer cannot
    do the job and is timed on a smaller one, `answers` holds upc's right answer and the peer's.
    """

    title: str
    prepare: Callable[[Tools], Sides]
    speedup: float
    no_more_memory: bool = False
    bytes_per_state: int | None = None
    answers: tuple[str, str] | None = None


def multiples(name: str, formula: str, tools: Tools) -> Sides:
    """MONA always gets the plainest formula for the set."""
    text = ws1s.times(100003) + "var2 N;\nex2 Q: times100003(Q, N);\n"
    upc = tools.upc_file(report_states, name, f"set multiples = {formula};\n")
    return upc, [tools.mona_states("multiples", text)]


def frobenius(a: int, b: int, tools: Tools) -> Sides:
    """MONA always gets 31 and 37: it runs out of memory on 97 and 101."""
    ours = (
        f"set sums = {{ n : exists a, b: n == {a} * a + {b} * b }};\n"
        "set frobenius = { n : n not in sums and forall m: m > n -> m in sums };\n"
    )
    theirs = (
        f"{ws1s.times(31)}{ws1s.times(37)}"
        "pred sum(var2 N) = ex2 X, Y:\n"
        "  (ex2 A: times31(A, X)) & (ex2 B: times37(B, Y)) & plus(X, Y, N);\n"
        "var2 N;\n~sum(N) & all2 M: less(N, M) => sum(M);\n"
    )
    upc = tools.upc_file(report_members, f"frobenius{a}", ours)
    return upc, [tools.mona_example("frobenius31", theirs)]


def periodicity(tools: Tools) -> Sides:
    ours = "assert periodic({ n : exists q: n == 31 * q });\n"
    theirs = (
        f"{ws1s.times(31)}"
        "pred member(var2 N) = ex2 Q: times31(Q, N);\n"
        "ex2 P: P ~= empty & ex2 M: all2 N:\n"
        "  ~less(N, M) => (member(N) <=> ex2 S: plus(N, P, S) & member(S));\n"
    )
    return tools.upc_file(report_truth, "periodic", ours), [tools.mona_truth("periodic", theirs)]


def prove(theorem: sequences.Theorem, tools: Tools) -> Sides:
    name, word = theorem.name, theorem.word
    (tools.folder / f"{name}.txt").write_text(word.walnut)
    ours = f'seq W = load "{name}.txt";\n' + sequences.UPC_SAME + theorem.upc
    theirs = word.mona + sequences.MONA_SAME + theorem.mona
    return tools.upc_file(report_truth, name, ours), [tools.mona_truth(name, theirs)]


def read_file(name: str, make: Callable[[], automata.Automaton], tools: Tools) -> Sides:
    automaton = make()
    automaton.write_walnut(tools.folder / f"{name}.txt")
    automaton.write_att(tools.folder / f"{name}.foma", ("a\ta", "b\tb"))
    automaton.write_att(tools.folder / f"{name}.openfst", ("1", "2"))
    foma = tools.foma(f"read att {name}.foma", "minimize net")
    return tools.upc(report_states, f"{name}.txt"), [foma, tools.openfst(name)]


def pattern(tools: Tools) -> Sides:
    upc = tools.upc(report_states, "-b", "2", "--order", "msd", "-e", "/.*1.{19}/")
    return upc, [tools.foma("regex [a|b]* b [a|b]^19;")]


def congruence(period: int, tools: Tools) -> Sides:
    upc = tools.upc(report_states, "-b", "2", "--order", "lsd", "-e", f"n % {period} == 5")
    return upc, [tools.floor(period, 5)]


SYMBOLIC = "exists q: n == 100003 * q"
PROJECTED = "exists q, r: n == 100003 * q + r and r < 1"

JOBS = [
    Job(f"`{SYMBOLIC}`", partial(multiples, "multiples", SYMBOLIC), 50),
    Job(f"`{PROJECTED}`", partial(multiples, "projected", PROJECTED), 50),
    Job("Frobenius number of 31 and 37", partial(frobenius, 31, 37), 50),
    Job(
        "Frobenius number of 997 and 1009 (MONA: of 31 and 37)",
        partial(frobenius, 997, 1009),
        4,
        answers=(str(997 * 1009 - 997 - 1009), str(31 * 37 - 31 - 37)),
    ),
    Job("are the multiples of 31 periodic?", periodicity, 50),
    *(Job(theorem.title, partial(prove, theorem), 3) for theorem in sequences.THEOREMS),
    Job(
        "file: Pascal automaton, p = 1019, lsd",
        partial(read_file, "pascal", partial(automata.pascal, 1019, 5)),
        3,
        no_more_memory=True,
    ),
    Job(
        "file: random automaton, 10^6 states, msd",
        partial(read_file, "random", partial(automata.random_msd, 10**6)),
        3,
        no_more_memory=True,
    ),
    Job("`/.*1.{19}/`, msd", pattern, 3),
    *(
        Job(f"`n % {period} == 5`, lsd", partial(congruence, period), 1 / 6, bytes_per_state=64)
        for period in (1_000_003, 10_000_019)
    ),
]
