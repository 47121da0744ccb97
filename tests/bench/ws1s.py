"""Arithmetic in MONA's logic, WS1S. A number is the set of the positions of its 1 bits."""

PRELUDE = """\
ws1s;
pred plus(var2 A, B, S) = ex2 C: 0 notin C & all1 p:
  (p+1 in C <=> ((p in A & p in B) | (p in A & p in C) | (p in B & p in C))) &
  (p in S <=> ((p in A <=> p in B) <=> p in C));
pred less(var2 A, B) = ex1 p: p notin A & p in B & all1 q: q > p => (q in A <=> q in B);
"""


def times(factor: int) -> str:
    """Defines timesFACTOR(Q, N) for N == factor * Q, by shift-and-add from the top bit down.

    One pass with the carry held in sets is no faster for 31, and over ten times slower for 10007.
    """
    lines = []
    value, formula = 1, "N = Q"
    for bit in f"{factor:b}"[1:]:
        lines.append(f"pred part{value}of{factor}(var2 Q, N) = {formula};")
        step = "plus(T + 1, Q, N)" if bit == "1" else "N = T + 1"
        formula = f"ex2 T: part{value}of{factor}(Q, T) & {step}"
        value = 2 * value + int(bit)
    lines.append(f"pred times{factor}(var2 Q, N) = {formula};")
    return "\n".join(lines) + "\n"
