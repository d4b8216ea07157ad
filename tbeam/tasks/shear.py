"""The task `shear`: stirrups, with no check of flexure."""

from tbeam.codes.rules.member import Outline
from tbeam.sheet.sheet import Sheet
from tbeam.tasks.outcome import Outcome
from tbeam.tasks.results import Found, shear_results, steel_results, stirrup_headline
from tbeam.working.member.dimensions import Member, show_dimensions
from tbeam.working.member.effective_flange import find_flange, floor_of
from tbeam.working.member.given import Given
from tbeam.working.member.loads import find_demand, is_negative
from tbeam.working.member.scope import check_scope
from tbeam.working.member.steel import given_depths, total_depth
from tbeam.working.reinforcement.effective_depth import given_compression, given_steel, show_steel
from tbeam.working.reinforcement.ties import TieSpacing, tie_rule, work_ties
from tbeam.working.shear.procedure import work_shear
from tbeam.working.shear.stirrup_spacing import note_bars_for_legs
from tbeam.working.shear.web import shear_section
from tbeam.working.worked_section import WorkedSection


def work(given: Given, sheet: Sheet) -> Outcome:
    bw, steel = given.quantity("bw"), None
    if "bars" in given or "As" in given:
        steel, h = given_steel(given)
        show_steel(given, sheet, steel)
        d = steel.tension.depth
    else:
        d, h = given_depths(given)[0], total_depth(given)
    show_dimensions(sheet, h)
    hf = None if given.problem.shape == "rect" else given.optional("hf")
    outline = Outline(given.problem.shape, bw, h, hf, None, is_negative(given), "simple")
    demand = find_demand(given, sheet, bw, h)
    # The flange is drawn, and decides whether compression bars are needed.
    has_width = hf and ("bf" in given or ("span" in given and outline.shape != "isolated-T"))
    flange = find_flange(given, Sheet.scratch(), floor_of(given, bw), negative=False) if has_width else None
    ties = TieSpacing()
    if steel:
        ties = work_ties(given, sheet, outline._replace(bf=flange and flange.bf), steel, demand.Mu)
    elif compression := given_compression(given):
        ties = TieSpacing(binding=tie_rule(given, outline, compression).spacing)
    web = shear_section(given, sheet, outline, d, steel and steel.tension.area, ties.binding)
    shear = work_shear(given, sheet, web, demand)
    note_bars_for_legs(sheet, steel and steel.tension.bars, shear.stirrups.legs)
    sheet.leave_out("strength", "This task checks shear alone.")
    check_scope(given, sheet, given.clear_span, h)

    results: Found = steel_results(steel) if steel else {"d": d}
    results |= {"bw": bw, "h": h, "wu": demand.wu, "Mu": demand.Mu, "s_tie": ties.limit}
    strength = {"phiVn": "Shear strength"} if shear.strength else {"phiVn_max": "Most for this web"}
    return Outcome(
        given,
        sheet,
        results=results | shear_results(given, shear),
        headlines=stirrup_headline(given, shear) | strength | {"Vu": "Demand"},
        section=WorkedSection(Member(outline, flange, demand), d, steel, shear=shear),
    )
