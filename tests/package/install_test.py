"""The installed tree, after a move: its files, its symbols, and the example of libupc(3)."""

import re
import shlex
import unittest

from support import BUILD, CC, CMAKE, FUNCTIONS, HEADER, SOURCE, VERSION, Installed, run, write


class InstallTest(Installed):
    def page(self) -> str:
        return (self.prefix / "share/man/man3/libupc.3").read_text()

    def example(self) -> tuple[str, str]:
        """The program that opens the manual, and what the manual says that it prints."""
        blocks = re.findall(r"^\.Bd -literal[^\n]*\n(.*?)^\.Ed", self.page(), re.M | re.S)
        return blocks[0].replace("\\e", "\\"), blocks[1]

    def pkg_config(self, *options: str) -> list[str]:
        return shlex.split(
            run("pkg-config", *options, "upc", PKG_CONFIG_PATH=self.libdir / "pkgconfig")
        )

    def test_files(self) -> None:
        pages = [f"share/man/man{page.suffix[1:]}/{page.name}" for page in SOURCE.glob("man/*.?")]
        for name in ["include/upc/upc.h", "share/bash-completion/completions/upc", *pages]:
            self.assertTrue((self.prefix / name).is_file(), name)

    def test_no_file_says_where_it_was_made(self) -> None:
        for path in [*self.libdir.glob("cmake/upc/*"), self.libdir / "pkgconfig/upc.pc"]:
            for folder in (SOURCE, BUILD, self.folder):
                self.assertNotRegex(path.read_text(), rf"(?<![\w}}]){re.escape(str(folder))}\b")

    def test_command(self) -> None:
        upc = self.prefix / "bin/upc"
        self.assertEqual(run(upc, "--version"), f"upc {VERSION}\n")
        xml = run(upc, "-e", "n % 7 == 3", "-T", "xml")
        self.assertEqual(run(upc, "-", "--list", "2", stdin=xml), "3\n10\n")

    def test_libraries_export_only_the_api(self) -> None:
        for library, options in (("libupc.so", ["-D"]), ("libupc.a", [])):
            symbols = run("nm", "-gP", "--defined-only", *options, self.libdir / library)
            self.assertEqual(set(re.findall(r"^(\S+) \w ", symbols, re.M)), FUNCTIONS, library)

    def test_manual_covers_the_header(self) -> None:
        code = re.sub(r"/\*.*?\*/", "", HEADER, flags=re.S)
        page = self.page()
        names = set(re.findall(r"\b(?:upc|UPC)_\w+", code)) - {"UPC_UPC_H"}
        self.assertEqual(set(re.findall(r"\b(?:upc|UPC)_\w+", page)), names)
        for body in re.findall(r"struct \w+ \{(.*?)\}", code, re.S):
            for field in re.findall(r"(\w+)(?:\[\d+\])?;", body):
                self.assertRegex(page, rf"\n\.It Vt .* Va {field}\b")
        for name, parameters in re.findall(r"^(?:UPC_API|typedef) [^(;]*?(\w+)\((.*?)\);", code,
                                           re.M | re.S):
            shown = re.findall(rf"^\.It Ft .* Fn {name} (.*)", page, re.M)
            self.assertEqual([", ".join(shlex.split(line)) for line in shown],
                             [" ".join(parameters.split())], name)

    def test_example_with_pkg_config(self) -> None:
        code, output = self.example()
        write(self.folder, {"example.c": code})
        self.assertEqual(self.pkg_config("--modversion"), [VERSION])
        for name, link, query in (("shared", [], []), ("static", ["-static"], ["--static"])):
            with self.subTest(name):
                program = self.folder / name
                flags = self.pkg_config(*query, "--cflags", "--libs")
                if "-licuuc" in flags:  # libxml2 may bring ICU, whose own flags leave these out
                    flags += ["-lstdc++", "-lm"]
                run(CC, "-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Werror", *link,
                    "-o", program, self.folder / "example.c", *flags)
                self.assertEqual(run(program, LD_LIBRARY_PATH=self.libdir), output)
                self.assertEqual("libupc.so." in run("objdump", "-p", program), name == "shared")

    def test_example_with_cmake_as_c_and_cpp(self) -> None:
        code, output = self.example()
        project = self.folder / "linking"
        write(project, {"example.c": code, "example.cpp": code, "CMakeLists.txt": f"""
            cmake_minimum_required(VERSION 3.21)
            project(linking C CXX)
            find_package(upc 99 QUIET)
            if(upc_FOUND)
              message(FATAL_ERROR "another major version was accepted")
            endif()
            find_package(upc 1 REQUIRED)
            find_package(upc {VERSION} EXACT REQUIRED)
            add_executable(static example.c)
            target_link_libraries(static upc::static)
            add_executable(shared example.cpp)
            target_link_libraries(shared upc::shared)
            """})
        self.configure(project, project / "build")
        run(CMAKE, "--build", project / "build")
        for name in ("static", "shared"):
            program = project / "build" / name
            self.assertEqual(run(program), output)
            self.assertEqual("libupc.so." in run("objdump", "-p", program), name == "shared")


if __name__ == "__main__":
    unittest.main()
