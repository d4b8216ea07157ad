"""A beam's working on the page, where each part is written only when it is opened."""

from collections.abc import Set

from tbeam.app.browser.controls import button
from tbeam.figures.section.figure import section_figure
from tbeam.figures.svg import to_svg
from tbeam.report.html.markup import outcome_icon
from tbeam.report.html.places import Place, facts_html, standing_icon
from tbeam.report.html.sheet import entries_html, inputs_table, part_heading
from tbeam.sheet.checks import Verdict
from tbeam.sheet.sheet import Part
from tbeam.tasks.outcome import Outcome

INPUTS = "/Inputs"
_UNFOLDED = '<div class="unfolded">{}</div>'


def fold_name(part: Part) -> str:
    """It outlives an edit, as a part's number may not."""
    return f"{part.place}/{part.title}"


def element_id(place: str) -> str:
    return place.lower().replace(" ", "-")


def place_html(place: Place, outcome: Outcome, opened: Set[str], width: float, room: float) -> str:
    """The inside of its <section>. `opened` has the names of the folds that are open."""
    name, is_open = place.view.name, place.view.name in opened
    heading = _fold(name, element_id(name), standing_icon(place, outcome) + name, is_open)
    row = f'<div class="place"><h3>{heading}</h3>{facts_html(place)}</div>'
    if not is_open:
        return row
    drawing = to_svg(section_figure(place.view.section(), width)) if place.view.section else ""
    verb = "Close" if all(fold_name(part) in opened for _, part in place.parts) else "Open"
    label = f'{verb} all the working<span class="unseen"> of {name}</span>'
    every = button("beam.fold_all", label, name, id=f"all-{element_id(name)}", class_="fold-all")
    parts = "".join([_part(number, part, outcome, opened, room, "h4") for number, part in place.parts])
    return f'{row}<div class="sheet working">{drawing}{every * bool(parts)}{parts}</div>'


def general_sections(
    general: list[tuple[int, Part]], outcome: Outcome, opened: Set[str], room: float
) -> list[str]:
    """The inputs and the parts of the sheet that belong to no one place."""
    about = f"Clauses are those of {outcome.code_name}. Open a span or a support above for its own working."
    heading = _fold(INPUTS, "part-0", "Inputs", INPUTS in opened)
    table = _UNFOLDED.format(inputs_table(outcome)) if INPUTS in opened else ""
    return [
        f'<p class="about">{about}</p><h3 class="fold">{heading}</h3>{table}',
        *[_part(number, part, outcome, opened, room, "h3") for number, part in general],
    ]


def _part(number: int, part: Part, outcome: Outcome, opened: Set[str], room: float, tag: str) -> str:
    name = fold_name(part)
    verdicts = [entry.ok for entry in part.entries if isinstance(entry, Verdict)]
    words = part_heading(number, part) + (outcome_icon(all(verdicts)) if verdicts else "")
    heading = f'<{tag} class="fold">{_fold(name, f"part-{number}", words, name in opened)}</{tag}>'
    return heading + (_UNFOLDED.format(entries_html(part, outcome.display, room)) if name in opened else "")


def _fold(name: str, element: str, content: str, is_open: bool) -> str:
    return button("beam.fold", content, name, id=element, aria_expanded=str(is_open).lower())
