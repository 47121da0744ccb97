"""Runs clang-tidy on every C file, on all cores. usage: tidy.py BUILD_FOLDER [FILE...]"""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def findings(build: str, path: Path) -> str:
    result = subprocess.run(
        ["clang-tidy", "--quiet", "-p", build, str(path)], capture_output=True, text=True, check=False
    )
    return result.stdout + result.stderr if result.returncode else ""


def main(build: str, chosen: list[str]) -> int:
    paths = [Path(name) for name in chosen] or sorted(
        path
        for folder in ["lib", "src", "tests", "examples"]
        for path in (ROOT / folder).rglob("*.c")
        if "generated" not in path.relative_to(ROOT).parts
    )
    failed = False
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for text in pool.map(lambda path: findings(build, path), paths):
            print(text, end="", flush=True)
            failed = failed or bool(text)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]))
