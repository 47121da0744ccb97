"""What release 1.0 wrote and took still means the same. usage: release_test.py UPC

The folder 1.0 holds specifications, the files and the C that upc 1.0.0 made of them, its JSON
reports and its public header. Nothing in it may change.
"""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
RELEASE = HERE / "1.0"
UPC = sys.argv.pop(1)


def upc(*arguments):
    return subprocess.run(
        [UPC, *arguments], cwd=RELEASE, check=True, capture_output=True, text=True
    ).stdout


def without_message(report):
    """The wording of a reason is for people."""
    report.get("reason", {}).pop("message", None)
    return report


class Release(unittest.TestCase):
    def test_reports_keep_every_key(self):
        lines = (RELEASE / "reports.jsonl").read_text().splitlines()
        self.assertGreater(len(lines), 40)
        for run in map(json.loads, lines):
            with self.subTest(run["arguments"]):
                now = without_message(json.loads(upc(*run["arguments"], "--json")))
                then = without_message(run["report"])
                self.assertEqual({key: now.get(key) for key in then}, then)

    def test_pictures_keep_their_arrows(self):
        def arrows(text):
            return [line for line in text.splitlines() if "->" in line or "doublecircle" in line]

        for name in ["leap", "sparse", "hex"]:
            for order in ["lsd", "msd"]:
                then = arrows((RELEASE / f"written/{name}-{order}.dot").read_text())
                now = arrows(upc(f"specifications/{name}.up", "--order", order, "-T", "dot"))
                self.assertTrue(then)
                self.assertEqual(now, then)

    def test_pictures_read_back_whole(self):
        pictures = sorted(RELEASE.glob("written/*.dot"))
        self.assertGreater(len(pictures), 7)
        for picture in pictures:
            with self.subTest(picture.name):
                twin = picture.with_suffix(".xml")
                self.assertEqual(upc(picture, "--json"), upc(twin, "--json"))
                self.assertEqual(upc(picture, "--equal", twin), "equal\n")

    def test_generated_c_keeps_its_interface(self):
        for order in ["lsd", "msd"]:
            with self.subTest(order), tempfile.TemporaryDirectory() as fresh:
                upc("specifications/leap.up", "--order", order, "-o", f"{fresh}/leap.h")
                upc("specifications/sparse.up", "--order", order, "-o", f"{fresh}/sparse.c")
                old = RELEASE / "generated" / order
                for headers, definitions in [(old, old), (fresh, fresh), (old, fresh)]:
                    sources = [HERE / "table_user.c", f"{definitions}/sparse.c"]
                    subprocess.run(["cc", f"-I{headers}", *sources, "-o", f"{fresh}/a"], check=True)
                    subprocess.run([f"{fresh}/a"], check=True)


if __name__ == "__main__":
    unittest.main()
