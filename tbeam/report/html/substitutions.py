"""A formula with its numbers put in, as MathML.

Fitting it to the width is slow, and depends only on how many digits each number has. So the layout is kept,
and an edit only fills in new digits.
"""

from functools import lru_cache

from tbeam.sheet import mathml
from tbeam.sheet.mathml import Piece
from tbeam.sheet.terms import Operation, Term

_MOST_LAYOUTS = 512
_AS_ZEROS = str.maketrans("123456789", "000000000")
_layouts: dict[object, str] = {}


def numbers_mathml(numbers: Term, room: float, lead: Piece | None) -> str:
    """The same as `mathml.to_mathml`, for a term without symbols."""
    shape: list[object] = [room, lead]
    digits: list[str] = []
    _collect(numbers, shape, digits)
    key = tuple(shape)
    if layout := _layouts.get(key):
        return layout % tuple(digits)
    markup = mathml.to_mathml(numbers, room, lead)
    first, *rest = markup.replace("%", "%%").split("<mn>")
    if _digits_in(markup) == tuple(digits):  # not so for a cube root, which is written as a fraction
        if len(_layouts) >= _MOST_LAYOUTS:
            _layouts.clear()
        _layouts[key] = "<mn>%s".join([first, *[part[part.index("<") :] for part in rest]])
    return markup


def _collect(term: Term, shape: list[object], digits: list[str]) -> None:
    if isinstance(term, Operation):
        shape += term.operator, len(term.operands)
        if term.operator == "**":
            shape.append(term.operands[1].value)
        for operand in term.operands:
            _collect(operand, shape, digits)
    else:
        outline, texts = _number(term.value)
        shape.append(outline)
        digits += texts


@lru_cache(maxsize=512)
def _number(value: float) -> tuple[str, tuple[str, ...]]:
    markup = mathml.number(value).markup
    return markup.translate(_AS_ZEROS), _digits_in(markup)


def _digits_in(markup: str) -> tuple[str, ...]:
    return tuple([part.partition("<")[0] for part in markup.split("<mn>")[1:]])
