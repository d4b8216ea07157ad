"""Sizing a web."""

from math import sqrt

import pytest

from tbeam import solve
from tests.codes.reference import Beam
from tests.data.random_sections import sample, to_size
from tests.data.solutions import ACI, passing

RHO = 0.6 * 0.85 * 0.85 * 4 / 60 * 3 / 7  # of the greatest in 318-14
BD2 = 300 * 12 / (0.9 * RHO * 60 * (1 - RHO * 60 / (1.7 * 4)))  # in³, for 300 kip·ft
PROBLEM = ACI | {"task": "size", "code": "aci318-14", "Mu": 300}


def test_whatever_is_free_follows_from_the_moment():
    assert solve(PROBLEM, depth_ratio=2).values["bw_req"] == pytest.approx((BD2 / 4) ** (1 / 3))
    assert solve(PROBLEM, bw=14).values["d_req"] == pytest.approx(sqrt(BD2 / 14))
    assert solve(PROBLEM, d=20).values["bw_req"] == pytest.approx(BD2 / 400)


def test_sizes_are_round_and_deep_enough_and_carry_their_own_weight():
    for problem, solution in passing(sample(to_size, 40)):
        values, step = solution.values, 1 if problem["units"] == "US" else 25
        for key in ("bw", "h"):
            assert values[key] == pytest.approx(problem.get(key, round(values[key] / step) * step)), problem
        beam = Beam(problem | {"bw": values["bw"], "h": values["h"]})
        if "h" not in problem:
            assert values["h"] >= beam.rules.least_depth(beam) * (1 - 1e-9), problem
        if "wD" in problem:
            assert values["wu"] == pytest.approx(beam.line_load()), problem


def test_the_web_grows_until_it_carries_the_shear():
    solution = solve(PROBLEM, Mu=100, Vu=150)
    assert solution.ok
    assert solution.values["bw"] * solution.values["d"] >= 150e3 / (0.75 * 10 * sqrt(4000))
