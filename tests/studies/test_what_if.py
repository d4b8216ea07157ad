"""What-if charts, against closed forms."""

from contextlib import suppress
from math import sqrt

import pytest

from tbeam.app.features.charts.markup import end_text
from tbeam.inputs.errors import InputError
from tbeam.studies.built import shown
from tbeam.studies.measures import measures
from tbeam.studies.variables import read_range, usual_range, variables
from tbeam.studies.what_if import what_if
from tbeam.tasks.run import run
from tests.data import random_sections as beams
from tests.studies.problems import BEAM, FLOOR, RECTANGLE, TEE, solved


def pick(outcome, measure_key, key):
    measure = next(each for each in measures(outcome) if each.key == measure_key)
    return measure, next(each for each in variables(outcome, measure) if each.key == key)


def chart(outcome, measure_key, key, low, high):
    return what_if(outcome, *pick(outcome, measure_key, key), low, high, "").chart


def ranges(drawn, words):
    return next(zone.ranges for zone in drawn.zones if words in zone.label)


def follows(curve, formula):
    return curve.ys == pytest.approx([formula(x) for x in curve.xs], rel=1e-6)


def test_depth_moves_the_steel_with_it_either_way():
    outcome, a = solved(RECTANGLE, Mu=200), 1500 * 400 / (0.85 * 25 * 300)
    by_h, by_d = chart(outcome, "strength", "h", 400, 900), chart(outcome, "strength", "d", 400, 900)
    assert follows(by_h.curves[0], lambda h: 0.9 * 0.6 * (h - 60 - a / 2))
    assert follows(by_d.curves[0], lambda d: 0.9 * 0.6 * (d - a / 2))
    assert follows(by_d.curves[1], lambda _: 200)
    assert by_d.beam == pytest.approx((500, 0.9 * 0.6 * (500 - a / 2)))
    assert chart(outcome, "strength", "d", 600, 900).beam is None


def test_a_thicker_flange_adds_nothing_once_it_holds_the_block():
    study = what_if(solved(TEE), *pick(solved(TEE), "strength", "hf"), 60, 250, "")
    a = 4500 * 400 / (0.85 * 25 * 800)
    assert ranges(study.chart, "web") == [(60, pytest.approx(a, abs=0.2))]
    assert ranges(study.chart, "in the flange") == [(pytest.approx(a, abs=0.2), 250)]
    assert study.chart.curves[0].ys[-1] == pytest.approx(0.9 * 1.8 * (600 - a / 2))
    assert "Block in the flange, from 106 to 250\u00a0mm." in study.summary
    assert [row[0] for row in study.table.rows][::5] == ["60", "160", "250"]


def test_the_zones_of_a_rectangle_end_at_its_limiting_strains():
    drawn = chart(solved(RECTANGLE), "strength", "As", 200, 5000)

    def area(strain):
        return pytest.approx(0.85 * 25 * 300 * 0.85 * 500 * 0.003 / (0.003 + strain) / 400, abs=5)

    assert ranges(drawn, "minimum steel") == [(200, pytest.approx(1.4 * 300 * 500 / 400, abs=5))]
    assert ranges(drawn, "Transition") == [(area(0.005), area(0.002))]
    assert ranges(drawn, "ductility") == [(area(0.004), 5000)]


def steel_for(moment, b, d, fc, fy):
    return 0.85 * fc * b / fy * (d - sqrt(d**2 - 2 * moment * 1e6 / (0.9 * 0.85 * fc * b)))


def test_steel_needed_and_where_compression_steel_begins():
    outcome = solved(RECTANGLE, task="design", As=None, Mu=200)
    assert measures(outcome)[0].key == "steel"
    assert follows(
        chart(outcome, "steel", "Mu", 50, 350).curves[0], lambda M: steel_for(M, 300, 500, 25, 400)
    )
    a = 0.85 * 0.375 * 500
    most = 0.9 * 0.85 * 25 * 300 * a * (500 - a / 2) / 1e6
    assert ranges(chart(outcome, "steel", "Mu", 50, 600), "Compression") == [
        (pytest.approx(most, abs=1), 600)
    ]


def test_compression_steel_that_is_too_little_is_made_up_as_on_the_sheet():
    outcome = solved(RECTANGLE, task="design", As=None, h=600, As_prime=100, Mu=450)
    assert shown(outcome, "As_prime_req") > 100
    assert chart(outcome, "steel", "Mu", 400, 500).beam == pytest.approx((450, shown(outcome, "As_req")))


def test_shear_strength_against_spacing():
    outcome = solved(RECTANGLE, task="shear", Vu=150, Av=200, s=200)
    drawn = chart(outcome, "shear", "s", 100, 400)
    assert follows(drawn.curves[0], lambda s: 0.75 * (0.17 * 5 * 150 + 200 * 0.4 * 500 / s))
    assert ranges(drawn, "stirrup spacing") == [(pytest.approx(250, abs=0.5), 400)]


def test_one_span_of_a_beam_changes_the_moment_at_its_support():
    outcome = solved(BEAM, qD=None, qL=None, wu=30)
    demand = chart(outcome, "strength-top", "spans-2", 4, 8).curves[1]
    assert follows(demand, lambda span: 30 * (6**3 + span**3) / (8 * (6 + span)))


def test_refused_input_leaves_a_gap_and_a_reason():
    outcome = solved(TEE)
    study = what_if(outcome, *pick(outcome, "strength", "bf"), 100, 900, "")
    assert ranges(study.chart, "refused") == [(100, pytest.approx(300, abs=1))]
    assert study.chart.curves[0].ys[0] is None
    assert "narrower than the web" in study.notes[-1]


def test_a_range_is_read_like_its_field():
    outcome = solved(TEE)
    _, depth = pick(outcome, "strength", "h")
    assert read_range(depth, "0,5 m", "900") == (500, 900)
    for ends, fields in {
        ("deep", ""): ["from", "to"],
        ("900", "500"): ["to"],
        ("1", "900"): ["from"],
    }.items():
        with pytest.raises(InputError) as refusal:
            read_range(depth, *ends)
        assert [fault.field for fault in refusal.value.errors] == fields


COUNT, VARIED = 10, 3
MAKERS = (
    beams.with_areas,
    beams.with_bars,
    beams.with_stirrups,
    beams.to_design,
    beams.loaded,
    beams.to_size,
    beams.at_given_depth,
)


@pytest.mark.parametrize("maker", MAKERS)
def test_the_marked_beam_is_the_sheets_and_any_input_can_be_varied(maker):
    results = {"strength": "phiMn", "steel": "As_req", "shear": "phiVn", "web": "phiVn_max"}
    compared = 0
    for place, problem in enumerate(beams.sample(maker, COUNT)):
        try:
            outcome = run(problem)
        except InputError:
            continue
        for measure in measures(outcome):
            found = measure.sample(measure.inputs).values["result"]
            if (expected := shown(outcome, results[measure.key])) is not None:
                assert outcome.display.value(found) == pytest.approx(expected, rel=1e-5), (
                    measure.key,
                    problem,
                )
                compared += 1
            for variable in variables(outcome, measure) if place < VARIED else ():
                low, high = usual_range(variable, outcome.problem.units)
                assert low <= variable.present <= high
                assert read_range(variable, end_text(low), end_text(high))
                for end in (low, high):
                    with suppress(InputError):
                        assert "result" in measure.sample(variable.set_to(end)).values
    assert compared >= COUNT // 2


@pytest.mark.parametrize("code", ["aci318-19", "csa-a23.3-19"])
def test_the_marked_sections_of_a_beam_are_the_sheets(code):
    outcome = solved(BEAM, code=code, spans="5;8;6", support_width=400, qL=9)
    found = {each.key: each.sample(each.inputs).values["result"].value for each in measures(outcome)}
    results = outcome.results
    assert found["strength-bottom"] == pytest.approx(results["phiMn_pos"][1].value)
    assert found["strength-top"] == pytest.approx(results["phiMn_neg"][2].value)


@pytest.mark.parametrize("link", [FLOOR.replace("bw=11", "bw=4"), BEAM.replace("bw=300", "bw=110")])
def test_a_design_with_no_bars_still_shows_the_steel_needed(link):
    outcome = solved(link)
    measure = measures(outcome)[0]
    assert not outcome.sheet.ok
    depth = shown(outcome, "h")
    needed = chart(outcome, measure.key, "h", depth, 1.5 * depth).curves[0].ys
    assert needed[0] > needed[-1] > 0
