"""From a mapping of inputs to the outcome of its task."""

from collections.abc import Mapping
from importlib import import_module

from tbeam.inputs.requirements import read_problem
from tbeam.sheet.sheet import Sheet
from tbeam.tasks.outcome import Outcome
from tbeam.working.member.given import Given
from tbeam.working.member.scope import closing_notes


def run(inputs: Mapping[str, object]) -> Outcome:
    """Raises `InputError`, with every field at fault."""
    given, sheet = Given(read_problem(inputs)), Sheet()
    outcome: Outcome = import_module(f"tbeam.tasks.{given.problem.task}").work(given, sheet)
    closing_notes(given, sheet)
    return outcome
