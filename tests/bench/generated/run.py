#!/usr/bin/env python3
"""Times the C that upc generates against what a programmer would write.

Usage: run.py PATH_TO_UPC [WORD]. Prints a Markdown table; WORD keeps the rows that hold it.
Needs cc and re2c. Both sides of a row are built with -O2 into one program and take turns.
Inputs are random unless a row lists them. The ratio is the rival's time over upc's.
"""

import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
LONG = 16_000_000
LEAP = "n % 4 == 0 and (n % 100 != 0 or n % 400 == 0)"
LEAP_BY_HAND = "n % 4 == 0 && (n % 100 != 0 || n % 400 == 0)"
ODD_BITS = "/0*1(0*10*1)*0*/"
PATTERN = "/.*77.*3/"


@dataclass(frozen=True)
class Row:
    """One comparison. `macros` configure driver.c.in; `target` is the least ratio wanted."""

    function: str
    specification: str
    base: int
    inputs: str
    rival: str
    target: float
    macros: dict[str, object]
    order: str = "msd"


def match_long(specification: str, base: int) -> Row:
    macros: dict[str, object] = {"SHORTEST": LONG, "LONGEST": LONG}
    return Row("match", specification, base, "16 million digits", "plain loop", 3, macros)


def match_re2c() -> Row:
    macros: dict[str, object] = {"SHORTEST": LONG, "LONGEST": LONG, "RE2C": 1}
    return Row("match", PATTERN, 10, "16 million digits", "re2c", 2, macros)


def match_short(specification: str, shortest: int, longest: int) -> Row:
    inputs = f"{shortest} to {longest} digits" if shortest < longest else f"{longest} digits"
    macros: dict[str, object] = {"SHORTEST": shortest, "LONGEST": longest}
    return Row("match", specification, 10, inputs, "plain loop", 1, macros)


def contains_periodic(specification: str, by_hand: str, bits: int = 64) -> Row:
    inputs = f"{bits} bits" if bits else "0, 1, 2, ..."
    macros: dict[str, object] = {"BITS": bits, "BY_HAND": by_hand}
    return Row("contains", specification, 10, inputs, "`%` by hand", 1 / 1.25, macros)


def contains_other(specification: str, base: int, bits: int, order: str = "msd") -> Row:
    macros: dict[str, object] = {"BITS": bits}
    return Row("contains", specification, base, f"{bits} bits", "plain loop", 2, macros, order)


ROWS = [
    match_long("n % 97 == 1", 10),
    match_long(ODD_BITS, 2),
    match_re2c(),
    *(
        match_short(specification, shortest, longest)
        for specification in ("n % 97 == 1", PATTERN)
        for shortest, longest in ((2, 2), (4, 4), (8, 8), (1, 20))
    ),
    contains_periodic("n % 97 == 1", "n % 97 == 1"),
    contains_periodic(LEAP, LEAP_BY_HAND),
    contains_periodic(LEAP, LEAP_BY_HAND, bits=0),
    contains_periodic("n % 12 == 5 and n >= 17", "n % 12 == 5 && n >= 17"),
    contains_periodic("n % 3 == 0 or n % 5 == 0", "n % 3 == 0 || n % 5 == 0"),
    contains_periodic("n % 1000 == 0 or n % 1001 == 0", "n % 1000 == 0 || n % 1001 == 0"),
    contains_other(PATTERN, 10, 64),
    contains_other(PATTERN, 10, 64, "lsd"),
    contains_other(PATTERN, 10, 16),
    contains_other(ODD_BITS, 2, 64),
    contains_other("/.*c0.*f/", 16, 64),
    contains_other("/.*<7>.*1/", 256, 64),
    contains_other("/.*7.*/ & { n : n % 97 == 1 }", 10, 64),
    contains_other("/.*7.*/ & { n : n % 997 == 1 }", 10, 64),
]


def run(folder: Path, *command: object) -> str:
    words = [str(word) for word in command]
    return subprocess.run(words, cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout


def measure(upc: Path, row: Row, folder: Path) -> tuple[float, float]:
    """The median nanoseconds of upc's code and of its rival. The driver fails if they disagree."""
    generate = [upc, "-q", "-b", row.base, "--order", row.order, "-e", row.specification]
    run(folder, *generate, "-o", "fast.h")
    run(folder, *generate, "-o", "plain.h", "--small")
    if "RE2C" in row.macros:
        run(folder, "re2c", "-o", "scanner.h", HERE / "scanner.re")
    macros = [f"-D{name}={value}" for name, value in row.macros.items()]
    run(folder, "cc", "-O2", "-I.", *macros, "-x", "c", HERE / "driver.c.in", "-o", "driver")
    rounds = [line.split() for line in run(folder, "./driver").splitlines()]
    ours, theirs = (statistics.median(map(float, side)) for side in zip(*rounds))
    return ours, theirs


def table_line(row: Row, ours: float, theirs: float) -> str:
    unit = "digit" if row.macros.get("LONGEST") == LONG else "call"
    ratio = theirs / ours
    cells = [
        f"`{row.function}`",
        "`" + row.specification.replace("|", "\\|") + "`",
        f"{row.base} {row.order}",
        row.inputs,
        row.rival,
        f"{ours:.2f}",
        f"{theirs:.2f}",
        f"ns/{unit}",
        f"{ratio:.2f}",
        f"{row.target:g}" + ("" if ratio >= row.target else " (missed)"),
    ]
    return "| " + " | ".join(cells) + " |"


def main() -> None:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    upc = Path(sys.argv[1]).resolve()
    word = sys.argv[2] if len(sys.argv) == 3 else ""
    print("| function | set | base | input | against | upc | other | unit | ratio | target |")
    print("|---|---|---|---|---|--:|--:|---|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        for row in ROWS:
            if word in f"{row.function} {row.specification} {row.inputs} {row.rival}":
                print(table_line(row, *measure(upc, row, Path(folder))), flush=True)


if __name__ == "__main__":
    main()
