"""A quantity plotted along a beam: its axes, its curves, and labels for its levels."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from tbeam.figures.canvas import Canvas, spread
from tbeam.figures.drawing import Line, Point, Polygon, Style, Text, TextStyle

LEADER = 18.0  # from the end of a level to its label


class Along(NamedTuple):
    """The axis that the diagrams and the elevation of one beam share."""

    left: float
    scale: float

    def x(self, distance: float) -> float:
        return self.left + distance * self.scale


class Diagram(NamedTuple):
    """Takes (distance, value) to pixels. A positive `scale` draws positive values upward."""

    along: Along
    zero: float
    scale: float

    def y(self, value: float) -> float:
        return self.zero - value * self.scale

    def at(self, point: Point) -> Point:
        return self.along.x(point[0]), self.y(point[1])

    def pixels(self, points: Iterable[Point]) -> tuple[Point, ...]:
        (left, along), zero, scale = self
        return tuple([(left + x * along, zero - value * scale) for x, value in points])


def fit_diagram(canvas: Canvas, along: Along, top: float, height: float, low: float, high: float) -> Diagram:
    """Axes on which the values from `low` to `high` take `height` pixels, from `top` down."""
    scale = height / (high - low) if high > low else 0.0
    canvas.include(top, top + height)
    return Diagram(along, top + high * scale if scale else top + height / 2, scale)


def draw_curve(
    canvas: Canvas, diagram: Diagram, points: Sequence[Point], tinted: Iterable[list[Point]] = ()
) -> None:
    """A curve, shaded to the zero line, with the outlines in `tinted` picked out."""
    closed = diagram.pixels([(points[0][0], 0.0), *points, (points[-1][0], 0.0)])
    canvas.shapes += (
        Polygon(closed, "tension"),
        *[Polygon(diagram.pixels(outline), "compression") for outline in tinted],
        Line((closed[0], closed[-1]), "thin"),
        Line(closed, "outline"),
    )


def draw_level(canvas: Canvas, diagram: Diagram, points: Iterable[Point], style: Style) -> None:
    canvas.shapes.append(Line(diagram.pixels(points), style))


def excess(stations: Iterable[tuple[float, float, float]]) -> list[list[Point]]:
    """Outlines of where a demand is above a level, from (distance, demand, level) at each station."""
    runs: list[list[tuple[float, float, float]]] = [[]]
    for before, after in pairwise(stations):
        was, now = before[1] - before[2], after[1] - after[2]
        if was > 0:
            runs[-1] += [] if runs[-1] else [before]
        if (was > 0) != (now > 0):
            x, value, _ = (a + (b - a) * was / (was - now) for a, b in zip(before, after, strict=True))
            runs[-1].append((x, value, value))
            runs += [[]] if was > 0 else []
        if now > 0:
            runs[-1].append(after)
    return [[*[(x, top) for x, top, _ in run], *[(x, low) for x, _, low in run[::-1]]] for run in runs if run]


def label_levels(
    canvas: Canvas, levels: list[tuple[float, Text, TextStyle]], x: float, top: float, bottom: float
) -> None:
    """A column of labels for lines that end at `x`, each given with its y. A crowd runs on upward."""
    levels = sorted(levels, key=lambda level: level[0])
    heights = [canvas.line_height] * len(levels)
    centres = spread([y for y, _, _ in levels], heights, min(top, bottom - sum(heights)), bottom)
    for (y, text, style), centre in zip(levels, centres, strict=True):
        box = canvas.label(text, x + LEADER, centre, style=style, push=-1)
        middle = (box[1] + box[3]) / 2
        canvas.shapes.append(
            Line(((x, y), (x + 3, y), (x + LEADER - 6, middle), (x + LEADER - 3, middle)), "thin")
        )
