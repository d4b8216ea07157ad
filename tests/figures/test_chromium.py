"""The layout's estimate of text, against what Chromium really sets."""

from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from tbeam.figures.section.figure import section_figure
from tbeam.figures.span.figure import span_figure
from tbeam.figures.svg import to_svg
from tbeam.figures.text import bounds
from tests.figures.sample_views import NAMED, TEXTBOOK
from tests.site.chromium import ADVICE, FONT_ADVICE, find_chromium

CSS = Path(__file__).parents[2] / "static/styles/drawing.css"
LENGTHS = "[...document.querySelectorAll('text')].map(text => text.getBBox().width)"
ARIAL_DIGIT = """() => {
    const context = document.createElement("canvas").getContext("2d");
    context.font = "100px " + getComputedStyle(document.querySelector("svg")).fontFamily;
    return context.measureText("0").width;
}"""


@pytest.mark.built
def test_real_text_fills_but_does_not_exceed_its_estimate():
    drawings = [section_figure(view, width) for view in NAMED.values() for width in (336, 760)]
    drawings += [span_figure(TEXTBOOK, width) for width in (336, 760)]
    with sync_playwright() as playwright:
        path = find_chromium(playwright)
        assert path, ADVICE
        page = playwright.chromium.launch(executable_path=path).new_page()
        page.set_content(f"<style>{CSS.read_text(encoding='utf-8')}</style>{''.join(map(to_svg, drawings))}")
        digit, lengths = page.evaluate(ARIAL_DIGIT), page.evaluate(LENGTHS)
    assert digit == pytest.approx(55.6, abs=1), FONT_ADVICE
    labels = [label for drawing in drawings for label in drawing.labels]
    for label, length in zip(labels, lengths, strict=True):
        left, top, right, bottom = bounds(label)
        estimate = bottom - top if label.turned else right - left
        # An italic's overhang counts in the real box; labels keep two pixels apart.
        assert 0.85 * estimate - 2 <= length <= estimate + 2, label.text
