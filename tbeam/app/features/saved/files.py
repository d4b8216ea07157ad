"""Problems as JSON files, which the command line reads too."""

import json
from collections.abc import Mapping, Sequence

from tbeam.app.browser.storage import Saved
from tbeam.app.form.draft import Draft
from tbeam.inputs.errors import Fault, InputError, excerpt
from tbeam.inputs.fields import FIELDS, VERSION
from tbeam.inputs.link import to_link
from tbeam.inputs.problem import Problem
from tbeam.report.html.markup import capital

MOST_LISTED = 500
_LONGEST_LINK = 20_000  # several times what the fields can hold


def problem_json(texts: Mapping[str, str]) -> bytes:
    return _file(_as_object(texts))


def problems_json(problems: Sequence[Mapping[str, str]]) -> bytes:
    return _file([_as_object(texts) for texts in problems])


def _as_object(texts: Mapping[str, str]) -> Mapping[str, object]:
    try:
        return Problem(texts).to_dict()
    except InputError:  # unfinished work stays as it was typed
        return {"v": VERSION, **texts}


def _file(content: object) -> bytes:
    return (json.dumps(content, indent=2, ensure_ascii=False) + "\n").encode("utf-8", "backslashreplace")


def problems_in(data: bytes) -> list[Saved]:
    """The problems of a file as the form would hold them. Raises `InputError`."""
    from tbeam.files.problems import read_problems

    found = read_problems(data)
    if len(found) > MOST_LISTED:
        raise _refusal(f"it holds {len(found)} problems, and at most {MOST_LISTED} can be listed: split it")
    problems = []
    for number, keys in enumerate(found, 1):
        which = f"problem {number}" if len(found) > 1 else "it"
        if nested := [key for key, value in keys.items() if not _fits_a_field(key, value)]:
            raise _refusal(f"{which} gives a list or an object for {excerpt(nested[0])}: give one value")
        if sum(len(key) + len(str(value)) for key, value in keys.items()) > _LONGEST_LINK:
            raise _refusal(f"{which} holds far more text than a problem can")
        draft = Draft(to_link(keys))
        if not draft.texts:
            raise _refusal(f"{which} has none of a problem's keys, such as task, code and bw")
        texts = draft.problem()
        name = tidy_name(texts.get("title", "")) or f"Problem {number}"
        problems.append(Saved(name, texts))
    return problems


def _fits_a_field(key: str, value: object) -> bool:
    """Only what a beam has for each span or support may be a list."""
    entries = value if isinstance(value, list) and key in FIELDS and FIELDS[key].per else [value]
    return not any(isinstance(entry, list | dict) for entry in entries)


def tidy_name(text: str) -> str:
    return " ".join("".join([char if char.isprintable() else " " for char in text[:200]]).split())


def _refusal(message: str) -> InputError:
    return InputError([Fault("file", message)])


def file_fault(name: str, error: InputError) -> str:
    causes = [capital(text) if key == "file" else f"{key}: {text}" for key, text in error.errors[:5]]
    return f"{excerpt(name)} could not be opened. {'. '.join(causes)}."
