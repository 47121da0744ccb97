"""libxml2 is loaded late: from where the build found it, and on any thread of a static program."""

import re
import unittest
from pathlib import Path

from support import BUILD, CC, CMAKE, SOURCE, Installed, run, temporary_folder, write

LOADS_LATE = "libxml2" not in run("objdump", "-p", BUILD / "upc")
THREADS = r"""
    #include <pthread.h>
    #include <stdio.h>
    #include <string.h>
    #include <upc/upc.h>

    static pthread_key_t key;

    static bool store(void *text, const char *bytes, size_t length) {
        return strncat(text, bytes, length);
    }

    static void *round_trip(void *failed) {
        char xml[1 << 14] = "";
        char own[1 << 12] = "";
        pthread_setspecific(key, own);
        upc_context *context = upc_context_new();
        upc_set *set = NULL, *again = NULL;
        *(bool *)failed =
            upc_compile_text(context, NULL, "n % 3 == 1", 10, NULL, &set) ||
            upc_set_write(set, UPC_FORMAT_XML, NULL, store, xml) ||
            upc_compile_text(context, NULL, xml, strlen(xml), NULL, &again) ||
            !upc_compile_text(context, NULL, xml, strlen(xml) / 2, NULL, &again) ||
            pthread_getspecific(key) != own || memcmp(own, own + 1, sizeof own - 1);
        return NULL;
    }

    int main(int count, char **arguments) {
        bool failed[5] = {false};
        pthread_t threads[4];
        pthread_key_create(&key, NULL);
        if (count > 1)
            round_trip(&failed[4]);
        for (int i = 0; i < 4; i++)
            pthread_create(&threads[i], NULL, round_trip, &failed[i]);
        for (int i = 0; i < 4; i++)
            pthread_join(threads[i], NULL);
        round_trip(&failed[4]);
        return memchr(failed, true, sizeof failed) != NULL;
    }
    """


@unittest.skipUnless(LOADS_LATE, "this build links libxml2 as usual")
class XmlTest(Installed):
    def test_threads_of_a_static_program(self) -> None:
        write(self.folder, {"threads.c": THREADS})
        program = self.folder / "threads"
        run(CC, "-static", "-o", program, self.folder / "threads.c", f"-I{self.prefix}/include",
            self.libdir / "libupc.a", "-lgmp", "-lm", "-pthread", "-ldl")
        for arguments in [[], ["main first"]] * 5:
            run(program, *arguments)

    def test_a_library_outside_the_loaders_path(self) -> None:
        """The copy has another run-time name, so that the system's cannot stand in for it."""
        folder = temporary_folder(type(self))
        cache = (BUILD / "CMakeCache.txt").read_text()
        library = Path(re.findall(r"^LIBXML2_LIBRARY:\w+=(.*)", cache, re.M)[0])
        soname = re.findall(r"SONAME +(\S+)", run("objdump", "-p", library))[0]
        copy = folder / soname.replace("xml2", "xmlZ")
        copy.write_bytes(library.read_bytes().replace(soname.encode(), copy.name.encode()))
        run(CMAKE, "-S", SOURCE, "-B", folder / "build", f"-DLIBXML2_LIBRARY={copy}",
            "-DUPC_TESTS=OFF", "-DCMAKE_BUILD_TYPE=None")
        run(CMAKE, "--build", folder / "build", "--target", "upc", "--parallel", "2")
        upc = folder / "build/upc"
        xml = run(upc, "-e", "n % 7 == 3", "-T", "xml")
        self.assertEqual(run(upc, "-", "--list", "2", stdin=xml), "3\n10\n")
        copy.unlink()
        self.assertIn("cannot be loaded", run(upc, "-", stdin=xml, succeeds=False))


if __name__ == "__main__":
    unittest.main()
