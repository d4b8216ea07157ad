"""The section figure, over named awkward sections and seeded random ones."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tbeam.figures.drawing import Circle, Line
from tbeam.figures.section.figure import section_figure
from tbeam.figures.text import bounds
from tests.figures.measures import extent, layout_faults, styled, widths, words
from tests.figures.sample_views import NAMED, random_view, section

views = st.integers(0, 10**6).map(random_view) | st.sampled_from(list(NAMED.values()))


def scale_of(drawing, view):
    (concrete,) = styled(drawing, "concrete")
    return extent(concrete)[3] / view.h


def web_of(drawing):
    (concrete,) = styled(drawing, "concrete")
    return sorted(x for x, y in concrete.points if y == extent(concrete)[3])


@given(views, widths)
def test_labels_are_legible_apart_and_inside(view, width):
    assert layout_faults(section_figure(view, width), width) == []


@given(views, widths)
def test_the_section_is_to_scale(view, width):
    drawing = section_figure(view, width)
    scale, (left, right) = scale_of(drawing, view), web_of(drawing)
    assert right - left == pytest.approx(view.bw * scale)
    centres = [(bar.x, bar.y) for bar in drawing.shapes if isinstance(bar, Circle)]
    for bar in view.bars:
        if abs(bar.x) <= view.bw / 2:
            assert pytest.approx(((left + right) / 2 + bar.x * scale, bar.y * scale)) in centres


@given(views.filter(lambda view: view.bf_known), widths)
def test_an_overhang_is_to_scale_or_has_a_break(view, width):
    drawing = section_figure(view, width)
    tip_left, _, tip_right, _ = extent(styled(drawing, "concrete")[0])
    left, right = web_of(drawing)
    breaks = [gap.points[0][0] for gap in styled(drawing, "gap")]
    for (start, end), overhang in zip([(tip_left, left), (right, tip_right)], view.overhangs, strict=True):
        to_scale = end - start == pytest.approx(overhang * scale_of(drawing, view), abs=0.02)
        assert to_scale != any(start < x < end for x in breaks)


@given(views, widths)
def test_every_counted_bar_is_drawn_in_the_concrete(view, width):
    drawing = section_figure(view, width)
    left, _, right, bottom = extent(styled(drawing, "concrete")[0])
    drawn = [bar for bar in styled(drawing, "bar", Circle) if bar.y < bottom and left < bar.x < right]
    assert len(drawn) == sum(bar.role in ("tension", "compression") for bar in view.bars)


@given(views.filter(lambda view: view.state), widths)
def test_the_panels_share_one_depth_axis(view, width):
    drawing = section_figure(view, width)
    scale, state = scale_of(drawing, view), view.state

    def from_face(depth):
        return pytest.approx(
            ((view.h - depth) * scale, view.h * scale) if view.negative else (0, depth * scale)
        )

    shaded, wedge, block = (extent(shape)[1::2] for shape in styled(drawing, "compression"))
    assert shaded == from_face(state.a)
    assert block == from_face(state.a)
    assert wedge == from_face(state.c)
    neutral = wedge[0 if view.negative else 1]
    assert {line.points[0][1] for line in styled(drawing, "axis", Line)} == {neutral}
    arrows = styled(drawing, "accent", Line) + styled(drawing, "force", Line)
    levels = sorted(force.y * scale for force in state.forces)
    assert sorted(line.points[0][1] for line in arrows) == pytest.approx(levels)


@given(views.filter(lambda view: view.state), widths)
def test_plane_sections_remain_plane(view, width):
    drawing = section_figure(view, width)
    _, (x1, y1), (x2, y2) = styled(drawing, "compression")[1].points
    _, (x3, y3), _ = styled(drawing, "tension")[0].points
    assert (x2 - x1) / (y2 - y1) == pytest.approx((x3 - x1) / (y3 - y1))


def test_a_tee_states_its_numbers():
    assert set(words(section_figure(NAMED["tee"]))) >= {
        *("bf = 750", "bw = 300", "h = 800", "hf = 140", "d = 712.5", "a = 162", "c = 190", "jd = 638"),
        *("εcu = 0.003", "εt = 0.00864", "0.85f′c = 15.7 MPa", "Cf = 942 kN", "T = 1571 kN"),
        *("4-25M + 4-25M", "As = 3927 mm²"),
    }


@pytest.mark.parametrize("width", [330, 760])
def test_nothing_is_dropped_to_save_room(width):
    shown = " ".join(words(section_figure(NAMED["negative"], width)))
    for text in ("spread 800", "d′ = 62.5", "ε′s = 0.00175", "6-25M", "10M at 250", "Cs = 206"):
        assert text in shown
    assert all(remark in shown for _, remark in NAMED["negative"].remarks)


@pytest.mark.parametrize("width", [330, 760])
def test_inputs_can_be_found_by_key(width):
    drawing = section_figure(NAMED["three layers"], width)
    keys = {key for shape in drawing.shapes for key in shape.key.split()}
    assert keys >= {"bw", "h", "hf", "bf", "d", "d_prime", "As", "bars", "As_prime", "bars_prime", "stirrup"}
    assert len([shape for shape in drawing.shapes if "dt" in shape.key.split()]) == 5


def test_steel_known_by_area_is_a_band_of_that_area():
    view = NAMED["rectangle by area"]
    drawing = section_figure(view)
    ((left, top, right, bottom),) = map(extent, styled(drawing, "bar"))
    assert (right - left) * (bottom - top) == pytest.approx(view.steel[0].area * scale_of(drawing, view) ** 2)


@pytest.mark.parametrize("legs", [1, 2, 3, 4, 6])
def test_each_leg_crosses_mid_depth(legs):
    view = section(600, legs=legs)
    drawing = section_figure(view)
    scale, centre = scale_of(drawing, view), sum(web_of(drawing)) / 2
    crossings = [
        (a[0] - centre) / scale
        for line in styled(drawing, "stirrup", Line)
        for a, b in zip(line.points, line.points[1:], strict=False)
        if min(a[1], b[1]) < view.h * scale / 2 < max(a[1], b[1])
    ]
    assert sorted(crossings) == pytest.approx(view.stirrup.legs, abs=1e-6)


def test_without_a_state_only_the_section_is_drawn():
    drawing = section_figure(NAMED["shear only"])
    assert not styled(drawing, "compression")
    assert not [text for text in words(drawing) if text.startswith(("Strain", "bf", "a =", "c ="))]


@pytest.mark.parametrize("name", NAMED)
def test_a_phone_figure_leaves_room_for_the_form(name):
    assert section_figure(NAMED[name], 330).height <= 270


def test_a_long_remark_wraps_inside_the_drawing():
    remark = "W" * 90 + " and more words" * 20
    drawing = section_figure(NAMED["tee"]._replace(remarks=(("skin", remark),)), 330)
    assert max(bounds(label)[2] for label in drawing.labels) <= 330
    assert remark.replace(" ", "") in "".join(words(drawing)).replace(" ", "")


def test_the_description_tells_what_is_drawn():
    description = section_figure(NAMED["negative"]).description
    assert description.startswith("T-shaped section, 650 mm deep")
    assert "Compression is at the bottom" in description


def test_stirrups_known_by_area_are_named_once():
    view = NAMED["shear only"]
    view = view._replace(stirrup=view.stirrup._replace(label="stirrups at 175 mm"))
    assert " ".join(words(section_figure(view))).lower().count("stirrups") == 1
