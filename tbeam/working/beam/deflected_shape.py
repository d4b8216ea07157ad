"""The shape of one span under one level of load, and its deepest point."""

from collections.abc import Callable
from typing import NamedTuple

from tbeam.mechanics.continuous import Deflection
from tbeam.sheet.terms import Step, Symbol
from tbeam.units import LENGTH, MOMENT, NUMBER
from tbeam.working.beam.analysis.spans import Span

Curve = Callable[[float], float]


class Level(NamedTuple):
    mark: str
    words: str
    live: float  # the share of the live load


class Shape(NamedTuple):
    span: Span
    level: Level
    unit: Deflection
    Ec: Symbol
    Ie: Symbol
    behind: float  # the inertia of the span that a cantilever hangs from

    def at(self, x: float) -> float:
        return (self.unit.bending(x) / self.Ie.value + self.unit.turning(x) / self.behind) / self.Ec.value

    def step(self, x: float, suffix: str = "") -> Step:
        """In the textbook's form, where k is 5/48 for a uniform load on a simple span."""
        diagram, length, mark = self.unit.diagram, self.span.length, self.level.mark + suffix
        places = (diagram.start, diagram.peak(diagram.start, diagram.end), diagram.end)
        moment = max(abs(diagram.moment(at)) for at in places)
        M = Step(
            f"M_{self.level.mark}", moment, MOMENT, f"Largest moment of either sign under {self.level.words}"
        )
        factor = self.unit.bending(x) / (moment * length.value**2) if moment else 0.0
        k = Step(f"k_{mark}", factor, NUMBER, "Factor for the shape of that diagram")
        term = k * M * length**2 / (self.Ec * self.Ie)
        if turning := self.unit.turning(x):
            angle = turning / (self.behind * self.Ec.value * length.value)
            term += (
                Step(f"theta_{mark}", angle, NUMBER, "Rotation of the support, in radians, tip down") * length
            )
        where = ", where it is greatest" * bool(suffix)
        return Step(f"delta_{mark}", term, LENGTH, f"Deflection under {self.level.words}{where}")


def deepest(span: Span, curve: Curve) -> float:
    """The tip of a cantilever; in any other span, found by halving the step around the best point."""
    if span.is_cantilever:
        return span.left.x if span.left.held == "free" else span.right.x
    low, high = span.left.x, span.right.x
    step = (high - low) / 8
    best = max(
        [(curve(x), x) for x in [low + step * place for place in (4, 1, 2, 3, 5, 6, 7)]],
        key=lambda each: each[0],
    )
    for _ in range(6):
        step /= 2
        best = max(
            [best, *[(curve(x), x) for x in (best[1] - step, best[1] + step)]], key=lambda each: each[0]
        )
    return best[1]
