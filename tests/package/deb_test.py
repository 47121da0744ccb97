"""CPack makes a Debian package that names its dependencies and works once unpacked."""

import re
import shutil
import unittest

from support import BUILD, CMAKE, CONFIG, VERSION, manifest_kept, run, temporary_folder


@unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "this system has no tools for Debian packages")
class DebTest(unittest.TestCase):
    def test_package(self) -> None:
        folder = temporary_folder(type(self))
        with manifest_kept():
            run(CMAKE.with_name("cpack"), "--config", BUILD / "CPackConfig.cmake",
                *(["-C", CONFIG] * bool(CONFIG)), cwd=folder)
        (package,) = folder.glob(f"upc_{VERSION}_*.deb")

        depends = run("dpkg-deb", "--field", package, "Depends")
        for name in ("libc6", "libgmp10", "libxml2"):
            self.assertRegex(depends, rf"\b{name}\b")
        for name in re.findall(r"(?:^|, )([^ ,\n]+)", depends):
            run("dpkg-query", "--show", name)
        self.assertEqual(run("dpkg-deb", "--field", package, "Recommends"), "graphviz\n")
        for line in run("dpkg-deb", "--contents", package).splitlines():
            self.assertRegex(line, r" root/root .* \./(usr/|$)")

        run("dpkg-deb", "--raw-extract", package, folder / "root")
        usr, control = folder / "root/usr", folder / "root/DEBIAN"
        self.assertEqual(run(usr / "bin/upc", "-e", "n % 7 == 3", "--list", "2"), "3\n10\n")
        for name in ("upc.h", "libupc.a", "libupc.so", "upc.pc", "upcConfig.cmake", "libupc.3.gz"):
            self.assertTrue(any(path.exists() for path in usr.rglob(name)), name)
        self.assertRegex((control / "shlibs").read_text(), r"^libupc \d+ upc ")
        self.assertEqual((control / "triggers").read_text(), "activate-noawait ldconfig\n")


if __name__ == "__main__":
    unittest.main()
