"""A long beam is drawn a few spans at a time, in strips that follow each other like lines of text."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from tbeam.figures.beam.curves import Curve
from tbeam.figures.beam.key import Entry, draw_key
from tbeam.figures.beam.view import BeamView, EndView, LoadedSpanView
from tbeam.figures.canvas import MARGIN, NARROWEST, Canvas
from tbeam.figures.drawing import Drawing, Point, Target
from tbeam.figures.span.diagram import Along
from tbeam.figures.stack import stacked
from tbeam.figures.text import plain

_SPAN_ROOM = 100.0  # pixels that the labels of an average span need
_EDGE = MARGIN + 8  # leaves room for the sign of a support
_RUN_ON = 0.015  # of a strip's length: what is shown of the next span
_FINGER = 44.0
_GAP = 14.0


class Strip(NamedTuple):
    along: Along
    spans: tuple[LoadedSpanView, ...]
    ends: tuple[EndView, ...]
    low: float  # the stretch of the beam that is in view
    high: float

    def holds(self, x: float) -> bool:
        """Whether `x` lies on the strip's own spans."""
        slack = 1e-9 * (self.high - self.low)
        return self.ends[0].x - slack <= x <= self.ends[-1].x + slack

    def clip(self, curve: Curve) -> list[Point]:
        return clip(curve, self.low, self.high)


def clip(curve: Curve, low: float, high: float) -> list[Point]:
    first, last = bisect_left(curve, (low,)), bisect_right(curve, (high,))
    points = list(curve[first:last])
    if 0 < first < len(curve):
        points.insert(0, (low, value_at(curve, low)))
    if 0 < last < len(curve):
        points.append((high, value_at(curve, high)))
    return points


def value_at(curve: Curve, x: float) -> float:
    """By straight lines between the points, and 0 beyond them."""
    place = bisect_left(curve, (x,))
    if place == len(curve) or x < curve[0][0]:
        return 0.0
    (x0, before), (x1, after) = curve[max(place - 1, 0)], curve[place]
    return before + (after - before) * (x - x0) / (x1 - x0) if x1 > x0 else after


def strips(view: BeamView, width: float) -> list[Strip]:
    """As few as will hold the labels, with about as many spans in each, and all to one scale."""
    room, count = max(width, NARROWEST) - 2 * _EDGE, len(view.spans)
    rows = ceil(count / (room // _SPAN_ROOM))
    cuts = list(pairwise([ceil(count * row / rows) for row in range(rows + 1)]))
    windows = [(_edge(view, first, last, -1), _edge(view, last, first, 1)) for first, last in cuts]
    scale = room / max([high - low for low, high in windows])
    return [
        Strip(
            Along(_EDGE - low * scale, scale), view.spans[first:last], view.ends[first : last + 1], low, high
        )
        for (first, last), (low, high) in zip(cuts, windows, strict=True)
    ]


def _edge(view: BeamView, index: int, other: int, way: int) -> float:
    """Where a strip stops, on the side `way` of the end `index`."""
    end = view.ends[index]
    past = end.width / 2
    if end.held == "interior":
        run_on = past + _RUN_ON * abs(end.x - view.ends[other].x)
        return end.x + way * min(run_on, abs(view.ends[index + way].x - end.x))
    # A hook needs its length, even where the support was given no width.
    reach = [way * ((run.end if way > 0 else run.start) - end.x) + view.cover for run in view.runs]
    return end.x + way * max([past, *reach] if end.held != "free" else [0.0])


def in_strips(
    view: BeamView,
    width: float,
    draw: Callable[[Canvas, Strip], None],
    key: Sequence[Entry],
    description: str,
    caption: str = "",
) -> Drawing:
    """One figure, with `key` above its first strip and `caption` below its last."""
    drawings: list[Drawing] = []
    rows = strips(view, width)
    for strip in rows:
        canvas = Canvas(width)
        draw(canvas, strip)
        targets = _targets(view, canvas, strip)
        if strip is rows[0]:
            draw_key(canvas, key)
        if strip is rows[-1] and caption:
            canvas.caption(caption, canvas.width / 2)
        drawings.append(canvas.finish("" if drawings else description)._replace(targets=targets))
    return stacked(drawings, _GAP)


def letter_ends(canvas: Canvas, strip: Strip, y: float) -> None:
    for end in strip.ends:
        canvas.label(plain(end.name[-1]), strip.along.x(end.x), y, "middle", "note")


def _targets(view: BeamView, canvas: Canvas, strip: Strip) -> tuple[Target, ...]:
    """Supports come last, and so lie on top."""
    x, top, height = strip.along.x, canvas.top, canvas.bottom - canvas.top
    extents = {span.name: (x(span.start), x(span.end)) for span in strip.spans}
    worked = {place.name for place in view.places if place.section}
    for end in strip.ends:
        if end.name in worked:
            beside = [span.end - span.start for span in strip.spans if end.x in (span.start, span.end)]
            half = min(_FINGER / 2, min(beside) * strip.along.scale / 3)
            extents[end.name] = (max(x(end.x) - half, 0), min(x(end.x) + half, canvas.width))
    return tuple([Target(name, left, top, right - left, height) for name, (left, right) in extents.items()])
