"""A reader with a calculator gets every printed result, even at the ends of the inputs' ranges."""

import json
import math
import re
from random import Random

import pytest
from hypothesis import given

from tbeam import InputError, solve
from tbeam.inputs.fields import FIELDS
from tests.data.cases import CASES
from tests.data.random_sections import MAKERS, examples, problems, sample

CALCULATOR = {
    "__builtins__": {},
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    **{function.__name__: function for function in (math.sqrt, min, max, abs, math.floor, math.ceil)},
}
LEFTOVER = re.compile(r"\b(nan|inf)\b|= None|[{}`]")


def assert_adds_up(solution):
    problem = solution.problem.to_dict()
    worked = [step for step in solution.steps if step.numbers]
    assert worked
    for step in worked:
        assert eval(step.numbers, CALCULATOR) == pytest.approx(step.value, rel=0.005, abs=1e-9), (
            step,
            problem,
        )
    for check in solution.checks:
        assert 0 <= check.ratio <= 1 + 1e-6 if check.ok else check.ratio >= 1 - 1e-6, (check, problem)
        assert check.clause


def assert_readable(solution):
    assert_adds_up(solution)
    assert not LEFTOVER.search(str(solution)), solution.problem.to_dict()
    json.dumps(solution.to_dict(), allow_nan=False)


def test_the_worked_examples():
    for case in CASES:
        if "refuse" not in case:
            assert_adds_up(solve(case["problem"]))


@pytest.mark.parametrize("maker", MAKERS)
def test_ordinary_beams(maker):
    examples(15)(given(problems(maker).map(solve))(assert_adds_up))()


@pytest.mark.parametrize("maker", MAKERS)
def test_each_number_at_each_end_of_its_range(maker):
    rng, solved = Random(1), 0
    for problem in sample(maker, 14):
        key = rng.choice([key for key in problem if FIELDS[key].form in ("quantity", "count")])
        try:
            solution = solve(problem | {key: rng.choice(FIELDS[key].limits(problem["units"]))})
        except InputError:
            continue
        assert_readable(solution)
        solved += 1
    assert solved >= 6
