"""Whether 1,126 and 1.126 are a thousand or a unit: the file's other numbers tell, or else the range."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tbeam.inputs.errors import BadValueError, quoted
from tbeam.inputs.field import Field
from tbeam.inputs.text.characters import plain
from tbeam.inputs.text.quantities import read_quantity
from tbeam.units import System

_THREE_AFTER_A_MARK = re.compile(r"([-+]? ?)(\d+)([.,])(\d{3})(?![\d.,]|[ ']\d{3})(.*)")
_BARE = re.compile(r"[-+]? ?([\d.,' ]+)(?:e[-+]?\d+)?")


class Decimals(NamedTuple):
    sign: str  # "." or ","; "" where the file's numbers show neither, or both
    is_proven: bool  # by a number, and not only presumed from a comma between the cells


def find_decimals(texts: Iterable[str], separator: str) -> Decimals:
    signs = {_sign_shown(plain(text)) for text in texts} - {""}
    if len(signs) == 1:
        return Decimals(signs.pop(), is_proven=True)
    return Decimals("." if separator == "," and not signs else "", is_proven=False)


def decimal_notes(texts: Iterable[str], decimals: Decimals) -> Iterator[str]:
    """Where the file's convention gives a number another reading than it would have alone, say so."""
    changed = ((text, by_convention(text, decimals)) for text in texts if could_be_grouped(plain(text)))
    if example := next(((text, read) for text, read in changed if read not in (None, text)), None):
        name = "comma" if decimals.sign == "," else "point"
        yield f"The file's numbers have a decimal {name}, so {quoted(example[0])} was read as {example[1]}."


def _sign_shown(text: str) -> str:
    bare = _BARE.fullmatch(text)
    marks = [char for char in bare[1].rstrip(".,") if char in ".,"] if bare else []
    if not marks or could_be_grouped(text):
        return ""
    if marks.count(marks[-1]) == 1:
        return marks[-1]
    is_grouped = bare and re.search(r"\d[.,]\d{3}$", bare[1])  # and not a date
    return "" if not is_grouped else "," if marks[-1] == "." else "."


def could_be_grouped(text: str) -> bool:
    """Whether a text in plain characters starts with a number that can be read in two ways."""
    match = _THREE_AFTER_A_MARK.fullmatch(text)
    return match is not None and len(match[2]) <= 3 and not match[2].startswith("0")


def by_convention(text: str, decimals: Decimals) -> str | None:
    """The text, so written that it has one reading; or None if the file's convention does not settle it."""
    match = _THREE_AFTER_A_MARK.fullmatch(typed := plain(text))
    if match is None:
        return text
    grouped, decimal = _readings(match)
    mark, has_unit = match[3], bool(match[5]) and not match[5].startswith("e")
    if not could_be_grouped(typed) or mark == decimals.sign == ".":
        return text if mark == "." else decimal
    # A spreadsheet writes the bare numbers. One with a unit is text, which follows only its author's habit.
    if not decimals.is_proven or has_unit:
        return None
    return decimal if mark == decimals.sign else grouped


def by_range(text: str, decimals: Decimals, field: Field, unit: str, system: System) -> str:
    """For what `by_convention` left. `unit` is for a bare number. Raises `BadValueError` if both fit."""
    match = _THREE_AFTER_A_MARK.fullmatch(plain(text))
    assert match is not None
    grouped, decimal = _readings(match)
    if decimals.sign == "." and system == "US" and _fits(field, f"{grouped} {unit}", system):
        return grouped  # as everywhere else in US units
    fits = [each for each in (grouped, decimal) if _fits(field, f"{each} {unit}", system)]
    if len(fits) == 2:
        mark = match[3]
        fix = f"write {match[1]}{match[2]}{match[4]} or {match[1]}{match[2]}{mark}{match[4]}0"
        name = "comma" if mark == "," else "point"
        raise BadValueError(f"the {name} in {quoted(text)} could mark thousands or decimals: {fix}")
    return fits[0] if fits else text


def _readings(match: re.Match[str]) -> tuple[str, str]:
    sign, whole, _, three, rest = match.groups()
    return f"{sign}{whole}{three}{rest}", f"{sign}{whole}.{three}{rest}"


def _fits(field: Field, text: str, system: System) -> bool:
    try:
        read_quantity(field, text, system)
    except BadValueError:
        return False
    return True
