"""Ties around compression bars. They are checked only where the section could not do without those bars."""

from typing import NamedTuple

from tbeam.codes.rules.member import Outline
from tbeam.codes.rules.reinforcement import Ties
from tbeam.sheet.checks import at_least, within
from tbeam.sheet.sentence import Sentence
from tbeam.sheet.sheet import Sheet
from tbeam.sheet.terms import Step, Symbol
from tbeam.units import LENGTH, MOMENT
from tbeam.working.flexure.ductility import ductile_without_compression
from tbeam.working.member.given import Given
from tbeam.working.member.steel import Face, Steel


class TieSpacing(NamedTuple):
    limit: Step | None = None  # None without compression steel
    binding: Step | None = None  # the same, where the section needs that steel, so stirrups must keep to it


def tie_rule(given: Given, outline: Outline, face: Face) -> Ties:
    sizes = (
        [Symbol("db_prime", size.diameter(given.code.system), LENGTH) for size in face.bars.sizes]
        if face.bars
        else []
    )
    least_side = min(outline.bw, outline.h, key=lambda side: side.value)
    return given.code.detailing.ties((sizes[0], sizes[-1]) if sizes else None, given.cage.ds, least_side)


def work_ties(
    given: Given, sheet: Sheet, outline: Outline, steel: Steel, Mu: Symbol | None, quiet: bool = False
) -> TieSpacing:
    """If the compression steel is not needed, `quiet` keeps that out of the notes."""
    if steel.compression is None:
        return TieSpacing()
    sheet.heading("Ties for the compression steel")
    spacing, diameter = tie_rule(given, outline, steel.compression)
    sheet.show(spacing)
    unknown = "" if steel.compression.bars else ", and at most 16 of their own diameters"
    ties = Sentence(
        "closed ties at {:v} or less{} ({})", given.display.rounded_down(spacing), unknown, spacing.clause
    )
    built = ductile_without_compression(given, outline, steel)
    if built and (Mu is None or within(Mu.value, built.strength.resistance.value)):
        alone = Symbol("M", built.strength.resistance.value, MOMENT)
        template = (
            "The compression bars are not needed: without them the strength is {:v}. "
            "To rely on more, give them {}."
        )
        (sheet.say if quiet else sheet.note)(template, alone, ties)
        return TieSpacing(spacing)
    sheet.note(
        "The section needs {} in compression, enclosed in {}.", steel.compression.bars or "its steel", ties
    )
    if not within(diameter.value, given.cage.ds.value):
        advice = Sentence("Use a larger stirrup, or smaller compression bars.")
        sheet.check(at_least("ties", given.cage.ds, diameter, diameter.clause, advice))
    return TieSpacing(spacing, binding=spacing)
