"""Whether the methods here apply to the beam at all."""

from tbeam.sheet.sheet import Sheet
from tbeam.sheet.terms import Symbol
from tbeam.units import SPAN
from tbeam.working.member.given import Given


def check_materials(given: Given, sheet: Sheet) -> None:
    for verdict in given.code.flexure.material_limits(given.materials):
        sheet.check(verdict)


def check_scope(given: Given, sheet: Sheet, ln: Symbol | None, h: Symbol) -> None:
    sheet.heading("Scope")
    check_materials(given, sheet)
    if ln is None:
        sheet.leave_out("scope", "Without the span, a deep beam cannot be ruled out.")
    else:
        sheet.check(
            given.code.depth_limits.slender_enough(ln, h, given.problem.get("support") == "cantilever")
        )


def note_bracing(given: Given, sheet: Sheet, bw: Symbol, ln: Symbol | None) -> None:
    shape = given.problem.shape
    widest = Symbol("l_brace", 50 * (given.quantity("bf") if shape == "isolated-T" else bw).value, SPAN)
    if ln and shape in ("rect", "isolated-T") and ln.value > widest.value:
        template = (
            "Brace the compression face sideways at least every {:v}, which is 50 times its width ({})."
        )
        sheet.note(template, widest, given.code.depth_limits.bracing_clause)


def closing_notes(given: Given, sheet: Sheet) -> None:
    if given.display.working != given.display.shown:
        sheet.note(
            "{} is written in SI, so the working is in SI and its results are converted.", given.code.name
        )
    if unread := given.unread():
        sheet.note("Given, but not used in this calculation: {}.", ", ".join(unread))
    restraint = ""
    if given.problem.shape == "L":
        restraint = " The L-beam is taken as restrained by its slab against twisting."
    sheet.note("Axial force, torsion and seismic detailing are outside the scope of this sheet.{}", restraint)
