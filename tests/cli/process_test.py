"""What a transcript cannot show: encodings, signals, terminals, links and full disks."""

import json
import os
import pty
import re
import resource
import select
import signal
import shutil
import string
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


class Depfiles(InFolder):
    NAMES = [f"a{sign}b" for sign in string.punctuation + " \té" if sign not in '/"'] + [
        "a[b]", "a\\ b", "a&", "a ", "a:", "a\\", "~a", "a=b;c d", "a(b).up"]

    def changes(self, builder, runs, spec, part, output):
        """Whether the rule runs with nothing changed, and then with each input changed."""
        os.chdir(tempfile.mkdtemp(dir="."))
        Path("ab").touch()
        Path(spec).write_text(f'include "{part}";')
        Path(part).write_text("set a = {1};")
        result = upc(spec, "-T", "h", "-o", output, "--depfile", "rule", *builder, check=True)
        seen = []
        for changed in [None, spec, part]:
            for name in [spec, part, "ab", output]:
                os.utime(name, (1e9, 1e9 + (2 if name == changed else name == output)))
            seen.append(runs(output))
        os.chdir("..")
        return seen, b"warning" in result.stderr

    @staticmethod
    def make_runs(_):
        Path("Makefile").write_text("all: *.h\ninclude rule\n%.h:\n\t@echo runs\n")
        return b"runs" in subprocess.check_output(["make", "-r"])

    @staticmethod
    def ninja_runs(output):
        target = re.sub(r"([$ :])", r"$\1", output)
        Path("build.ninja").write_text(
            f"rule r\n  command = true\n  depfile = rule\n  generator = 1\nbuild {target}: r\n")
        return b"no work" not in subprocess.check_output(["ninja", "-n"])

    def test_make_sees_each_change_or_there_is_a_warning(self):
        for name in self.NAMES:
            for builder in [[], ["--depfile-for", "make"]]:
                with self.subTest(name=name, builder=builder):
                    seen, warned = self.changes(builder, self.make_runs, name + "1", name, name + ".h")
                    self.assertEqual(warned, not builder and name in ["a%b", "a=b", "a[b]", "~a"])
                    self.assertTrue(warned or seen == [False, True, True], seen)
        for name in ["a%b", "a=b"]:
            self.assertEqual(self.changes([], self.make_runs, name + "1", name, "out.h"),
                             ([False, True, True], False))

    def test_ninja_sees_each_change(self):
        for name in self.NAMES:
            for builder in [[], ["--depfile-for", "ninja"]]:
                with self.subTest(name=name, builder=builder):
                    readable = not re.search(r"[&'*;<>?^`|\t]|[ :\\]$", name)
                    output = name + ".h" if readable else "out.h"
                    seen, _ = self.changes(builder, self.ninja_runs, name + "1", name, output)
                    self.assertEqual(seen, [seen[0] and not readable, True, True])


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

    def test_a_descriptor_is_written_in_place(self):
        with open("old.txt", "a") as log:
            number = log.fileno()
            os.symlink(f"/dev/fd/{number}", "link")
            names = [f"/dev/fd/{number}", f"/proc/self/fd/{number}", f"/proc/{os.getpid()}/fd/{number}", "link"]
            for name in names:
                upc("-e", "{1}", "-T", "walnut", "-o", name, pass_fds=[number], check=True)
            upc("-e", "{1}", "-T", "walnut", "-o", names[2], check=True)
            subprocess.run([UPC, "-qe", "{1}", "-T", "walnut", "-o", "/dev/stderr"], stderr=log, check=True)
            self.assertEqual(upc("-e", "{1}", "-T", "h", "-o", "link", "-o", "old.txt", pass_fds=[number]).returncode, 2)
        self.assertRegex(Path("old.txt").read_text(), r"^old(msd_10[^m]*){6}$")
        self.assertEqual(upc("-e", "{1}", "-T", "h", "-o", "/dev/fd/9").returncode, 2)

    def test_a_closed_stream_lends_no_file_its_place(self):
        upc("-e", "{1}", "-o", "a.h", "-o", "a.svg", check=True)
        expected = [Path(name).read_text() for name in ["a.h", "a.svg"]]
        for closed in ["2>&-", "<&- 2>&-", "<&- >&- 2>&-", ">&-"]:
            subprocess.run(["sh", "-c", f'"$0" -qve {{1}} -o a.h -o a.svg {closed}', UPC], check=True, capture_output=True)
            self.assertEqual([Path(name).read_text() for name in ["a.h", "a.svg"]], expected)
        for command in ["-e {1} >&-", "-e {1} -o - >&-", "- <&-"]:
            result = subprocess.run(["sh", "-c", f'"$0" {command}', UPC], capture_output=True)
            self.assertEqual(result.returncode, 2)
            self.assertIn(b"Bad file descriptor", result.stderr)

    def as_user(self, *arguments):
        os.chmod(".", os.stat(".").st_mode | 0o777)
        shutil.copy(UPC, "upc")
        return subprocess.run(["./upc", *arguments], user=4001, group=4001, extra_groups=[4002], capture_output=True)

    @unittest.skipIf(os.geteuid() != 0, "it takes root to act as two users")
    def test_a_rewritten_file_keeps_its_group(self):
        os.chown("old.txt", 4003, 4002)
        os.chmod("old.txt", 0o664)
        self.assertEqual(self.as_user("-e", "{1}", "-o", "old.txt").returncode, 0)
        self.assertEqual((os.stat("old.txt").st_gid, os.stat("old.txt").st_mode & 0o777), (4002, 0o664))
        os.chown("old.txt", 4001, 4004)
        self.assertIn(b"cannot keep its group", self.as_user("-e", "{1}", "-o", "old.txt").stderr)
        self.assertEqual(os.stat("old.txt").st_mode & 0o777, 0o644)

    @unittest.skipIf(os.geteuid() != 0, "it takes root to act as two users")
    def test_a_sticky_folder_keeps_both_files(self):
        os.chmod(".", 0o1777)
        for name, owner in [("x.c", 4001), ("x.h", 4003)]:
            Path(name).write_text("old")
            os.chown(name, owner, owner)
            os.chmod(name, 0o666)
        self.assertEqual(self.as_user("-e", "{1}", "-o", "x.c").returncode, 2)
        self.assertEqual(Path("x.c").read_text() + Path("x.h").read_text(), "oldold")

    def test_a_file_that_cannot_take_its_place_takes_the_others_back(self):
        os.mkfifo("pipe.dot")
        child = subprocess.Popen([UPC, "-e", "n % 9973 == 0", "-o", "old.txt", "-o", "new.txt", "-o", "late.txt",
                                  "-o", "pipe.dot"], stderr=subprocess.DEVNULL)
        with open("pipe.dot", "rb") as pipe:
            os.mkdir("late.txt")
            pipe.read()
        self.assertEqual(child.wait(), 2)
        os.remove("pipe.dot")
        os.rmdir("late.txt")
        self.assert_untouched()

    def test_drawing_with_sigchld_ignored(self):
        upc("-e", "{1}", "-o", "a.svg", check=True, preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        self.assertIn("</svg>", Path("a.svg").read_text())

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

    @unittest.skipIf(os.environ.get("UPC_SANITIZE"), "sanitizers need the whole address space")
    def test_huge_numbers_under_ulimit_reach_a_limit(self):
        for megabytes in [8, 10, 12, 16]:
            result = upc("-e", "n > 3^20000000", preexec_fn=limited(resource.RLIMIT_AS, megabytes << 20))
            self.assertEqual(result.returncode, 3, result.stderr)
        result = upc("-e", "n > 3", "-T", "xml", preexec_fn=limited(resource.RLIMIT_AS, 6 << 20))
        self.assertIn(result.returncode, [0, 3], result.stderr)


if __name__ == "__main__":
    unittest.main()
