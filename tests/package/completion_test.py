"""The bash completion knows every option and format of the command."""

import re
import unittest

from support import BUILD, SOURCE, run, temporary_folder, write

OPTIONS = (SOURCE / "src/options.c").read_text()
FILES = {"<files>"}

# compopt works only at a prompt, so a function stands in for it.
SCRIPT = """
    source "$0"
    compopt() { echo '<files>'; }
    COMP_WORDS=(upc "$@") COMP_CWORD=$#
    _upc
    printf '%s\n' "${COMPREPLY[@]}"
    """


def complete(*words: str) -> set[str]:
    return set(run("bash", "-uc", SCRIPT, SOURCE / "cmake/completion.bash", *words).split())


class CompletionTest(unittest.TestCase):
    def test_options(self) -> None:
        long = re.findall(r'\{"([\w-]+)", (\w+)_argument', OPTIONS)
        short = re.findall(r"(\w)(:?)", re.findall(r'getopt_long\(.*"(.*)"', OPTIONS)[0])
        takes_value = {f"--{name}": kind == "required" for name, kind in long}
        takes_value |= {f"-{letter}": bool(colon) for letter, colon in short}
        self.assertEqual(complete("-"), set(takes_value))
        for option, expected in takes_value.items():
            self.assertEqual(complete(option, "--js") != {"--json"}, expected, option)

    def test_formats(self) -> None:
        formats = set(re.findall(r"--format F +(.*)", run(BUILD / "upc", "--help"))[0].split())
        self.assertEqual(complete("-T", ""), formats)
        self.assertEqual(complete("--format", "="), formats)
        self.assertEqual(complete("--format", "=", "p"), {"png", "pdf"})

    def test_orders(self) -> None:
        self.assertEqual(complete("--order", ""), {"lsd", "msd"})
        self.assertEqual(complete("--input-order", "=", "m"), {"msd"})

    def test_files(self) -> None:
        for words in ([""], ["-q", "a"], ["-o", ""], ["--equal", "="], ["--", "-"]):
            self.assertEqual(complete(*words), FILES, words)
        self.assertEqual(complete("--base", ""), set())

    def test_sets(self) -> None:
        folder = temporary_folder(type(self))
        write(folder, {"a b.up": "set odd = n % 2 == 1; seq Two[n] = n % 2;\n# no; set old = {};\n"})
        self.assertEqual(complete(f"{folder}/a\\ b.up", "-s", ""), {"odd", "Two"})
        self.assertEqual(complete("missing.up", "--set", ""), set())


if __name__ == "__main__":
    unittest.main()
