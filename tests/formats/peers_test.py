"""Other programs read these formats as upc does: Graphviz, grep, PCRE, JavaScript and LaTeX.

usage: peers_test.py UPC
"""

import json
import random
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from itertools import combinations, product
from pathlib import Path

UPC = sys.argv.pop(1)


def run(*command, text=None, cwd=None):
    return subprocess.run(
        command, input=text, cwd=cwd, check=True, capture_output=True, text=True
    ).stdout


def needs(program):
    return unittest.skipUnless(shutil.which(program), f"{program} is not installed")


class Graphs:
    """Random graphs that use defaults, chains, lists, ports and subgraphs that are opened again."""

    def __init__(self, seed):
        self.random = random.Random(seed)

    def node(self):
        name = self.random.choice(["a", '"a"', "b", '"c" + "d"', "cd", "-1.5", '"x\\"y"', "é"])
        return name + self.random.choice(["", "", "", ":n"])

    def end(self, depth):
        if depth and self.random.random() < 0.25:
            head = self.random.choice(["", "subgraph ", "subgraph s ", "SubGraph t "])
            return head + "{" + self.body(depth - 1, 3) + "}"
        return ", ".join(self.node() for _ in range(self.random.choice([1, 1, 1, 2])))

    def statement(self, depth):
        choose = self.random.choice
        shape = f"[shape={choose(['circle', 'doublecircle', 'circle'])}]"
        word = choose(["0", "1", "10", '"0,1"', '"0\\\n1"', "<1>", '"0" + "0"'])
        label = choose([f"[label={word}]", f"[color=red; label={word},][style=solid]"])
        chain = " -> ".join(self.end(depth) for _ in range(choose([2, 2, 3])))
        return choose(
            [f"node {shape}", f"EDGE {label}", f"{self.node()} {shape}", self.end(depth)]
            + [chain, chain + label, chain + f"[key=k, label={word}]"]
        )

    def body(self, depth, most):
        gaps = [";", "\n", " /* a -> b */ ", "; // }\n", "\n# c\n"]
        return "".join(
            self.statement(depth) + self.random.choice(gaps)
            for _ in range(self.random.randint(1, most))
        )

    def graph(self):
        strict = self.random.random() < 0.3
        body = self.body(2, 6)
        if strict:
            body = body.replace("key=k, ", "")
        start = "edge [label=1] i [shape=point] i -> a -> b -> cd [label=1] b [shape=doublecircle]"
        return f"{'strict' * strict} digraph {{ {start} {body} }}\n"


def members_by_graphviz(text, bound):
    graph = json.loads(run("dot", "-Tdot_json", text=text))
    nodes = {node["_gvid"]: node for node in graph["objects"] if "nodes" not in node}
    edges = [(edge["tail"], edge["label"], edge["head"]) for edge in graph["edges"]]

    def accepts(state, word):
        if not word:
            return nodes[state].get("shape") == "doublecircle"
        return any(
            accepts(head, word[len(item) :])
            for tail, label, head in set(edges)
            for item in label.split(",")
            if tail == state and word.startswith(item)
        )

    start = next(head for tail, _, head in edges if nodes[tail]["name"] == "i")
    return [n for n in range(bound) if accepts(start, f"{n:b}")]


class Dot(unittest.TestCase):
    @needs("dot")
    def test_graphs_mean_what_graphviz_reads(self):
        sets = set()
        for seed in range(50):
            text = Graphs(seed).graph()
            with self.subTest(text):
                listed = run(UPC, "-q", "-b", "2", "-", "--list", "32", text=text)
                members = [n for n in map(int, listed.split()) if n < 32]
                self.assertEqual(members, members_by_graphviz(text, 32))
                sets.add(tuple(members))
        self.assertGreater(len(sets), 12)

    @needs("dot")
    def test_pictures_survive_graphviz(self):
        for base, text in [("16", "n % 24 == 5"), ("fib", "/10*/"), ("3", "{ (x, y) : x < y }")]:
            picture = run(UPC, "-b", base, "-e", text, "-T", "dot")
            for layout in ["-Tcanon", "-Tdot"]:
                again = run("dot", layout, text=picture)
                self.assertEqual(
                    run(UPC, "-", "-T", "walnut", "--order", "lsd", text=again),
                    run(UPC, "-b", base, "-e", text, "-T", "walnut", "--order", "lsd"),
                )

    def test_however_it_was_saved(self):
        text = (Path(__file__).parents[1] / "fuzz/seeds/dot/drawn.gv").read_text()
        pasted = text.replace('"1"', "“1”").replace("    ", "\u00a0").replace("->", "–>")
        for variant, encoding, end in product(
            [text, pasted], ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"], "\n\r"
        ):
            with self.subTest(encoding), tempfile.NamedTemporaryFile() as file:
                file.write(variant.replace("\n", "\r\n" if end == "\n" else end).encode(encoding))
                file.flush()
                self.assertEqual(run(UPC, "-q", file.name, "--list", "4").split(), list("0369"))


class Regex(unittest.TestCase):
    SETS = {
        "1024 <= n <= 49151": lambda n: 1024 <= n <= 49151,
        "n % 4 == 0 and n >= 96": lambda n: n % 4 == 0 and n >= 96,
        "n % 3 == 1": lambda n: n % 3 == 1,
        "/.*666.*/ | /(12){2,}/": lambda n: "666" in str(n) or n == 1212,
        "n < 0": lambda n: False,
    }
    LINES = [str(n) for n in range(52000)] + ["", "00", "012", "01024", "1024 ", "x"]

    def check(self, command):
        for text, member in self.SETS.items():
            with self.subTest(text):
                pattern = run(UPC, "-e", text, "-T", "regex").rstrip("\n")
                found = subprocess.run(
                    [*command, pattern], input="\n".join(self.LINES), capture_output=True, text=True
                )
                self.assertEqual(found.stderr, "")
                expected = [str(n) for n in range(52000) if member(n)]
                self.assertEqual(found.stdout.splitlines(), expected)

    def test_grep(self):
        self.check(["grep", "-xE"])

    def test_pcre(self):
        self.check(["grep", "-xP"])

    @needs("node")
    def test_javascript(self):
        program = """const regex = new RegExp(`^(?:${process.argv[1]})$`, "u");
            const lines = require("fs").readFileSync(0, "utf8").split("\\n");
            process.stdout.write(lines.filter(line => regex.test(line)).join("\\n"));"""
        self.check(["node", "-e", program])


# TeX writes down where it has put each node.
MEASURING = r"""\documentclass[12pt]{article}
\usepackage{tikz}\usetikzlibrary{automata}
\newcount\nodes
\def\corner#1#2{\pgfpointanchor{#1}{#2}\pgfgetlastxy\x\y\message{^^Jcorner \x\space\y^^J}}
\tikzset{every edge/.append style={nodes={/utils/exec={\global\advance\nodes1},name=n\the\nodes}}}
\tikzset{every picture/.append style={execute at end picture={
  \foreach\i in {1,...,\the\nodes}{\corner{n\i}{south west}\corner{n\i}{north east}}
  \foreach\i in {0,...,LAST}{\corner{q\i}{center}\corner{q\i}{east}}}}}
\begin{document}\input{picture}\end{document}"""


@needs("pdflatex")
class Tikz(unittest.TestCase):
    def check(self, *arguments, name="set.up", text):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, name).write_text(text)
            run(UPC, name, *arguments, "-o", "picture.tex", cwd=folder)
            picture = Path(folder, "picture.tex").read_text()
            states = picture.count("[state")
            Path(folder, "main.tex").write_text(MEASURING.replace("LAST", str(states - 1)))
            log = run("pdflatex", "-halt-on-error", "-no-shell-escape", "main.tex", cwd=folder)
        corners = [tuple(map(float, c)) for c in re.findall(r"corner (\S+)pt (\S+)pt", log)]
        shapes = [a + b for a, b in zip(corners[::2], corners[1::2])]
        labels, circles = shapes[:-states], shapes[-states:]
        self.assertEqual(len(labels), picture.count(" edge") + 1)  # and the initial arrow's
        for a, b in combinations(labels, 2):
            self.assertTrue(a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1], (a, b))
        for (left, low, right, high), (x, y, east, _) in product(labels, circles):
            gap = complex(max(left, min(x, right)) - x, max(low, min(y, high)) - y)
            self.assertGreater(abs(gap), east - x)
        for a, b in combinations(circles, 2):
            self.assertGreater(abs(complex(a[0] - b[0], a[1] - b[1])), a[2] - a[0] + b[2] - b[0])

    def test_nothing_overlaps(self):
        self.check("--order", "msd", text="n % 7 == 0")
        self.check(text="base 3; { (x, y, z) : x + y == z }")
        self.check("--pascal", text="base 3; n % 6 == 1")

    def test_arrows_may_be_longer_than_tikz_can_bend(self):
        self.check(text="base 256; n % 5 == 0")

    def test_names_stay_text(self):
        self.check(name="a_b^^M\\undefined{#$%&~\n\\undefined.up", text="base fib; n % 2 == 0")


if __name__ == "__main__":
    unittest.main()
