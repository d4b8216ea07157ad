import struct
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import pytest

from tbeam.figures.stack import stacked
from tbeam.inputs.link import from_link
from tbeam.report.figures import captioned_drawings, figures_file
from tbeam.report.html.document import notebook_html, standalone_html
from tbeam.tasks.run import run
from tests.figures.measures import layout_faults
from tests.report.problems import FLOOR_BEAM, MARKUP, TOO_WEAK


class Read(HTMLParser):
    """A document's elements, and its text by the tag before it."""

    def __init__(self, html):
        super().__init__()
        self.elements, self.texts = [], {}
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))

    def handle_data(self, data):
        if self.elements and data.strip():
            self.texts.setdefault(self.elements[-1][0], []).append(data)


def test_the_file_needs_nothing_else_and_keeps_typed_text_as_text():
    read = Read(standalone_html(run(FLOOR_BEAM | dict.fromkeys(("title", "project", "author"), MARKUP))))
    assert read.texts["title"] == read.texts["h1"] == [MARKUP]
    assert read.texts["dd"][:2] == [MARKUP, MARKUP]
    addresses = [
        value for _, attrs in read.elements for key, value in attrs.items() if key in ("src", "href")
    ]
    assert [address.partition(",")[0] for address in addresses] == ["data:image/svg+xml;base64"] * 2
    (style,) = read.texts["style"]
    assert "url(" not in style
    assert "@page" in style


def test_the_printed_link_gives_the_same_problem():
    outcome = run(FLOOR_BEAM | {"title": MARKUP})
    (link,) = Read(notebook_html(outcome)).texts["code"]
    assert run(from_link(link)).problem == outcome.problem


def test_without_matplotlib_the_file_has_the_pages_drawings():
    script = (
        "import sys; sys.modules['matplotlib'] = None\n"
        "from tbeam.report.html.document import standalone_html; from tbeam.tasks.run import run\n"
        f"html = standalone_html(run({FLOOR_BEAM!r}))\n"
        "print(html.count('<figure><svg'), html.count('<img'))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=Path(__file__).parents[2], capture_output=True, check=True
    )
    assert done.stdout.split() == [b"2", b"0"]


def test_only_a_loaded_span_has_a_second_figure():
    assert [each.caption for each in captioned_drawings(run(TOO_WEAK))] == ["Figure 1. Section"]
    assert captioned_drawings(run(FLOOR_BEAM))[1].caption == "Figure 2. Shear and stirrups"


def test_stacked_drawings_keep_apart_and_lose_nothing():
    drawings = [each.drawing for each in captioned_drawings(run(FLOOR_BEAM))]
    whole = stacked(drawings)
    assert layout_faults(whole, drawings[0].width) == []
    assert len(whole.shapes) == sum(len(each.shapes) for each in drawings)


def test_one_picture_holds_all_the_drawings():
    outcome = run(FLOOR_BEAM)
    width, height = struct.unpack(">II", figures_file(outcome, "png")[16:24])
    drawings = [each.drawing for each in captioned_drawings(outcome)]
    assert height / width == pytest.approx(
        sum(each.height for each in drawings) / drawings[0].width, rel=0.15
    )
