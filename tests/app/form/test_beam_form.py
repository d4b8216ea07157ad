"""The form of a whole beam, and what is carried to it and from it."""

import pytest

from tbeam.app.form.draft import OPENING, Draft
from tbeam.tasks.run import run

SECTION = "code=aci318-19&units=SI&shape=T&bw=300&h=600&hf=100&spacing=3&fc=25&fy=420"


def in_view(draft):
    return [key for group in draft.layout.main for key in group.keys]


def entered(link, *entries):
    draft = Draft(f"{SECTION}&{link}")
    for key, text in entries:
        draft.enter(key, text)
    return draft


def test_the_usual_fields_are_in_view_and_others_once_they_are_set():
    usual = in_view(entered("task=beam&spans=6"))
    assert len(usual) == 12
    added = set(in_view(entered("task=beam&spans=6&qL=2&wD=3&PL=5+at+2&bars_top=3d20"))) - set(usual)
    assert added == {"wD", "wL", "PD", "PL", "bars_bottom", "bars_top"}


def test_the_opening_example_becomes_a_solved_beam_and_comes_back_unchanged():
    draft = Draft(OPENING)
    draft.enter("task", "beam")
    assert run(draft.problem()).sheet.ok
    draft.enter("task", "analyse")
    assert draft.link() == Draft(OPENING).link()


@pytest.mark.parametrize(
    ("support", "beam"),
    [
        ("simple", ["6", None, None]),
        ("cantilever", ["6", "fixed", "free"]),
        ("one-end", ["6; 6", None, None]),
        ("continuous", ["6; 6; 6", None, None]),
    ],
)
def test_a_section_gives_a_beam_that_has_such_a_span(support, beam):
    problem = entered(f"task=design&span=6&support={support}&Mu=200", ("task", "beam")).problem()
    assert [problem.get(key) for key in ("spans", "left_end", "right_end", "Mu")] == [*beam, None]


@pytest.mark.parametrize(
    ("beam", "span", "support"),
    [
        ("spans=6", "6", None),
        ("spans=6;7500+mm;7", "7500 mm", "continuous"),
        ("spans=8;6", "8", "one-end"),
        ("spans=3&left_end=free&right_end=fixed", "3", "cantilever"),
        ("spans=6;oops", None, None),
    ],
)
def test_a_beam_gives_its_longest_span_and_its_loads(beam, span, support):
    problem = entered(f"task=beam&wu=30&{beam}", ("task", "design")).problem()
    assert [problem.get(key) for key in ("span", "support", "wu")] == [span, support, "30"]


def test_a_copied_span_follows_its_source_but_a_typed_one_is_kept():
    draft = entered(
        "task=design&span=6&wu=30", ("task", "beam"), ("task", "shear"), ("span", "7"), ("task", "beam")
    )
    assert draft.problem()["spans"] == "7"
    for key, text in ("spans", "5; 9"), ("task", "design"):
        draft.enter(key, text)
    assert draft.problem()["span"] == "7"
    for key, text in ("span", "4"), ("task", "beam"):
        draft.enter(key, text)
    assert draft.problem()["spans"] == "5; 9"
