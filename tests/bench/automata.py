"""Binary automata that no formula gives, and their text in Walnut's format and in AT&T's."""

import random
from dataclasses import dataclass
from pathlib import Path

SEED = 2013


@dataclass(frozen=True)
class Automaton:
    """Complete and deterministic. It starts in 0, and digit d leads from q to moves[2 * q + d]."""

    order: str
    moves: list[int]
    final: list[int]

    def write_walnut(self, path: Path) -> None:
        rows = enumerate(zip(self.final, self.moves[0::2], self.moves[1::2]))
        with path.open("w") as file:
            file.write(f"{self.order}_2\n")
            file.writelines(f"{q} {f}\n0 -> {a}\n1 -> {b}\n" for q, (f, a, b) in rows)

    def write_att(self, path: Path, labels: tuple[str, str]) -> None:
        """`labels` holds what follows the two states on a line, for each digit."""
        with path.open("w") as file:
            file.writelines(f"{i // 2}\t{q}\t{labels[i % 2]}\n" for i, q in enumerate(self.moves))
            file.writelines(f"{q}\n" for q, final in enumerate(self.final) if final)


def pascal_moves(period: int) -> tuple[list[int], list[int]]:
    """The moves of the Pascal automaton of an odd period, and each state's residue.

    A state is the value read so far and the weight of the next digit, both modulo the period.
    """
    states = [(0, 1)]
    numbers = {states[0]: 0}
    moves = []
    for value, weight in states:
        for digit in (0, 1):
            target = ((value + digit * weight) % period, 2 * weight % period)
            if target not in numbers:
                numbers[target] = len(states)
                states.append(target)
            moves.append(numbers[target])
    return moves, [value for value, _ in states]


def pascal(period: int, residue: int) -> Automaton:
    moves, values = pascal_moves(period)
    return Automaton("lsd", moves, [int(value == residue) for value in values])


def many_components(size: int) -> Automaton:
    """A periodic set: a tree whose leaves are Pascal automata of random residues modulo 31."""
    generator = random.Random(SEED)
    inner_moves, values = pascal_moves(31)
    forks = size // len(values)
    roots = [forks + leaf * len(values) for leaf in range(forks + 1)]
    moves = [*range(1, forks), *roots]
    final = [0] * forks
    for root in roots:
        residues = generator.getrandbits(31)
        moves.extend(root + target for target in inner_moves)
        final.extend(residues >> value & 1 for value in values)
    for fork in reversed(range(forks)):
        final[fork] = final[moves[2 * fork]]  # padding with zeros changes nothing
    return Automaton("lsd", moves, final)


def random_msd(size: int) -> Automaton:
    """Random moves around a random spanning tree, so that every state is reached."""
    generator = random.Random(SEED)
    moves = generator.choices(range(size), k=2 * size)
    moves[0] = 0  # padding with zeros changes nothing
    free = [1]
    for state in range(1, size):
        pick = int(generator.random() * len(free))
        moves[free[pick]] = state
        free[pick] = 2 * state
        free.append(2 * state + 1)
    return Automaton("msd", moves, generator.choices((0, 1), k=size))
