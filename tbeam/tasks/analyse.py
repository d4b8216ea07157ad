"""The task `analyse`: the strength of a section whose steel is given."""

from tbeam.sheet.sheet import Sheet
from tbeam.tasks.outcome import Outcome
from tbeam.tasks.results import member_results, section_results, steel_results, stirrup_headline
from tbeam.working.member.dimensions import Member, flange_and_demand
from tbeam.working.member.given import Given
from tbeam.working.member.scope import check_scope, note_bracing
from tbeam.working.member.steel import Steel
from tbeam.working.reinforcement.cover import note_cover
from tbeam.working.reinforcement.effective_depth import given_steel, show_steel
from tbeam.working.reinforcement.section_checks import check_section
from tbeam.working.reinforcement.ties import work_ties
from tbeam.working.service.least_depth import note_least_depth
from tbeam.working.shear.procedure import work_shear
from tbeam.working.shear.stirrup_spacing import note_bars_for_legs
from tbeam.working.shear.web import shear_section
from tbeam.working.worked_section import WorkedSection


def work(given: Given, sheet: Sheet) -> Outcome:
    steel, h = given_steel(given)
    given.acknowledge("As", "As_prime")  # beside bars, they have been checked against them
    show_steel(given, sheet, steel)
    member = flange_and_demand(given, sheet, given.quantity("bw"), h)
    section = analyse_section(given, sheet, member, steel)
    return Outcome(
        given,
        sheet,
        results=steel_results(steel) | member_results(member) | section_results(given, section),
        headlines={"phiMn": "Strength", "Mu": "Demand"} | stirrup_headline(given, section.shear),
        section=section,
    )


def analyse_section(given: Given, sheet: Sheet, member: Member, steel: Steel) -> WorkedSection:
    """Flexure, detailing, shear, depth and scope. A design ends with this too, on the bars that it chose."""
    outline, demand, tension = member.outline, member.demand, steel.tension
    checked = check_section(given, sheet, member, steel)
    ties = work_ties(given, sheet, outline, steel, demand.Mu)
    shear = None
    if demand.wu or "Vu" in given or "s" in given or given.problem.get("legs") == 0:
        web = shear_section(given, sheet, outline, tension.depth, tension.area, ties.binding)
        shear = work_shear(given, sheet, web, demand)
        note_bars_for_legs(sheet, tension.bars, shear.stirrups.legs)
    else:
        sheet.leave_out("shear_strength", "No shear or loads are given.")
    note_cover(given, sheet, outline, steel)
    note_bracing(given, sheet, outline.bw, given.clear_span)
    h_min = note_least_depth(given, sheet, outline.h)
    check_scope(given, sheet, given.clear_span, outline.h)
    return WorkedSection(member, tension.depth, steel, checked, s_tie=ties.limit, shear=shear, h_min=h_min)
