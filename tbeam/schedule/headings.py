"""What a column's heading means: `f'c`, `bw (cm)`, `Web width, mm`, `phiMn [kN·m, result]`."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from tbeam.files.table import Cell, cell_text, column_letters
from tbeam.inputs.errors import excerpt, quoted
from tbeam.inputs.field import Field
from tbeam.inputs.fields import FIELDS
from tbeam.inputs.text.characters import plain
from tbeam.inputs.text.keys import find_key, nearest_keys
from tbeam.inputs.text.unit_names import NamedUnit, find_unit
from tbeam.units import NUMBER

NO_UNIT = ("", "-")
_LONGEST = 100
_BRACKETED = re.compile(r"(.*?)\s*[(\[{（［【](.*)[)\]}）］】]\s*[:*]?", re.DOTALL)
_RESULT = re.compile(r"[(\[,;] ?result ?[)\]]$")
_LABELS = {plain(field.label): key for key, field in FIELDS.items()}


class Column(NamedTuple):
    place: int
    heading: str
    key: str = ""  # none for people's own columns, and for results
    unit: str = ""  # as written, and not yet checked
    is_result: bool = False

    @property
    def name(self) -> str:
        """For a message: `F (bw)`."""
        heading = " ".join(self.heading.split())
        return column_letters(self.place) + (f" ({excerpt(heading)})" if heading else "")


def result_heading(key: str, unit: str = "") -> str:
    return f"{key} [{unit}, result]" if unit else f"{key} [result]"


def holds_numbers(field: Field) -> bool:
    return field.kind is not NUMBER or field.form == "number"


def read_headings(cells: Sequence[Cell]) -> list[Column]:
    texts = [cell_text(cell) for cell in cells]
    has_h = any(_meaning(text, False)[0] == "h" for text in texts)
    return [Column(place, text, *_meaning(text, has_h)) for place, text in enumerate(texts)]


def heading_score(cells: Sequence[Cell]) -> int:
    """How many inputs a row names. `Project` and `fc | 30` often stand above a table, and do not count."""
    texts = [*map(cell_text, cells), ""]
    keys = {_meaning(text, False)[0] for text, after in pairwise(texts) if not after.strip()[:1].isdigit()}
    return sum(FIELDS[key].form != "text" for key in keys if key)


@lru_cache(maxsize=1024)
def _meaning(heading: str, has_h: bool) -> tuple[str, str, bool]:
    """The key, the unit, and whether it is a result."""
    heading = heading.strip()
    if len(heading) > _LONGEST or not heading or heading[0].isdigit():
        return "", "", False
    if _RESULT.search(plain(heading)):
        return "", "", True
    if bracketed := _BRACKETED.fullmatch(heading):
        name, inside = bracketed[1], bracketed[2].strip()
        key = _key(name, has_h)
        return key, inside if key and _key(inside, True) != key else "", False
    if key := _key(heading, has_h):
        return key, "", False
    for gap in re.finditer(r"[\s_,/]+", heading):
        key, unit = _key(heading[: gap.start()], has_h), heading[gap.end() :]
        unit = re.sub(r"^in\s+(?![2²^]|lb|k)", "", unit.replace("_", " "))  # "bw in mm"
        if key and unit_of(FIELDS[key], unit):
            return key, unit, False
    return "", "", False


def _key(name: str, has_h: bool) -> str:
    """By its key, its label, or both: `bw`, `Web width`, `Web width bw`."""
    name = name.strip().rstrip(":*=,").strip()
    if name in FIELDS:
        return name
    if key := find_key(name, ["h"] * has_h) or _LABELS.get(plain(name).replace("_", " ")):
        return key
    label, _, last = name.rpartition(" ")
    key = _LABELS.get(plain(label).rstrip(","))
    return key if key and find_key(last, ["h"]) == key else ""


def likely_keys(heading: str) -> list[str]:
    """The keys that an unused column may have been meant as: `Vu max`, `Moment`, `covr`."""
    words = re.findall(r"[^\W\d_]+'?", _BRACKETED.sub(r"\1", heading[:_LONGEST]))
    if named := [key for word in words if len(word) > 1 and (key := find_key(word, []))]:
        return named[:1]
    return list(nearest_keys("".join(words), 0.75))


def unit_of(field: Field, name: str) -> NamedUnit | None:
    """The unit, if it is one in which the field can be given."""
    unit = find_unit(plain(name))
    wanted = "stress" if field.kind.name == "floor load" else field.kind.name
    return unit if unit and holds_numbers(field) and unit.measures == wanted else None


def is_usual_unit(field: Field, name: str) -> bool:
    """Whether a bare number is in this unit, in one system or the other."""
    return unit_of(field, name) in [unit_of(field, each.label) for each in (field.kind.si, field.kind.us)]


def checked_unit(field: Field, written: str) -> str:
    """The unit to give a column's bare numbers. Raises `ValueError` if `written` may mean something else."""
    unit = plain(written)
    if unit in NO_UNIT or field.form in ("text", "choice", "flag", "count"):
        return ""
    if unit_of(field, unit) or (field.form == "bar" and unit == "mm"):
        return written
    if not holds_numbers(field):
        raise ValueError(f"{quoted(written)} may change what {field.key} means: remove it")
    either_system = {unit_of(field, each.label) for each in (field.kind.si, field.kind.us)}
    for gap in re.finditer(r" or |[/|,;]", unit):
        if {
            unit_of(field, each.strip()) for each in (unit[: gap.start()], unit[gap.end() :])
        } == either_system:
            return ""  # "mm or in" leaves it to each row's units
    example = f"write one like {field.kind.si.label} or {field.kind.us.label}" * (field.kind is not NUMBER)
    raise ValueError(
        f"{quoted(written)} is not a unit of the {field.label.lower()}: {example or 'remove it'}"
    )
