"""The continuous beam, against closed forms and against PyNiteFEA."""

from itertools import accumulate
from random import Random

import numpy as np
import pytest

from tbeam.mechanics.continuous import ContinuousBeam
from tbeam.mechanics.diagram import Diagram, Loading
from tests.working.beam.frame import Frame

DEAD = (1, 0)
COMBINATIONS = [(1.4, 0), (1.25, 1.5), (0.9, 1.5)]
UNIFORM = Loading(1.0)


def beam(loadings, left="pinned", right="pinned", ends=None):
    return ContinuousBeam(
        ends or range(len(loadings) + 1), left, right, loadings, [Loading()] * len(loadings)
    )


def point(x):
    return Loading(0.0, ((x, 1.0),))


def movement(solver, span, x, factors=DEAD, loaded=()):
    shape = solver.deflection(span, factors, loaded)
    return shape.bending(x) + shape.turning(x)


@pytest.mark.parametrize(
    ("left", "right", "loading", "end_moments", "sagging", "shear", "x", "deflection"),
    [
        ("pinned", "pinned", UNIFORM, (0, 0), 1 / 8, 1 / 2, 0.5, 5 / 384),
        ("fixed", "fixed", UNIFORM, (-1 / 12, -1 / 12), 1 / 24, 1 / 2, 0.5, 1 / 384),
        ("fixed", "pinned", UNIFORM, (-1 / 8, 0), 9 / 128, 5 / 8, 0.5, 1 / 192),
        ("fixed", "free", UNIFORM, (-1 / 2, 0), 0, 1, 1, 1 / 8),
        ("free", "fixed", UNIFORM, (0, -1 / 2), 0, 0, 0, 1 / 8),
        ("pinned", "pinned", point(0.5), (0, 0), 1 / 4, 1 / 2, 0.5, 1 / 48),
        ("pinned", "pinned", point(0.25), (0, 0), 3 / 16, 3 / 4, 0.25, 3 / 256),
        ("fixed", "fixed", point(0.25), (-9 / 64, -3 / 64), 9 / 128, 27 / 32, 0.25, 9 / 4096),
        ("fixed", "pinned", point(0.5), (-3 / 16, 0), 5 / 32, 11 / 16, 0.5, 7 / 768),
        ("fixed", "free", point(1), (-1, 0), 0, 1, 1, 1 / 3),
        ("free", "fixed", point(0), (0, -1), 0, -1, 0, 1 / 3),
    ],
)
def test_one_span(left, right, loading, end_moments, sagging, shear, x, deflection):
    solver = beam([loading], left, right)
    diagram = solver.diagram(0, DEAD)
    assert (diagram.moment(0), diagram.moment(1)) == pytest.approx(end_moments, abs=1e-12)
    assert solver.envelope(0, [DEAD]).peak_sagging(0, 1).value == pytest.approx(sagging, abs=1e-12)
    assert diagram.shear(1e-12) == pytest.approx(shear, abs=1e-9)
    assert movement(solver, 0, x) == pytest.approx(deflection)


@pytest.mark.parametrize(
    ("divisor", "moments", "reactions"),
    [
        (8, [0, 1, 0], [3, 10, 3]),
        (10, [0, 1, 1, 0], [4, 11, 11, 4]),
        (28, [0, 3, 2, 3, 0], [11, 32, 26, 32, 11]),
        (38, [0, 4, 3, 3, 4, 0], [15, 43, 37, 37, 43, 15]),
    ],
)
def test_equal_spans(divisor, moments, reactions):
    count = len(moments) - 1
    solver = beam([UNIFORM] * count)
    for end, (moment, reaction) in enumerate(zip(moments, reactions, strict=True)):
        assert solver.diagram(min(end, count - 1), DEAD).moment(end) * divisor == pytest.approx(-moment)
        assert solver.reactions(end, [DEAD], (0, 0)) == pytest.approx((reaction / divisor,) * 2)


def test_an_overhang():
    span, arm = 4, 1.5
    solver = beam([Loading(), point(span + arm)], right="free", ends=[0, span, span + arm])
    assert solver.diagram(0, DEAD).moment(span) == pytest.approx(-arm)
    assert solver.reactions(0, [DEAD], (0, 0))[0] == pytest.approx(-arm / span)
    assert movement(solver, 1, span + arm) == pytest.approx(arm**2 * (span + arm) / 3)


def test_patterned_load_on_three_equal_spans():
    solver = ContinuousBeam(range(4), "pinned", "pinned", [Loading()] * 3, [UNIFORM] * 3)
    end, middle = (solver.envelope(span, [(0, 1)]) for span in (0, 1))
    peaks = [end.peak_sagging(0, 1), middle.peak_sagging(1, 2), end.peak_hogging(1), end.peak_shear(1)]
    assert [peak.value for peak in peaks] == pytest.approx([0.10125, 0.075, 7 / 60, 37 / 60])
    assert [peak.case.loaded for peak in peaks] == [(0, 2), (1,), (0, 1), (0, 1)]


def test_where_a_diagram_exceeds_a_level():
    assert Diagram(0, 4, 0, 0, UNIFORM).above(1.5, 0, 4) == pytest.approx((1, 3))
    assert Diagram(0, 4, 0, 0, UNIFORM).above(2.01, 0, 4) is None
    assert Diagram(0, 4, 0, 0, Loading(0, ((1, 1), (3, 1)))).above(0.5, 0, 4) == pytest.approx((0.5, 3.5))


def random_beams(seed):
    """The same beam for both solvers. Some of its spans are bare."""
    rng, count = Random(seed), seed % 12 + 1
    left, right = (rng.choice(["pinned", "fixed", "free"]) for _ in "lr")
    if count + 1 - [left, right].count("free") < 2 and "fixed" not in (left, right):
        left, right = "free", "fixed"
    ends = list(accumulate([0, *[rng.uniform(1, 10) for _ in range(count)]]))
    tips = [x for x, held in ((0, left), (ends[-1], right)) if held == "free"]
    loads = [
        (
            [rng.uniform(1, 30) * (rng.random() < 0.8) for _ in range(count)],
            sorted((x, rng.uniform(5, 99)) for x in [*tips, *[rng.uniform(0, ends[-1]) for _ in range(3)]]),
        )
        for _ in ("dead", "live")
    ]
    dead, live = (
        [
            Loading(w, tuple(each for each in points if ends[span] <= each[0] <= ends[span + 1]))
            for span, w in enumerate(lines)
        ]
        for lines, points in loads
    )
    return ContinuousBeam(ends, left, right, dead, live), Frame(ends, left, right, *loads)


def assert_same(got, wanted):
    np.testing.assert_allclose(got, wanted, rtol=1e-6, atol=1e-6 * np.abs(wanted).max() + 1e-6)


@pytest.mark.parametrize("seed", range(18))
def test_random_beams_against_every_pattern_in_pynite(seed):
    solver, frame = random_beams(seed)
    for span, (low, high) in enumerate(frame.spans):
        xs, envelope = frame.stations(low, high, 15), solver.envelope(span, COMBINATIONS)
        for found, effects in ((envelope.moments, frame.moments(xs)), (envelope.shears, frame.shears(xs))):
            assert_same(np.transpose([found(x) for x in xs]), frame.envelope(effects, COMBINATIONS))
        loaded = solver.deflecting_pattern(span)
        deflections = frame.factors(1, 0.5, loaded) @ frame.deflections(span, xs)
        assert_same([movement(solver, span, x, (1, 0.5), loaded) for x in xs], deflections)
    reactions = [solver.reactions(end, COMBINATIONS, (0, 0)) for end in range(len(frame.ends))]
    supports = np.array(frame.held) != "free"
    assert_same(np.transpose(reactions) * supports, frame.envelope(frame.reactions, COMBINATIONS))
