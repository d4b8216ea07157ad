import struct
import subprocess
import sys
from io import BytesIO
from pathlib import Path
from typing import get_args
from xml.etree import ElementTree

import matplotlib
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from matplotlib.image import imread

from tbeam.figures.drawing import Circle, Drawing, Label, Line, Span, Style, TextStyle, rectangle
from tbeam.figures.mpl import PAINTS, render
from tbeam.figures.section.figure import section_figure
from tbeam.figures.svg import to_svg
from tests.figures.sample_views import NAMED

ROOT = Path(__file__).parents[2]
AWKWARD = '$\\frac{1$ $x^$ </text><b a="1">&amp; --> 梁 🙂 \x00\ud800\n\''
DOT = Drawing(200, 50, (Circle(50, 10, 6, "bar"),), (), "A dot", top=-10)


def png_size(data):
    return struct.unpack(">II", data[16:24])


@pytest.mark.parametrize("name", NAMED)
def test_svg_needs_no_inline_style_or_ids(name):
    drawing = section_figure(NAMED[name])
    root = ElementTree.fromstring(to_svg(drawing))
    assert root.get("aria-label") == drawing.description
    assert len(root) == len(drawing.shapes) + len(drawing.labels)
    for element in root.iter():
        assert element.tag.split("}")[1] in {"svg", "polyline", "polygon", "circle", "text", "tspan"}
        assert not {"style", "id", "fill", "stroke"} & set(element.attrib)


@given(st.text())
@example(AWKWARD)
def test_text_stays_text_in_svg(words):
    label = Label(0, 0, (Span(words),), 12, key=words)
    root = ElementTree.fromstring(to_svg(Drawing(100, 20, (), (label,), words)))
    printable = "".join(c if c.isprintable() else " " for c in words)
    assert len(list(root.iter())) == 2
    assert (root[0].text or "") == root[0].get("data-key", "") == root.get("aria-label") == printable


def test_both_renderers_know_every_style():
    css = (ROOT / "static/styles/drawing.css").read_text(encoding="utf-8")
    assert set(PAINTS) == set(get_args(Style))
    for style in (*get_args(Style), *get_args(TextStyle)):
        assert f".d-{style} " in css or f".d-{style}," in css


def test_the_live_figure_imports_nothing_that_the_engine_does_not():
    script = (
        "import sys, tbeam.tasks.analyse; before = set(sys.modules);"
        "import tbeam.figures.section.figure, tbeam.figures.span.figure, tbeam.figures.svg;"
        "print([name for name in set(sys.modules) - before if not name.startswith('tbeam')])"
    )
    result = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, check=True)
    assert result.stdout.strip() == b"[]"


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize(("fmt", "start"), [("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")])
def test_matplotlib_takes_any_text(fmt, start):
    view = NAMED["negative"]._replace(remarks=(("skin", AWKWARD),))
    data = render(section_figure(view), fmt, AWKWARD)
    assert data.startswith(start)
    if fmt == "svg":
        assert ElementTree.fromstring(data).tag.endswith("svg")


def test_matplotlib_puts_a_shape_where_the_drawing_has_it():
    rows, columns = (imread(BytesIO(render(DOT, "png")))[:, :, 0] < 0.5).nonzero()
    # 2.5 dots to the pixel, inside 12 pixels of padding.
    assert (columns.mean() / 2.5 - 12, rows.mean() / 2.5 - 22) == pytest.approx((50, 10), abs=0.5)


def test_matplotlib_draws_the_last_side_of_a_closed_line():
    corners = rectangle(20, 0, 180, 30)
    hoop = DOT._replace(shapes=(Line((*corners, corners[0]), "outline"),))
    picture = imread(BytesIO(render(hoop, "png")))
    assert picture[round((15 + 22) * 2.5), round((20 + 12) * 2.5), 0] < 0.5


def test_a_very_long_caption_is_cut_short_and_stays_inside():
    data = render(DOT, "png", "W@" * 50_000)
    assert png_size(data)[0] == png_size(render(DOT, "png"))[0]
    assert png_size(render(DOT, "png", "W"))[1] < png_size(data)[1] < 500
    picture = imread(BytesIO(data))
    assert picture[:, :25].min() == picture[:, -25:].min() == 1


def test_the_file_does_not_depend_on_matplotlib_settings():
    expected = render(DOT, "pdf", "A dot")
    with matplotlib.rc_context({"text.usetex": True, "savefig.bbox": "tight"}):
        assert render(DOT, "pdf", "A dot") == expected
        assert matplotlib.rcParams["text.usetex"]


def test_an_unknown_format_is_refused():
    with pytest.raises(ValueError, match="png, svg or pdf"):
        render(DOT, "gif")
