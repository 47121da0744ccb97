"""What the package tests share. CTest names the build under test in the environment."""

import os
import re
import shutil
import subprocess
import tempfile
import time
import unittest
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
EXAMPLE = SOURCE / "examples/c-project"
BUILD = Path(os.environ["UPC_BUILD_DIR"])
CONFIG = os.environ.get("UPC_CONFIG", "")
CMAKE = Path(shutil.which(os.environ.get("UPC_CMAKE", "cmake")) or "cmake")
CC = os.environ.get("CC", "cc")
GENERATORS = ["Unix Makefiles"] + (["Ninja"] if shutil.which("ninja") else [])

HEADER = (SOURCE / "include/upc/upc.h").read_text()
VERSION = re.findall(r'#define UPC_VERSION "(.*)"', HEADER)[0]
FUNCTIONS = set(re.findall(r"^UPC_API [^(]*?(\w+)\(", HEADER, re.MULTILINE))

# The settings of the caller's own build, or of a git hook, must not reach the projects made here.
ENVIRONMENT = {
    name: value
    for name, value in os.environ.items()
    if not re.fullmatch(r"(CMAKE|GIT)_.*|DESTDIR|MAKEFLAGS|MAKELEVEL|MFLAGS|CFLAGS", name)
} | {"LC_ALL": "C"}


def run(
    *command: str | Path,
    cwd: Path | None = None,
    stdin: str = "",
    succeeds: bool = True,
    **variables: str | Path,
) -> str:
    """Returns what a command prints on stdout, or on both streams if it is meant to fail."""
    environment = ENVIRONMENT | {name: str(value) for name, value in variables.items()}
    done = subprocess.run(
        command, cwd=cwd, input=stdin, env=environment, capture_output=True, text=True, check=False
    )
    if (done.returncode == 0) != succeeds:
        raise AssertionError(f"{command} gave {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout if succeeds else done.stdout + done.stderr


def write(folder: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def edit(path: Path, text: str) -> None:
    """Rewrites a file so that it is newer than what was built, however coarse the clock."""
    path.touch()
    before = path.stat().st_mtime_ns
    while path.stat().st_mtime_ns == before:
        time.sleep(0.02)
        path.write_text(text)


def copy_example(destination: Path) -> None:
    shutil.copytree(EXAMPLE, destination, ignore=shutil.ignore_patterns("build", "leap", "leap.h*"))


def temporary_folder(case: type[unittest.TestCase]) -> Path:
    folder = Path(tempfile.mkdtemp(prefix="upc-package-")).resolve()
    case.addClassCleanup(shutil.rmtree, folder)
    return folder


@contextmanager
def manifest_kept() -> Iterator[None]:
    """The build folder's record of a real installation survives a trial one."""
    manifest = BUILD / "install_manifest.txt"
    saved = manifest.read_bytes() if manifest.exists() else None
    try:
        yield
    finally:
        manifest.unlink(missing_ok=True)
        if saved is not None:
            manifest.write_bytes(saved)


class Installed(unittest.TestCase):
    """Tests on a tree that was installed in one place and then moved to `prefix`."""

    folder: Path
    prefix: Path
    libdir: Path

    @classmethod
    def setUpClass(cls) -> None:
        if re.search(r"^CMAKE_INSTALL_\w+DIR:\w+=/(?!usr/include$)",
                     (BUILD / "CMakeCache.txt").read_text(), re.MULTILINE):
            raise unittest.SkipTest("this build installs to absolute folders")
        cls.folder = temporary_folder(cls)
        first = cls.folder / "first"
        with manifest_kept():
            run(CMAKE, "--install", BUILD, "--prefix", first,
                *(["--config", CONFIG] * bool(CONFIG)))
        cls.prefix = first.rename(cls.folder / "moved here")
        cls.libdir = next(cls.prefix.rglob("libupc.a")).parent

    def configure(self, source: Path, build: Path, *options: str, succeeds: bool = True) -> str:
        return run(CMAKE, "-S", source, "-B", build, f"-DCMAKE_PREFIX_PATH={self.prefix}",
                   "-Werror=dev", *options, succeeds=succeeds)
