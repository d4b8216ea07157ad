"""The least depth at which deflection need not be computed."""

from tbeam.codes.rules.member import SupportedSpan
from tbeam.sheet.checks import within
from tbeam.sheet.sheet import Sheet
from tbeam.sheet.terms import Step, Symbol
from tbeam.working.member.given import Given


def least_depth(given: Given) -> Step | None:
    span, ln = given.optional("span"), given.clear_span
    if span is None or ln is None:
        return None
    return given.code.depth_limits.least_depth(
        SupportedSpan(span, ln, given.choice("support"), given.lightweight_density), given.materials.fy
    )


def note_least_depth(given: Given, sheet: Sheet, h: Symbol) -> Step | None:
    if (h_min := least_depth(given)) is None:
        return None
    sheet.heading("Least depth")
    sheet.show(h_min)
    if within(h_min.value, h.value):
        template = (
            "{} is at least {}, so deflection need not be computed, "
            "unless the beam carries something that it could damage."
        )
    else:
        template = "{} is less than {}, so deflection must be computed. It is not checked here."
        sheet.leave_out("deflection_live", "The beam is shallower than the code's least depth.")
    sheet.say(template, h, h_min)
    sheet.note(template, h, h_min)
    return h_min
