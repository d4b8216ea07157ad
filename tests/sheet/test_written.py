"""The quick writer of substitutions gives just what the plain route gives."""

import pytest

from tbeam import solve
from tbeam.sheet.linear import as_python
from tbeam.sheet.substitute import substitute
from tbeam.sheet.terms import Step, Symbol, sqrt
from tbeam.sheet.written import Writer
from tbeam.units import LENGTH, SPAN
from tests.data.cases import CASES
from tests.data.random_beams import solved


def assert_same(writer, term, kind):
    assert writer.write(term, kind) == (as_python(term), as_python(substitute(term, kind, writer.system)))


def assert_sheet_is_the_same(solution):
    outcome = solution._outcome
    entries = [entry for part in outcome.sheet.parts() for entry in part.entries]
    steps = [entry for entry in entries if isinstance(entry, Step) and entry.term]
    assert steps
    writer = Writer(outcome.display.working)
    for step in steps:
        assert_same(writer, step.term, step.kind)


def test_the_worked_examples():
    for case in [case for case in CASES if "refuse" not in case][::2]:
        assert_sheet_is_the_same(solve(case["problem"]))


@pytest.mark.parametrize("seed", range(8))
def test_whole_beams(seed):
    assert_sheet_is_the_same(solved(seed)[1])


@pytest.mark.parametrize("system", ["SI", "US"])
@pytest.mark.parametrize(("a", "b"), [(5, 3), (5, -3), (5, 0), (1000.004, 1000.001), (3e9, 2e-7), (-1, -2)])
def test_one_shape_with_awkward_numbers(system, a, b):
    for kinds in ((LENGTH, LENGTH), (SPAN, LENGTH)):
        one, other = Symbol("a", a, kinds[0]), Symbol("b", b, kinds[1])
        for term in (one - other, one * one / (one - other), sqrt(one**2 + other**2)):
            assert_same(Writer(system), term, LENGTH)


def test_the_root_of_a_sum_in_one_unit_needs_no_unit_factor():
    beam = {"task": "analyse", "code": "aci318-19", "units": "SI", "shape": "rect", "bw": 300, "fc": 30}
    sheet = str(solve(beam | {"fy": 420, "d": 530, "As": 2200, "d_prime": 70, "As_prime": 2000}))
    # k1 = (2000 × 600 − 2200 × 420 − 2000 × 25.5)/1000, k2 = 25.5 × 0.8357 × 0.3, k0 = 0.6 × 2000 × 70
    assert "(√(225^2 + 4·6.393·84000) − 225)/(2·6.393)" in sheet
