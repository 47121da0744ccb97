"""Runs the commands shown in a Markdown file or a man page, and compares their output.

usage: transcript.py UPC FILE [--update]

A block is a ```console fence or a literal display. In it `$ ` starts a command and `> ` continues
one. The lines after a command are its stdout and stderr, and then its exit status as `[N]` unless
that is 0. A display that holds no command is a specification, which must compile, if the line
before it is the comment `.\\" specification`. All commands of a file run in one new folder, which
holds a copy of examples/. --update writes the present output into the file.
"""

import difflib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
BLOCK = re.compile(
    r'^(?P<open>```console\n|(?:\.\\" specification\n)?\.Bd -literal.*\n)'
    r"(?P<body>(?:.*\n)*?)(?P<close>```|\.Ed)$",
    re.MULTILINE,
)
COMMAND = re.compile(r"^\$ (.*\n(?:>.*\n)*)", re.MULTILINE)


def from_roff(text: str) -> str:
    return text.replace("\\&", "").replace("\\e", "\\")


def to_roff(text: str) -> str:
    return re.sub(r"^(?=[.'])", r"\\&", text.replace("\\", "\\e"), flags=re.MULTILINE)


def prepare(folder: Path, upc: Path) -> None:
    shutil.copytree(EXAMPLES, folder / "examples")
    (folder / ".bin").mkdir()
    (folder / ".bin" / "upc").symlink_to(upc)
    (folder / "dev").write_text('#!/bin/sh\n[ "$1" = run ] && shift && exec upc "$@"\n')
    (folder / "dev").chmod(0o755)


def run(command: str, folder: Path, stdin: str = "") -> str:
    environment = dict(os.environ, LC_ALL="C", PATH=f"{folder / '.bin'}:{os.environ['PATH']}")
    result = subprocess.run(
        ["bash", "-c", command], cwd=folder, env=environment, input=stdin, timeout=300,
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", check=False,
    )
    return result.stdout + (f"[{result.returncode}]\n" if result.returncode else "")


def replay(block: re.Match[str], folder: Path) -> str:
    is_roff = block["close"] == ".Ed"
    body = from_roff(block["body"]) if is_roff else block["body"]
    if "specification" in block["open"]:
        body += run("upc -q -", folder, body)
    elif body.startswith("$ "):
        body = "".join(
            shown[0] + run(re.sub(r"^> ?", "", shown[1], flags=re.MULTILINE), folder)
            for shown in COMMAND.finditer(body)
        )
    else:
        return block[0]
    return block["open"] + (to_roff(body) if is_roff else body) + block["close"]


def main(upc: Path, path: Path, update: bool) -> int:
    shown = path.read_text(encoding="utf-8")
    if not COMMAND.search(shown):
        print(f"{path} shows no command")
        return 1
    with tempfile.TemporaryDirectory() as name:
        prepare(Path(name), upc.resolve())
        actual = BLOCK.sub(lambda block: replay(block, Path(name)), shown)
    if update:
        path.write_text(actual, encoding="utf-8")
        return 0
    sys.stdout.writelines(
        difflib.unified_diff(shown.splitlines(True), actual.splitlines(True), str(path), "actual")
    )
    return int(shown != actual)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2]), "--update" in sys.argv[3:]))
