"""Helpers for reading a solution in tests."""

from tbeam import solve

ACI = {"code": "aci318-19", "units": "US", "shape": "rect", "fc": 4000, "fy": 60_000}
CSA = {"code": "csa-a23.3-19", "units": "SI", "shape": "rect", "fc": 30, "fy": 400}


def verdicts(solution):
    """By check id. An id passes only if all of its checks do."""
    return {check.id: check.id not in failures(solution) for check in solution.checks}


def failures(solution):
    return {check.id for check in solution.checks if not check.ok}


def step(solution, symbol):
    """The value of the last step with this symbol."""
    return [each.value for each in solution.steps if each.symbol == symbol][-1]


def noted(solution, words):
    return any(words in note for note in solution.notes)


def without(problem, *keys):
    return {key: value for key, value in problem.items() if key not in keys}


def as_built(problem, values):
    """A design's problem, with the section, bars and stirrups that it chose."""
    chosen = {
        key: values[key] for key in ("bw", "h", "bars", "bars_prime", "stirrup", "legs", "s") if key in values
    }
    replaced = ("As_prime",) * ("bars_prime" in chosen)
    return without(problem, "bar", "rho_fraction", "depth_ratio", *replaced) | chosen | {"task": "analyse"}


def assert_agrees(solution, expected, problem):
    """The verdicts are as expected. A check that was not made counts as passed."""
    failed = failures(solution)
    assert {name: name not in failed for name in expected} == expected, problem


def passing(problems):
    """(problem, solution) of those that pass, which must be most of them."""
    solved = [(problem, solution) for problem in problems if (solution := solve(problem)).ok]
    assert len(solved) > 0.6 * len(problems)
    return solved
