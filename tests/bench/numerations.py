"""Times whole reports in numerations other than the integer bases, and checks each answer."""

import json
from pathlib import Path

from process import BenchError, measure

# The base, the set, the order, and its period, or None if it has none.
JOBS = [
    ("fib", "n % 100 == 7", "msd", 100),
    ("fib", "n % 500 == 7", "msd", 500),
    ("fib", "n % 500 == 7", "lsd", 500),
    ("fib", "n % 500 == 7 and n in /.*1/", "msd", None),
    ("fib", "n % 7 == 1 and n > 10^300", "msd", 7),
    ("trib", "n % 50 == 7", "msd", 50),
    ("ostrowski([3, 1], [1, 2])", "n % 100 == 7", "lsd", 100),
    ("-10", "n % 997 == 3", "msd", 997),
    ("recurrence(2, 2)", "n % 7 == 1 and n in /.*1/", "lsd", None),
]


def survey(upc: str, folder: Path, only: str) -> bool:
    print("| base | set | order | states | verdict | time | memory |")
    print("|---|---|---|--:|---|--:|--:|")
    for base, text, order, period in JOBS:
        if only not in f"{base} {text}":
            continue
        result = measure([upc, "-b", base, "-e", text, "--order", order, "--json"], folder)
        report = json.loads(result.output)
        if report.get("period") != (period and str(period)):
            raise BenchError(f"{text} in base {base} has the period {report.get('period')}")
        verdict = f"period {period}" if period else report["reason"]["condition"]
        print(
            f"| `{base}` | `{text}` | {order} | {report['states']:,} | {verdict} "
            f"| {result.seconds * 1000:.0f} ms | {result.peak_bytes / 2**20:.0f} MiB |",
            flush=True,
        )
    return True
