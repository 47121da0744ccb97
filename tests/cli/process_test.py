"""What a transcript cannot show: encodings, signals, terminals, links and full disks."""

import json
import os
import pty
import re
import resource
import select
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

UPC = str(Path(sys.argv.pop(1)).resolve())
SEEDS = Path(__file__).resolve().parents[1] / "fuzz" / "seeds"
ENDLESS = ["-b", "2", "-e", "/.*1.{40}/ & /1.{40}0.*/"]


def upc(*arguments, **options):
    options.setdefault("stdout", subprocess.PIPE)
    return subprocess.run([UPC, *arguments], stderr=subprocess.PIPE, timeout=120, **options)


def limited(kind, value):
    return lambda: resource.setrlimit(kind, (value, value))


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, "/")
        os.chdir(folder.name)


class Text(InFolder):
    def test_every_format_reads_the_same_however_it_was_saved(self):
        for path in ["language/algebra.up", "fsmxml/expressions.xml", "jflap/version7.jff",
                     "jflap/version8.jflap", "walnut/partial.txt"]:
            text = (SEEDS / path).read_text(encoding="utf-8").replace(", λ", "")
            text += "<!-- année -->\n" if text.startswith("<") else "# année\n"
            variants = [text.encode(encoding) for encoding in
                        ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "latin-1"]]
            variants += [changed.encode() for changed in [
                text.replace("\n", "\r\n"), text.replace("\n", "\r"), text.replace(" ", "\t"),
                text.replace(" ", "\u00a0"), text.rstrip(), "\n\n" + text, text + "\x1a"]]
            variants += [text.replace(" ", "\u00a0").encode("cp1252"),
                         text.replace("année", "\U0001d49c\r").encode("utf-16")]
            results = [upc("-", "--json", input=variant) for variant in variants]
            for number, result in enumerate(results):
                with self.subTest(path=path, variant=number):
                    self.assertEqual(result.returncode, 0, result.stderr)
                    self.assertEqual(result.stdout, results[0].stdout)

    def test_odd_names_stay_text(self):
        name = b'a"b\\<&>*\n\xff\xc3\xa9--'
        Path(os.fsdecode(name + b".UP")).write_text("base 2; /10*/ /* ??/ */")
        result = upc(name + b".UP", "--json", "-o", "a.svg", "-o", "a.xml", "-o", "a.h")
        self.assertEqual(json.loads(result.stdout)["name"], 'a"b\\<&>*\n\xff\xe9--')
        subprocess.run(["xmllint", "--noout", "a.svg", "a.xml"], check=True)
        subprocess.run(["cc", "-std=c99", "-Wall", "-Werror", "-fsyntax-only", "a.h"], check=True)

    def test_make_understands_the_depfile(self):
        Path("my #1 $part.up").write_text("set a = {1};")
        Path("main spec.up").write_text('include "my #1 $part.up";')
        upc("main spec.up", "-o", "a b.h", "--depfile", "a.d", check=True)
        Path("Makefile").write_text("include a.d\na\\ b.h:\n\ttrue\n")
        self.assertEqual(subprocess.run(["make", "-sq"]).returncode, 0)
        os.utime("my #1 $part.up", (2**32, 2**32))
        self.assertEqual(subprocess.run(["make", "-sq"], stderr=subprocess.DEVNULL).returncode, 1)


class Outputs(InFolder):
    def setUp(self):
        super().setUp()
        Path("old.txt").write_text("old")

    def assert_untouched(self):
        self.assertEqual(os.listdir(), ["old.txt"])
        self.assertEqual(Path("old.txt").read_text(), "old")

    def test_a_full_disk_keeps_the_old_file(self):
        result = upc("-e", "n % 9973 == 0", "-o", "old.txt", preexec_fn=limited(resource.RLIMIT_FSIZE, 1000))
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"cannot write old.txt", result.stderr)
        self.assert_untouched()

    def test_no_file_changes_unless_all_can_be_written(self):
        self.assertEqual(upc("-e", "/10*/", "-o", "old.txt", "-o", "new.up").returncode, 2)
        self.assertEqual(upc("-e", "assert false; {1}", "-o", "old.txt").returncode, 1)
        self.assert_untouched()

    def test_an_interrupt_while_writing_leaves_no_litter(self):
        os.mkfifo("pipe.dot")
        child = subprocess.Popen([UPC, "-e", "n % 9973 == 0", "-o", "old.txt", "-o", "pipe.dot"])
        with open("pipe.dot", "rb") as pipe:
            self.assertEqual(pipe.read(7), b"digraph")
            self.assertEqual(len(os.listdir()), 3)
            child.send_signal(signal.SIGTERM)
            self.assertEqual(child.wait(), -signal.SIGTERM)
        os.remove("pipe.dot")
        self.assert_untouched()

    def test_links_are_followed_and_modes_kept(self):
        os.mkdir("links")
        os.symlink("../old.txt", "links/a.txt")
        os.symlink("new.txt", "links/dangling.txt")
        os.chmod("old.txt", 0o640)
        upc("-e", "{1}", "-o", "links/a.txt", "-o", "links/dangling.txt", check=True)
        self.assertTrue(os.path.islink("links/a.txt") and os.path.islink("links/dangling.txt"))
        self.assertEqual(Path("old.txt").read_text(), Path("links/new.txt").read_text())
        self.assertEqual(os.stat("old.txt").st_mode & 0o777, 0o640)

    def test_an_input_is_never_an_output(self):
        upc("-e", "{1}", "-o", "old.txt", check=True)
        os.link("old.txt", "twin.txt")
        for arguments in [["old.txt"], ["-e", 'load "old.txt"'], ["-e", "{1}", "--equal", "old.txt"], ["-"]]:
            with open("old.txt") as stdin:
                result = upc(*arguments, "-o", "twin.txt", stdin=stdin)
            self.assertEqual(result.returncode, 2)
            self.assertIn(b"is an input", result.stderr)

    def test_stdout_is_checked_and_written_in_place(self):
        for arguments in [[], ["--list", "10^30"], ["-o", "-"], ["--json"]]:
            with open("/dev/full", "w") as full:
                result = upc("-e", "n > 1", *arguments, stdout=full)
            self.assertEqual(result.returncode, 2)
            self.assertIn(b"No space", result.stderr)
        with open("old.txt", "a") as log:
            upc("-e", "{1}", "-T", "walnut", "-o", "/dev/stdout", stdout=log, check=True)
        self.assertTrue(Path("old.txt").read_text().startswith("oldmsd_10"))

    def test_a_missing_graphviz_is_named(self):
        result = upc("-e", "{1}", "-o", "a.svg", env={"PATH": os.getcwd()})
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"Graphviz", result.stderr)
        self.assert_untouched()


class Limits(unittest.TestCase):
    def test_a_terminal_shows_progress_and_an_interrupt_ends_it(self):
        screen, terminal = pty.openpty()
        child = subprocess.Popen([UPC, *ENDLESS], stderr=terminal, env=dict(os.environ, TERM="xterm"),
                                 preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(child.kill)
        self.assertTrue(select.select([screen], [], [], 60)[0])
        self.assertRegex(os.read(screen, 200), re.compile(rb"\rupc: \d+ s, \d+ states, .*/"))
        child.send_signal(signal.SIGINT)
        self.assertEqual(child.wait(10), -signal.SIGINT)

    @unittest.skipIf(os.environ.get("UPC_SANITIZE"), "sanitizers need the whole address space")
    def test_the_default_limit_heeds_ulimit(self):
        result = upc(*ENDLESS, preexec_fn=limited(resource.RLIMIT_AS, 400 << 20))
        self.assertEqual(result.returncode, 3)
        self.assertIn(b"200 MiB of memory", result.stderr)
        self.assertNotIn(b"\r", result.stderr)


if __name__ == "__main__":
    unittest.main()
