"""examples/c-project builds both ways, and notices a change to the file that it includes."""

import unittest
from pathlib import Path

from support import CMAKE, Installed, copy_example, edit, run

YEARS = f"1700\n1900\n2000\n2023\n{4 * 10**30}"
ANSWERS = f"1700 leap\n1900 common\n2000 leap\n2023 common\n{4 * 10**30} leap\n"


class ExampleTest(Installed):
    def check(self, project: Path, program: Path, *build: str | Path) -> None:
        run(*build)
        self.assertEqual(run(program, stdin=YEARS), ANSWERS)
        errors = run(program, stdin=f"MCM\n\n{'4' * 5000}\n4\n", succeeds=False)
        self.assertEqual(errors.count("is not a year"), 3)
        self.assertIn("4 leap", errors)

        edit(project / "calendars.up", "set julian = n % 4 == 0; set gregorian = julian;")
        run(*build)
        self.assertEqual(run(program, stdin="1900\n"), "1900 leap\n")

    def test_cmake(self) -> None:
        project = self.folder / "with cmake"
        copy_example(project)
        self.configure(project, project / "build")
        self.check(project, project / "build/leap", CMAKE, "--build", project / "build")

    def test_make(self) -> None:
        project = self.folder / "with make"
        copy_example(project)
        make: list[str | Path] = ["make", "-C", project, f"UPC='{self.prefix}/bin/upc'"]
        self.check(project, project / "leap", *make)
        run(*make, "--question")


if __name__ == "__main__":
    unittest.main()
