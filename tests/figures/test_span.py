"""The span figure, for a textbook beam and for seeded random ones from the engine."""

from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tbeam.figures.canvas import Canvas
from tbeam.figures.catalogue import span_view
from tbeam.figures.drawing import Circle, Line
from tbeam.figures.span.diagram import Along, excess
from tbeam.figures.span.elevation import draw_zones
from tbeam.figures.span.figure import span_figure
from tbeam.figures.span.view import ZoneView
from tbeam.tasks.run import run
from tests.figures.measures import extent, layout_faults, styled, widths, words
from tests.figures.sample_views import TEXTBOOK


def random_span(seed):
    random = Random(seed)
    span = random.choice([0.8, 3, 6, 9, 25]) * random.uniform(0.8, 1.2)
    problem = {
        "task": "shear",
        "code": random.choice(["aci318-14", "aci318-19", "csa-a23.3-19"]),
        "units": random.choice(["SI", "US"]),
        "shape": "rect",
        "bw": f"{random.randint(200, 900)} mm",
        "d": f"{random.randint(250, 1200)} mm",
        "As": "2500 mm2",
        "fc": "30 MPa",
        "fy": "400 MPa",
        "span": f"{span:.2f} m",
        random.choice(["wu", "wL"]): f"{random.choice([0, 20, 300, 600, 1200, 2400]) / span:.2f} kN/m",
        "support": random.choice(["simple", "cantilever"]),
        "shear_method": random.choice(["simplified", "detailed"]),
    }
    return span_view(run(problem))


views = st.integers(0, 10**6).map(random_span)


def axes_of(drawing, view):
    """From pixels back to distance and shear, by the corners of the diagram."""
    (left, zero), (_, peak), *_, (right, _) = styled(drawing, "tension")[0].points
    return lambda x, y: (
        view.length * (x - left) / (right - left),
        view.face_shear * (zero - y) / (zero - peak),
    )


@given(views, widths)
def test_labels_are_legible_apart_and_inside(view, width):
    assert layout_faults(span_figure(view, width), width) == []


@given(views.filter(lambda view: view.face_shear), widths)
def test_diagram_and_elevation_share_one_scale(view, width):
    drawing = span_figure(view, width)
    read = axes_of(drawing, view)
    stirrups = [read(*line.points[0])[0] for line in styled(drawing, "accent", Line)]
    assert stirrups == pytest.approx(view.stirrups)
    dot = styled(drawing, "force-head", Circle)[0]
    assert read(dot.x, dot.y) == pytest.approx(view.critical)
    for style, level in zip(("axis", "level"), view.levels, strict=True):
        drawn = [read(*point) for point in styled(drawing, style, Line)[0].points]
        assert sum(drawn, ()) == pytest.approx(sum(level.points, ()), abs=1e-6)


@given(views, widths)
def test_no_zone_loses_its_label(view, width):
    shown = " ".join(words(span_figure(view, width)))
    assert " ".join(" ".join(zone.label for zone in view.zones).split()) in shown


def test_the_textbook_beam_states_its_numbers():
    drawing = span_figure(TEXTBOOK)
    assert set(words(drawing)) >= {
        *("Shear (kip): 58.5 at the face", "Vu = 46.6", "φVc = 29.2", "no stirrups ≤ 14.6"),
        *("1.83 ft from the face", "wu = 6.5 kip/ft", "8 at 11 in", "18 ft clear"),
    }
    for text in ("simple span", "wu = 6.5 kip/ft", "18 stirrups", "8 at 11 in, then no stirrups needed"):
        assert text in drawing.description


def test_the_stirrups_share_is_shaded_up_to_the_design_shear():
    drawing = span_figure(TEXTBOOK._replace(levels=(TEXTBOOK.levels[0],)))
    read, (left, top, right, bottom) = axes_of(drawing, TEXTBOOK), extent(styled(drawing, "compression")[0])
    assert (*read(left, top), *read(right, bottom)) == pytest.approx(
        (0, 46.58, (58.5 - 29.2) / 6.5, 29.2), abs=0.01
    )


def test_the_stirrups_share_is_not_painted_over():
    # matplotlib's fills are opaque.
    styles = [shape.style for shape in span_figure(TEXTBOOK).shapes]
    assert styles.index("tension") < styles.index("compression") < styles.index("outline")


def test_a_depth_that_is_not_to_scale_says_so():
    assert "not to scale" not in " ".join(words(span_figure(TEXTBOOK)))
    assert "not to scale" in " ".join(words(span_figure(TEXTBOOK._replace(h=0.2))))


def test_a_span_without_a_layout_does_not_read_as_needing_none():
    shown = " ".join(words(span_figure(TEXTBOOK._replace(stirrups=(), zones=()))))
    assert "No stirrups could be laid out" in shown


def test_each_stretch_above_a_level_has_its_own_outline():
    first, second = excess([(0, 3, 1), (2, -1, 1), (4, 3, 1)])
    assert set(first) == {(0, 3), (1, 1), (0, 1)}
    assert set(second) == {(3, 1), (4, 3), (4, 1)}


@pytest.mark.parametrize("count", [1, 7, 18])
def test_zones_are_dimensioned_while_their_labels_fit_on_end(count):
    canvas = Canvas(330)
    zones = [ZoneView(place, place + 1, "12 at 250 mm") for place in range(count)]
    draw_zones(canvas, Along(10, 310 / count), zones, 20, 0)
    assert layout_faults(canvas.finish(""), 330) == []


def test_the_line_for_a_partly_loaded_span_runs_to_mid_span():
    drawing = span_figure(TEXTBOOK._replace(middle_shear=9.0))
    read, line = axes_of(drawing, TEXTBOOK), styled(drawing, "dashed", Line)[0]
    assert (*read(*line.points[0]), *read(*line.points[1])) == pytest.approx((0, 58.5, 9, 9))
    assert "part loaded: 9" in words(drawing)
    assert styled(span_figure(TEXTBOOK), "dashed", Line) == []
