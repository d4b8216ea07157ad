"""A beam for which, somewhere, no bars will do."""

from tbeam.sheet.sheet import Sheet
from tbeam.sheet.terms import Symbol
from tbeam.working.beam.analysis.envelopes import analyse_beam
from tbeam.working.beam.analysis.loads import find_loads
from tbeam.working.beam.analysis.spans import Beam, End, Span, describe_beam
from tbeam.working.beam.sections import brief_for
from tbeam.working.member.given import Given
from tbeam.working.reinforcement.bar_choice import DesignBrief, best_bars
from tbeam.working.reinforcement.no_bars_fit import explain_failure, find_cures


def explain_failures(
    beam: Beam, sheet: Sheet, failed: list[tuple[Span | End, DesignBrief]]
) -> dict[str, Symbol]:
    """Returns the least `bw`, and the least depth, at which bars could be chosen."""
    # The heaviest span and the heaviest support, which come first, stand for the others.
    names = {type(place): place.name for place, _ in reversed(failed)}.values()

    def has_layout(other: Given) -> bool:
        grown, scratch = describe_beam(other), Sheet.scratch()
        analysis = analyse_beam(grown, scratch, find_loads(grown, scratch))
        briefs = (brief_for(grown, analysis, place, scratch) for place in grown.places if place.name in names)
        return all(best_bars(other, brief) for brief in briefs)

    cures = find_cures(beam.given, has_layout)
    for place, brief in failed:
        explain_failure(beam.given, place.sheet, brief.member, brief, cures)
    for check in ("shear_strength", "anchorage", "deflection_live", "deflection_long"):
        sheet.leave_out(check, "No bars could be chosen.")
    return cures
