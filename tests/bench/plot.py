"""Draws time per state against states as SVG: log-log, a panel a stage, a line a family."""

import math
from html import escape

from steps import STAGES, Point

COLUMNS = 3
CELL_WIDTH, CELL_HEIGHT = 320, 300
LEFT, TOP, WIDTH, HEIGHT = 52, 34, 250, 220
MARGIN_DECADES = 0.15

# Okabe and Ito's colours, which suit colour-blind readers. Each is used solid, then dashed.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#000000"]

Curves = dict[str, list[Point]]
Place = tuple[float, float]


def text(x: float, y: float, words: str, anchor: str = "middle", extra: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}"{extra}>{words}</text>'


def power_of_ten(exponent: int) -> str:
    return f'10<tspan dy="-5" font-size="9">{exponent}</tspan>'


def curve(index: int, places: list[Place]) -> list[str]:
    colour = COLOURS[index % len(COLOURS)]
    dashed = index // len(COLOURS) % 2 == 1
    dashes = ' stroke-dasharray="5 3"' if dashed else ""
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in places)
    return [
        f'<g stroke="{colour}" stroke-width="1.5" fill="{"white" if dashed else colour}">',
        f'<polyline points="{points}" fill="none"{dashes}/>',
        *(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.2"/>' for x, y in places),
        "</g>",
    ]


def logarithms(points: list[Point], stage: str) -> list[Place]:
    return [
        (math.log10(point.states), math.log10(point.nanoseconds_per_state(stage)))
        for point in points
        if stage in point.seconds
    ]


def panel(stage: str, curves: Curves, exponents: list[int]) -> list[str]:
    lines = [logarithms(points, stage) for points in curves.values()]
    heights = [height for line in lines for _, height in line] or [1]
    bottom = math.floor(min(heights))
    top = max(math.ceil(max(heights)), bottom + 2)
    first, last = exponents[0] - MARGIN_DECADES, exponents[-1] + MARGIN_DECADES

    def x_of(exponent: float) -> float:
        return LEFT + WIDTH * (exponent - first) / (last - first)

    def y_of(exponent: float) -> float:
        return TOP + HEIGHT * (top - exponent) / (top - bottom)

    parts = [
        text(LEFT + WIDTH / 2, TOP - 10, stage, extra=' font-size="14" font-weight="bold"'),
        text(LEFT + WIDTH / 2, TOP + HEIGHT + 36, "states"),
        text(-TOP - HEIGHT / 2, 15, "ns per state", extra=' transform="rotate(-90)"'),
    ]
    for exponent in exponents:
        parts.append(f'<path d="M{x_of(exponent):.1f} {TOP}v{HEIGHT}" stroke="#ddd"/>')
        parts.append(text(x_of(exponent), TOP + HEIGHT + 19, power_of_ten(exponent)))
    for exponent in range(bottom, top + 1):
        parts.append(f'<path d="M{LEFT} {y_of(exponent):.1f}h{WIDTH}" stroke="#ddd"/>')
        parts.append(text(LEFT - 28, y_of(exponent) + 4, power_of_ten(exponent), "start"))
    parts.append(f'<path d="M{LEFT} {TOP}v{HEIGHT}h{WIDTH}" fill="none" stroke="#555"/>')
    for index, line in enumerate(lines):
        if line:
            parts += curve(index, [(x_of(x), y_of(y)) for x, y in line])
    return parts


def legend(curves: Curves) -> list[str]:
    parts = []
    for index, title in enumerate(curves):
        y = TOP + 20 * index
        parts += curve(index, [(LEFT, y), (LEFT + 36, y)])
        parts.append(text(LEFT + 46, y + 4, escape(title), "start"))
    return parts


def draw(curves: Curves, exponents: list[int]) -> str:
    cells = [*(panel(stage, curves, exponents) for stage in STAGES), legend(curves)]
    width, height = COLUMNS * CELL_WIDTH, math.ceil(len(cells) / COLUMNS) * CELL_HEIGHT
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
        f' viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12">',
        "<title>Time per state of each stage of upc</title>",
        f'<rect width="{width}" height="{height}" fill="white"/>',
    ]
    for index, cell in enumerate(cells):
        row, column = divmod(index, COLUMNS)
        parts.append(f'<g transform="translate({column * CELL_WIDTH} {row * CELL_HEIGHT})">')
        parts += [*cell, "</g>"]
    return "\n".join([*parts, "</svg>\n"])
