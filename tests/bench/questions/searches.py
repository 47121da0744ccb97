"""Small searches with bounded variables. A solution is given as the digits of a number."""

import itertools
from collections.abc import Iterator, Sequence

from question import Question, distinct, finite, number, three_ways, value_of, weighted

LINES = [(0, 1, 2), (3, 4, 5), (6, 7, 8), (0, 3, 6), (1, 4, 7), (2, 5, 8), (0, 4, 8), (2, 4, 6)]
SIDES = [(0, 1, 2), (2, 3, 4), (4, 5, 0)]
WEIGHTS, VALUES = [23, 31, 29, 44, 53, 38, 63, 85], [92, 57, 49, 68, 60, 43, 67, 84]


def totals(words: list[str], known: dict[str, int], places: int = 0) -> Iterator[int]:
    """The values of the last word, given digits that make the last `places` columns add up."""
    values = [value_of(known[letter] for letter in word[::-1][:places][::-1]) for word in words]
    excess = sum(values[:-1]) - values[-1]
    if excess % 10**places:
        return
    if places == len(words[-1]):
        if excess == 0 and all(known[word[0]] for word in words):
            yield values[-1]
        return
    new = sorted({word[-1 - places] for word in words if len(word) > places} - set(known))
    for digits in itertools.permutations(set(range(10)) - set(known.values()), len(new)):
        yield from totals(words, known | dict(zip(new, digits)), places + 1)


def columns(words: list[str]) -> str:
    """The addition as at school, with the carries c1, c2 and so on."""
    *terms, total = words
    equations = []
    for place in range(len(total)):
        added = [word[-1 - place] for word in terms if len(word) > place]
        carry_in = [f"c{place}"] if place else []
        carry_out = f" + 10*c{place + 1}" if place + 1 < len(total) else ""
        equations.append(f"{' + '.join(added + carry_in)} == {total[-1 - place]}{carry_out}")
    return " and ".join(equations)


def cryptarithm(*given: str) -> Question:
    words = list(given)
    *terms, total = words
    letters = list(dict.fromkeys("".join(words)))
    digits = f"exists {', '.join(letters)} in {{0..9}}: "
    carries = f"exists {', '.join(f'c{place}' for place in range(1, len(total)))} < 2: "
    leading = " and ".join(f"{letter} > 0" for letter in sorted({word[0] for word in words}))
    rules = f"n == {number(total)} and {leading} and {distinct(letters)}"
    addition = f"{' + '.join(map(number, terms))} == {number(total)}"
    return Question(
        f"{' + '.join(terms)} = {total}",
        lambda: finite(totals(words, {})),
        {
            "one sum": f"{digits}{addition} and {rules}",
            "columns": f"{digits}{carries}{columns(words)} and {rules}",
            "predicate": f"def adds({', '.join(letters)}) = {addition}; "
            f"{digits}{rules} and adds({', '.join(letters)})",
        },
    )


def magic(cells: Sequence[str], lines: Sequence[Sequence[int]]) -> str:
    sums = " == ".join(" + ".join(cells[i] for i in line) for line in lines)
    ranges = " and ".join(f"1 <= {cell} <= {len(cells)}" for cell in cells)
    return f"{ranges} and {sums} and {distinct(cells)}"


def magic_figure(title: str, size: int, lines: Sequence[Sequence[int]]) -> Question:
    return Question(
        title,
        lambda: finite(
            value_of(cells)
            for cells in itertools.permutations(range(1, size + 1))
            if all(sum(cells[i] for i in line) == sum(cells[:3]) for line in lines[1:])
        ),
        three_ways(size, lambda cells: magic(cells, lines)),
    )


def queens(rows: Sequence[str]) -> str:
    ranges = " and ".join(f"1 <= {row} <= {len(rows)}" for row in rows)
    rising = distinct(f"{row} + {i}" for i, row in enumerate(rows))
    falling = distinct(f"{row} - {i}" for i, row in enumerate(rows))
    return f"{ranges} and {distinct(rows)} and {rising} and {falling}"


def peaceful(size: int) -> Question:
    return Question(
        f"{size} queens",
        lambda: finite(
            value_of(rows)
            for rows in itertools.permutations(range(1, size + 1))
            if all(abs(rows[i] - rows[j]) != i - j for i in range(size) for j in range(i))
        ),
        three_ways(size, queens),
    )


CRYPTARITHMS = [
    cryptarithm("SEND", "MORE", "MONEY"),
    cryptarithm("TO", "GO", "OUT"),
    cryptarithm("TWO", "TWO", "FOUR"),
    cryptarithm("BASE", "BALL", "GAMES"),
    cryptarithm("CROSS", "ROADS", "DANGER"),
    cryptarithm("DONALD", "GERALD", "ROBERT"),
]

QUESTIONS = [
    magic_figure("magic squares of order 3", 9, LINES),
    magic_figure("magic triangles", 6, SIDES),
    peaceful(6),
    peaceful(8),
    Question(
        "a hundred fowls for a hundred coins",
        lambda: finite(
            value_of((x, y, 100 - x - y), 100)
            for x in range(21)
            for y in range(34)
            if 15 * x + 9 * y + 100 - x - y == 300
        ),
        {
            "exists": "exists x, y, z: n == 10000*x + 100*y + z and x + y + z == 100 and "
            "z % 3 == 0 and 5*x + 3*y + z / 3 == 100",
            "inline": "n / 10^4 + n / 100 % 100 + n % 100 == 100 and "
            "15 * (n / 10^4) + 9 * (n / 100 % 100) + n % 100 == 300",
        },
    ),
    Question(
        "values that fit in a knapsack",
        lambda: finite(
            sum(itertools.compress(VALUES, taken))
            for taken in itertools.product((0, 1), repeat=8)
            if sum(itertools.compress(WEIGHTS, taken)) <= 165
        ),
        {
            "exists": f"exists a, b, c, d, e, f, g, h < 2: n == {weighted(VALUES, 'abcdefgh')} and "
            f"{weighted(WEIGHTS, 'abcdefgh')} <= 165",
            "predicate": "def fits(a, b, c, d, e, f, g, h) = "
            f"{weighted(WEIGHTS, 'abcdefgh')} <= 165; "
            "exists a, b, c, d, e, f, g, h in {0, 1}: fits(a, b, c, d, e, f, g, h) and "
            f"n == {weighted(VALUES, 'abcdefgh')}",
        },
    ),
]
