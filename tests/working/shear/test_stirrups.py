"""Stirrups along a span, and faults that have been reported against other tools."""

import re
from itertools import accumulate, pairwise
from math import sqrt

import pytest
from hypothesis import given

from tbeam import solve
from tests.codes.reference import Beam
from tests.data.random_sections import EDITIONS, examples, loaded, problems, sample, with_stirrups
from tests.data.solutions import ACI, CSA, as_built, failures, passing, step, verdicts


def stirrup_positions(zones):
    gaps = [float(s) for count, s in re.findall(r"then (\d+) at ([\d.]+)", zones) for _ in range(int(count))]
    return list(accumulate([float(re.match(r"first at ([\d.]+)", zones)[1]), *gaps]))


def holds_at(problem, values, x, stirrups):
    """Whether the reference passes the section at `x` from the face, under the whole load."""
    beam = Beam(as_built(problem, values) | {"Mu": values["Mu"], "bending": values["bending"]} | stirrups)
    x, ln, wu = (
        max(x, beam.rules.critical_distance(beam, values["d"])) / beam.m,
        beam.clear_span,
        values["wu"],
    )
    if beam.support == "cantilever":
        V, M = wu * (ln - x), wu * (ln - x) ** 2 / 2
    else:
        V, M = wu * (ln / 2 - x), wu * (beam.span**2 / 4 - (ln / 2 - x) ** 2) / 2
    return all(beam.shear(values["d"], values["As"], V, M).verdicts.values())


@pytest.mark.parametrize("edition", EDITIONS, ids=" ".join)
def test_every_gap_between_stirrups_holds_and_so_does_the_web_beyond_them(edition):
    for problem, design in passing(sample(loaded, 8, edition)):
        values = design.values
        zones = values.get("stirrup_zones", "first at 0")
        positions = stirrup_positions(zones)
        for near, far in pairwise(positions):
            assert holds_at(problem, values, near, {"s": far - near}), (problem, near)
        end = Beam(problem).clear_span * Beam(problem).m / (1 if problem["support"] == "cantilever" else 2)
        if "more" not in zones and end - positions[-1] > values["s_max"]:
            assert holds_at(problem, values, positions[-1], {"legs": 0}), problem


@examples(40)
@given(problems(with_stirrups))
def test_the_sign_of_the_shear_changes_nothing(problem):
    plus, minus = solve(problem), solve(problem, Vu=-problem["Vu"])
    assert (minus.checks, minus.values) == (plus.checks, plus.values)


def test_the_course_example_needs_stirrups_as_far_as_it_printed():
    solution = solve(ACI, task="shear", code="aci318-11", bw=14, d=22, span=18, wu=6.5)
    assert (step(solution, "x_strength"), step(solution, "x_minimum")) == pytest.approx(
        (4.50, 6.75), abs=0.005
    )
    assert stirrup_positions(solution.values["stirrup_zones"])[-1] >= 6.75 * 12


def test_bar_spacing_allows_for_the_chosen_stirrup():
    # Four #8 take 7 in, and the cover 3: that leaves room for #4 stirrups but not for #5.
    problem = ACI | {"bw": 11, "h": 24, "Mu": 250}
    assert verdicts(solve(problem, task="analyse", bars="4#8", stirrup="#4"))["bar_fit"]
    assert not verdicts(solve(problem, task="analyse", bars="4#8", stirrup="#5"))["bar_fit"]
    assert solve(problem, task="design", bar="#8", stirrup="#4").values["bars"] == "4#8"
    assert solve(problem, task="design", bar="#8", stirrup="#5").values["bars"] == "2#8 + 2#8"


def test_two_legs_are_too_far_apart_in_a_500_mm_web():
    problem = ACI | {"task": "shear", "units": "SI", "fc": 30, "fy": 420, "bw": 500, "d": 350, "Vu": 200}
    assert failures(solve(problem, legs=2, s=100)) == {"stirrup_spacing"}  # 410 mm apart, and d is 350
    assert solve(problem, legs=2, s=100, code="aci318-14").ok
    assert (solve(problem).ok, solve(problem).values["legs"]) == (True, 4)


def test_the_size_factor_of_a_shallow_beam_is_one():
    solution = solve(ACI, task="shear", bw=12, d=6, As=0.576, legs=0)
    assert solution.values["phiVc"] == pytest.approx(0.75 * 8 * 0.2 * sqrt(4000) * 72 / 1000)


@pytest.mark.parametrize(
    ("problem", "limit"),
    [
        (ACI | {"bw": 12, "d": 20}, 0.75 * 10 * sqrt(4000) * 240 / 1000),
        (CSA | {"bw": 300, "d": 500}, 0.25 * 0.65 * 30 * 300 * 450 / 1000),
    ],
)
def test_an_overstressed_web_gets_no_spacing(problem, limit):
    crushed = solve(problem, task="shear", Vu=1.001 * limit)
    assert "shear_section" in failures(crushed)
    assert not {"s", "s_req"} & crushed.values.keys()
    assert solve(problem, task="shear", Vu=0.999 * limit).ok


@pytest.mark.parametrize("base", [ACI, CSA])
def test_ductility_is_checked_even_with_top_steel(base):
    solution = solve(base, task="analyse", bw="12 in", d="20 in", As="9 in2", As_prime="0.4 in2")
    assert "ductility" in failures(solution)


def test_the_row_for_vc_follows_the_stirrups_provided():
    problem = ACI | {"task": "shear", "bw": 20, "d": 30, "As": 4.8, "s": 12}  # Av,min is 0.2 in²
    Q = sqrt(4000) * 600 / 1000
    assert solve(problem, Av=0.2).values["phiVc"] == pytest.approx(0.75 * 2 * Q)
    assert solve(problem, Av=0.199).values["phiVc"] == pytest.approx(0.75 * 8 * sqrt(0.5) * 0.2 * Q)


def test_strength_is_shown_when_the_demand_is_zero():
    solution = solve(ACI, task="analyse", bw=12, h=24, bars="3#8", s=8, Mu=0, Vu=0)
    assert solution.ok
    assert (solution.values["phiMn"], solution.values["phiVn"]) == pytest.approx((212.0, 51.38), rel=1e-3)
