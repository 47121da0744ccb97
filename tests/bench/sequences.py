"""Theorems about the Thue-Morse and Rudin-Shapiro words, in upc's language and in MONA's.

The two texts of a theorem have the same quantifiers and connectives in the same places. WS1S has
no sums as terms, so its text names each sum with one more quantifier, as close in as possible.
"""

from dataclasses import dataclass

import ws1s


@dataclass(frozen=True)
class Word:
    """An automatic word W: its Walnut file, and MONA's predicate `zero` for W[X] == 0."""

    walnut: str
    mona: str


@dataclass(frozen=True)
class Theorem:
    name: str
    title: str
    word: Word
    upc: str
    mona: str


def parity_of(event: str) -> str:
    """P is the running parity of the event. Sets are finite, so P exists only if it ends even."""
    return (
        "pred zero(var2 X) = ex2 P: 0 notin P &\n"
        f"  all1 p: p+1 in P <=> ~(p in P <=> ({event}));\n"
    )


THUE_MORSE = Word(
    "msd_2\n0 0\n0 -> 0\n1 -> 1\n1 1\n0 -> 1\n1 -> 0\n",
    parity_of("p in X"),
)
RUDIN_SHAPIRO = Word(
    "msd_2\n0 0\n0 -> 0\n1 -> 1\n1 0\n0 -> 0\n1 -> 2\n2 1\n0 -> 3\n1 -> 1\n3 1\n0 -> 3\n1 -> 2\n",
    parity_of("p in X & p+1 in X"),
)

# same(i, j, n): the factors of length n at i and at j are equal.
UPC_SAME = "def same(i, j, n) = forall k: k < n -> W[i + k] == W[j + k];\n"
MONA_SAME = """\
pred zero_at(var2 I, K) = ex2 S: plus(I, K, S) & zero(S);
pred same(var2 I, J, N) = all2 K: less(K, N) => (zero_at(I, K) <=> zero_at(J, K));
"""

RECURRENT = Theorem(
    "recurrent",
    "Rudin-Shapiro is uniformly recurrent",
    RUDIN_SHAPIRO,
    "assert forall n: exists b: forall i, s: exists j: j >= s and j < s + b and same(i, j, n);\n",
    """\
all2 N: ex2 B: all2 I, S: ex2 J:
  ~less(J, S) & (ex2 E: plus(S, B, E) & less(J, E)) & same(I, J, N);
""",
)

LINEARLY_RECURRENT = Theorem(
    "linear",
    "Rudin-Shapiro: each factor of length n starts in any 41n consecutive places",
    RUDIN_SHAPIRO,
    "assert forall n: n != 0 -> forall i, s: exists j:\n"
    "  j >= s and j < s + 41 * n and same(i, j, n);\n",
    ws1s.times(41)
    + """\
all2 N: N ~= empty => all2 I, S: ex2 J:
  ~less(J, S) & (ex2 E: (ex2 B: times41(N, B) & plus(S, B, E)) & less(J, E)) & same(I, J, N);
""",
)

# A word is privileged if it is a letter, or has a privileged border that occurs in it just twice.
# Without recursion: for each m, some border occurs just once in the first m letters and just once
# in the last m. The border has length p, and its second copy is d places on.
PRIVILEGED = Theorem(
    "privileged",
    "Thue-Morse has no privileged factor of odd length above 3",
    THUE_MORSE,
    """\
def again(i, c, p) = same(i, i + c, p);
def privileged(i, n) = forall m: (m != 0 and m <= n) -> exists p, d:
  p != 0 and p <= m and p + d == n and again(i, d, p) and
  (forall c: (c != 0 and c + p <= m) -> not again(i, c, p)) and
  (forall c: (c < d and c + m >= n) -> not again(i, c, p));
assert forall i, n: (privileged(i, n) and n % 2 == 1) -> n <= 3;
""",
    """\
pred again(var2 I, C, P) = ex2 E: plus(I, C, E) & same(I, E, P);
pred privileged(var2 I, N) = all2 M: (M ~= empty & ~less(N, M)) => ex2 P, D:
  P ~= empty & ~less(M, P) & plus(P, D, N) & again(I, D, P) &
  (all2 C: (C ~= empty & ex2 E: plus(C, P, E) & ~less(M, E)) => ~again(I, C, P)) &
  (all2 C: (less(C, D) & ex2 E: plus(C, M, E) & ~less(E, N)) => ~again(I, C, P));
all2 I, N: (privileged(I, N) & 0 in N) => ~less({0, 1}, N);
""",
)

THEOREMS = [PRIVILEGED, RECURRENT, LINEARLY_RECURRENT]
