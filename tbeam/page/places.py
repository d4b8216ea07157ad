"""A beam's spans and supports: a summary of each, and its working, which is written only when opened."""

from collections.abc import Set
from typing import NamedTuple

from tbeam.figures.beam.view import PlaceView
from tbeam.figures.catalogue import beam_view
from tbeam.figures.section.figure import section_figure
from tbeam.figures.svg import to_svg
from tbeam.page.markup import escape, icon, outcome_icon, prose
from tbeam.page.sheet import entries_html, inputs_table, part_heading
from tbeam.sheet.checks import Verdict
from tbeam.sheet.sheet import Part
from tbeam.tasks.outcome import Outcome

INPUTS = "/Inputs"
_UNFOLDED = '<div class="unfolded">{}</div>'


class Place(NamedTuple):
    view: PlaceView
    failures: tuple[str, ...]  # the titles of the checks
    parts: list[tuple[int, Part]]  # with their numbers on the whole sheet

    @property
    def facts(self) -> tuple[tuple[str, str], ...]:
        failed = [("Fails", ", ".join(self.failures).capitalize())] if self.failures else []
        return (*self.view.facts, *failed)


class Contents(NamedTuple):
    general: list[tuple[int, Part]]
    places: list[Place]  # without those of which there is nothing to say, such as a pinned end


def contents(outcome: Outcome) -> Contents:
    parts: dict[str, list[tuple[int, Part]]] = {}
    for number, part in enumerate(outcome.sheet.parts(), 1):
        parts.setdefault(part.place, []).append((number, part))
    failed = [verdict for verdict in outcome.sheet.verdicts if not verdict.ok]
    beam = beam_view(outcome)
    places = [
        Place(
            view,
            tuple(dict.fromkeys([each.title for each in failed if each.place == view.name])),
            parts.get(view.name, []),
        )
        for view in (beam.places if beam else ())
        if view.facts or view.name in parts
    ]
    return Contents(parts.get("", []), places)


def fold_name(part: Part) -> str:
    """It outlives an edit, as a part's number may not."""
    return f"{part.place}/{part.title}"


def element_id(place: str) -> str:
    return place.lower().replace(" ", "-")


def standing_icon(place: Place, outcome: Outcome) -> str:
    """A place has not passed if its checks stopped for want of bars elsewhere."""
    if place.view.ok and outcome.bar_list is None:
        return icon("open", "Not fully checked")
    return outcome_icon(place.view.ok)


def facts_html(place: Place) -> str:
    facts = [
        f'<div class="fact-{label.split()[-1].lower()}"><dt>{label}</dt><dd>{prose(text)}</dd></div>'
        for label, text in place.facts
    ]
    return f'<dl class="place-facts">{"".join(facts)}</dl>'


def place_html(place: Place, outcome: Outcome, opened: Set[str], width: float, room: float) -> str:
    """The inside of its <section>. `opened` has the names of the folds that are open."""
    name, is_open = place.view.name, place.view.name in opened
    button = _button(name, element_id(name), standing_icon(place, outcome) + name, is_open)
    row = f'<div class="place"><h3>{button}</h3>{facts_html(place)}</div>'
    if not is_open:
        return row
    drawing = to_svg(section_figure(place.view.section(), width)) if place.view.section else ""
    verb = "Close" if all(fold_name(part) in opened for _, part in place.parts) else "Open"
    every = (
        f'<button type="button" id="all-{element_id(name)}" class="fold-all" data-action="beam.fold_all" '
        f'data-for="{name}">{verb} all the working<span class="unseen"> of {name}</span></button>'
    )
    parts = "".join([_part(number, part, outcome, opened, room, "h4") for number, part in place.parts])
    return f'{row}<div class="sheet working">{drawing}{every * bool(parts)}{parts}</div>'


def general_sections(
    general: list[tuple[int, Part]], outcome: Outcome, opened: Set[str], room: float
) -> list[str]:
    """The inputs and the parts of the sheet that belong to no one place."""
    about = f"Clauses are those of {outcome.code_name}. Open a span or a support above for its own working."
    heading = _button(INPUTS, "part-0", "Inputs", INPUTS in opened)
    table = _UNFOLDED.format(inputs_table(outcome)) if INPUTS in opened else ""
    return [
        f'<p class="about">{about}</p><h3 class="fold">{heading}</h3>{table}',
        *[_part(number, part, outcome, opened, room, "h3") for number, part in general],
    ]


def _part(number: int, part: Part, outcome: Outcome, opened: Set[str], room: float, tag: str) -> str:
    name = fold_name(part)
    verdicts = [entry.ok for entry in part.entries if isinstance(entry, Verdict)]
    words = part_heading(number, part) + (outcome_icon(all(verdicts)) if verdicts else "")
    heading = f'<{tag} class="fold">{_button(name, f"part-{number}", words, name in opened)}</{tag}>'
    return heading + (_UNFOLDED.format(entries_html(part, outcome.display, room)) if name in opened else "")


def _button(name: str, element: str, content: str, is_open: bool) -> str:
    return (
        f'<button type="button" id="{element}" data-action="beam.fold" data-for="{escape(name)}" '
        f'aria-expanded="{str(is_open).lower()}">{content}</button>'
    )
