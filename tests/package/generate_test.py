"""upc_generate makes each header, and remakes it exactly when one of its inputs changes."""

import re
import unittest
from pathlib import Path

from support import CMAKE, GENERATORS, Installed, edit, run, write

# An old parent must not switch the function's policies off.
OPENING = """
    cmake_minimum_required(VERSION 3.16)
    project(user C)
    find_package(upc REQUIRED)
    """


def program(header: str, prefix: str) -> str:
    """A program that prints the least member of a set."""
    return f"""
        #include <stdio.h>
        #include "{header}"
        int main(void) {{
            uint64_t least = 0;
            return !{prefix}_next(0, &least) || printf("%d", (int)least) < 0;
        }}
        """


def automaton(digit: int) -> str:
    """A Walnut file for the set of one digit."""
    return f"msd_10\n0 0\n0 -> 0\n{digit} -> 1\n1 1\n"


PROJECT = {
    "CMakeLists.txt": OPENING + """
        add_executable(plain plain.c)
        upc_generate(plain "my specs/spec.up" other.up)

        add_executable(keywords keywords.c)
        upc_generate(keywords "my specs/spec.up" OUTPUT sets/split.c PREFIX my SET first
                     OPTIONS --small --order lsd)

        # With Ninja, CMake 3.25 tracks no header at all for an object whose own folder has a space.
        add_subdirectory("sub dir" sub)
        upc_generate(elsewhere "my specs/spec.up" OUTPUT spec.c)

        add_library(tables INTERFACE)
        add_library(user::tables ALIAS tables)
        upc_generate(user::tables "my specs/spec.up")

        add_library(public STATIC public.c)
        upc_generate(public other.up PUBLIC)
        """,
    "sub dir/CMakeLists.txt": """
        set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
        add_executable(elsewhere ../plain.c)
        add_executable(through_interface ../plain.c)
        target_link_libraries(through_interface tables)
        add_executable(through_public ../other.c)
        target_link_libraries(through_public public)
        """,
    "plain.c": program("spec.h", "spec"),
    "other.c": program("other.h", "other"),
    "keywords.c": program("sets/split.h", "my"),
    "public.c": "int unused;\n",
    "other.up": "n >= 77",
    "my specs/spec.up": 'include "parts/a part.up"; set first = part + 100; set last = part;',
    "my specs/parts/a part.up": 'include "deep.up"; set part = deep + 10;',
    "my specs/parts/deep.up": 'set deep = load "an automaton.txt";',
    "my specs/parts/an automaton.txt": automaton(1),
}
USERS_OF_SPEC = ["elsewhere", "keywords", "plain", "tables"]


class GenerateTest(Installed):
    def rebuild(self, build: Path, least: int) -> list[str]:
        """Builds, checks the programs, and returns the targets for which upc ran."""
        log = run(CMAKE, "--build", build, "--parallel", "2")
        for name in ("plain", "elsewhere", "through_interface"):
            self.assertEqual(run(build / name), str(least), name)
        self.assertEqual(run(build / "keywords"), str(least + 100))
        self.assertEqual(run(build / "through_public"), "77")
        return sorted(target for _, target in set(re.findall(r"Generating (\S+) for (\w+)", log)))

    def follow_changes(self, generator: str) -> None:
        # CMake's own Makefiles cannot get over the removal of a file whose path has a %.
        source = self.folder / f"source{'%2F' * (generator == 'Ninja')} for {generator}"
        build = self.folder / f"build%2F for {generator}"
        parts = source / "my specs/parts"
        write(source, PROJECT)
        self.configure(source, build, "-G", generator)
        self.assertEqual(self.rebuild(build, 11), sorted([*USERS_OF_SPEC, "plain", "public"]))
        self.assertEqual(self.rebuild(build, 11), [])
        self.assertIn("MY_MSD_FIRST 0", (build / "upc_generated/keywords/sets/split.h").read_text())

        edit(parts / "an automaton.txt", automaton(2))
        self.assertEqual(self.rebuild(build, 12), USERS_OF_SPEC)

        edit(parts / "a part.up", "set part = oops;")
        for _ in range(2):
            self.assertIn("a part.up:1:12: error", run(CMAKE, "--build", build, succeeds=False))

        edit(parts / "new.up", "set part = n >= 30;")
        edit(parts / "a part.up", 'include "new.up";')
        self.assertEqual(self.rebuild(build, 30), USERS_OF_SPEC)
        edit(parts / "new.up", "set part = n >= 40;")
        self.assertEqual(self.rebuild(build, 40), USERS_OF_SPEC)

        (parts / "new.up").unlink()
        edit(source / "my specs/spec.up", "set first = n >= 150; set last = n >= 50;")
        self.assertEqual(self.rebuild(build, 50), USERS_OF_SPEC)
        self.assertEqual(self.rebuild(build, 50), [])

    def test_changes(self) -> None:
        for generator in GENERATORS:
            with self.subTest(generator):
                self.follow_changes(generator)

    def test_a_project_without_c(self) -> None:
        source = self.folder / "only C++"
        write(source, {"spec.up": "n >= 5", "main.cpp": program("x.h", "x"), "CMakeLists.txt": """
            cmake_minimum_required(VERSION 3.21)
            project(user CXX)
            find_package(upc REQUIRED)
            add_executable(main main.cpp)
            upc_generate(main spec.up OUTPUT x.c)
            """})
        self.configure(source, source / "build")
        run(CMAKE, "--build", source / "build")
        self.assertEqual(run(source / "build/main"), "5")

    def test_another_command(self) -> None:
        source = self.folder / "cross"
        write(source, {"spec.up": "n >= 5", "CMakeLists.txt": f"""
            cmake_minimum_required(VERSION 3.21)
            project(cross NONE)
            include("{self.libdir}/cmake/upc/upcGenerate.cmake")
            add_library(tables INTERFACE)
            upc_generate(tables spec.up)
            add_custom_target(everything ALL)
            add_dependencies(everything tables)
            """})
        self.configure(source, source / "build", f"-DUPC_EXECUTABLE={self.prefix}/bin/upc")
        run(CMAKE, "--build", source / "build")
        self.assertTrue((source / "build/upc_generated/tables/spec.h").is_file())

    def test_mistakes(self) -> None:
        source = self.folder / "mistakes"
        for arguments, message in {
            "nothing a.up": "there is no target `nothing`",
            "tables": "name a specification",
            "tables a.up PREFIX": "PREFIX needs a value",
            "tables a.up b.up PREFIX p": "go with a single specification",
            "tables a.up OUTPUT a.dot": "OUTPUT is a name to include",
            "tables a.up OUTPUT ../a.h": "OUTPUT is a name to include",
            "tables a.up OUTPUT a.c": "cannot compile a.c",
            "tables a.up sub/a.up": "already has a.h",
        }.items():
            with self.subTest(arguments):
                write(source, {"CMakeLists.txt": OPENING + f"""
                    add_library(tables INTERFACE)
                    upc_generate({arguments})
                    """})
                log = self.configure(source, source / "build", succeeds=False)
                self.assertIn(message, " ".join(log.split()))


if __name__ == "__main__":
    unittest.main()
