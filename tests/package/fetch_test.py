"""upc works through FetchContent, and leaves the parent project's settings alone."""

import json
import re
import shlex
import shutil
import unittest

from support import (CMAKE, GENERATORS, SOURCE, VERSION, copy_example, edit, run, temporary_folder,
                     write)

FETCH = """
    enable_testing()
    include(FetchContent)
    FetchContent_Declare(upc GIT_REPOSITORY "file://{repository}" GIT_TAG main)
    FetchContent_MakeAvailable(upc)

    foreach(variable CMAKE_BUILD_TYPE CMAKE_C_STANDARD CMAKE_PROJECT_VERSION
                     CMAKE_INSTALL_LIBDIR CPACK_GENERATOR)
      if(${{variable}})
        message(FATAL_ERROR "upc has set ${{variable}}")
      endif()
    endforeach()
    add_custom_target(tests)
    add_executable(version version.c)
    target_link_libraries(version upc::static)
    """
VERSION_PROGRAM = """
    #include <stdio.h>
    #include <upc/upc.h>
    int main(void) { return puts(upc_version()) < 0; }
    """


class FetchTest(unittest.TestCase):
    def test_example_with_upc_fetched(self) -> None:
        folder = temporary_folder(type(self))
        repository, project, build = folder / "upc", folder / "my project", folder / "my build"
        for name in ("cmake", "grammar", "include", "lib", "man", "src", "tests"):
            shutil.copytree(SOURCE / name, repository / name)
        shutil.copy(SOURCE / "CMakeLists.txt", repository)
        for command in ("init", "symbolic-ref HEAD refs/heads/main", "add .", "commit -m Copy"):
            run("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid",
                *command.split(), cwd=repository, GIT_CONFIG_GLOBAL="/dev/null")

        copy_example(project)
        script = re.sub(r"(?m)^find_package.*", lambda _: FETCH.format(repository=repository),
                        (project / "CMakeLists.txt").read_text())
        write(project, {"CMakeLists.txt": script, "version.c": VERSION_PROGRAM})
        # -O0 is the quickest to build.
        run(CMAKE, "-S", project, "-B", build, "-G", GENERATORS[-1], "-Werror=dev",
            "-DCMAKE_C_FLAGS=-O0", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")

        commands = json.loads((build / "compile_commands.json").read_text())
        ours = [entry["command"] for entry in commands if entry["file"].startswith(str(project))]
        self.assertEqual(len(ours), 2)
        for command in ours:
            flags = [word for word in shlex.split(command) if re.match("-[WDOfg]|-std", word)]
            self.assertEqual(flags, ["-O0"])
        self.assertIn("Total Tests: 0", run(CMAKE.with_name("ctest"), "-N", cwd=build))
        self.assertEqual(list(build.glob("CPack*")), [])

        run(CMAKE, "--build", build, "--parallel", "2")
        self.assertEqual(run(build / "version"), f"{VERSION}\n")
        self.assertEqual(run(build / "leap", stdin="1900\n"), "1900 common\n")
        self.assertEqual(list(build.rglob("libupc.so*")), [])

        edit(project / "calendars.up", "set julian = n % 4 == 0; set gregorian = julian;")
        run(CMAKE, "--build", build)
        self.assertEqual(run(build / "leap", stdin="1900\n"), "1900 leap\n")

        run(CMAKE, "--install", build, "--prefix", folder / "installed")
        self.assertFalse((folder / "installed").exists())


if __name__ == "__main__":
    unittest.main()
