"""What a report says about itself, in any format."""

from time import strftime

from tbeam._version import __version__
from tbeam.inputs.fields import FIELDS
from tbeam.tasks.outcome import Outcome

CAUTION = "Results need an engineer's review before use in a structure."


def report_title(outcome: Outcome) -> str:
    return str(outcome.problem.get("title") or "Reinforced-concrete beam")


def today() -> str:
    return strftime("%Y-%m-%d")


def particulars(outcome: Outcome) -> list[tuple[str, str]]:
    """Names and texts for the title block."""
    problem = outcome.problem
    return [
        *[(key.capitalize(), str(problem[key])) for key in ("project", "author") if key in problem],
        ("Task", dict(FIELDS["task"].choices)[problem.task]),
        ("Code", f"{outcome.code_name}, {problem.units} units"),
        ("Date", today()),
        ("Program", f"tbeam {__version__}"),
    ]


def file_stem(title: object, otherwise: str) -> str:
    """A title as a name that any file system takes."""
    words = "".join([char if char.isalnum() else " " for char in str(title or "")[:60]]).split()
    return "-".join(words) or otherwise
