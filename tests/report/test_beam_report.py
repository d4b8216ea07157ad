"""The report of a whole beam."""

import csv
import io
import re

import pytest

from tbeam.report.bar_list import bar_list_csv
from tbeam.report.figures import figures_file
from tbeam.report.html.document import notebook_html
from tbeam.report.markdown import sheet_markdown
from tbeam.tasks.run import run

TWO_SPANS = {"task": "beam", "code": "aci318-19", "units": "SI", "shape": "rect", "bw": 300, "h": 500}
TWO_SPANS |= {"fc": 30, "fy": 420, "spans": "6; 6", "support_width": 400, "wD": 10, "wL": 15}
PLACES = ["Span 1", "Support B", "Span 2"]


@pytest.fixture(scope="module")
def outcome():
    return run(TWO_SPANS)


def test_each_place_has_its_section_and_working_under_its_own_heading(outcome):
    html = notebook_html(outcome)
    chapters = dict(re.findall(r"<h2>([^<]+)</h2>(.*?)</section>", html, re.DOTALL))
    assert [title for title in chapters if title in PLACES] == PLACES
    for place in PLACES:
        assert f"Section of {place}</figcaption>" in chapters[place]
        assert place in chapters["Spans and supports"]
    numbers = re.findall(r'<span class="number">(\d+)', html)
    assert numbers == [str(number + 1) for number in range(len(outcome.sheet.parts()))]
    assert "1.86 m³" in chapters["Bar list"]  # 0.3 × 0.5 × 12.4


def test_markdown_has_the_same_chapters_and_one_row_for_a_check_that_passes(outcome):
    text = sheet_markdown(outcome)
    assert {"Spans and supports", "Bar list", *PLACES} <= set(re.findall(r"^## (.+)", text, re.MULTILINE))
    assert text.count("| Flexural strength |") == 1


def test_markdown_has_a_row_for_every_failure():
    text = sheet_markdown(run(TWO_SPANS | {"bars_bottom": "2d12", "bars_top": "4d25"}))
    assert re.findall(r"Flexural strength \| \*\*fails.*?(Span \d)", text) == ["Span 1", "Span 2"]


def test_the_masses_in_the_file_add_up_to_its_total(outcome):
    *bars, steel, concrete = csv.DictReader(io.StringIO(bar_list_csv(outcome.bar_list).decode("utf-8-sig")))
    for bar in bars:
        per_metre = 0.006165 * int(bar["Size"].removeprefix("Ø")) ** 2
        length = int(bar["Number"]) * float(bar["Length [mm]"]) / 1000
        assert float(bar["Mass [kg]"]) == pytest.approx(per_metre * length, rel=0.01)
    assert float(steel["Total"]) == pytest.approx(sum(float(bar["Mass [kg]"]) for bar in bars), abs=0.1)
    assert (concrete["Total"], concrete["Unit"]) == ("1.86", "m³")


def test_a_beam_without_bars_still_has_a_report_and_a_figure():
    outcome = run(TWO_SPANS | {"wL": 900})
    assert "Bar list" not in notebook_html(outcome) + sheet_markdown(outcome)
    assert figures_file(outcome, "pdf").startswith(b"%PDF")
