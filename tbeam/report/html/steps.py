"""One step of the sheet: symbol = formula = numbers = result."""

from functools import lru_cache

from tbeam.report.html.markup import clause_html, prose
from tbeam.report.html.substitutions import numbers_mathml
from tbeam.sheet import mathml
from tbeam.sheet.mathml import EQUALS, Piece
from tbeam.sheet.numbers import Display, rounded
from tbeam.sheet.substitute import substitute
from tbeam.sheet.terms import Operation, Step, Symbol, Term
from tbeam.units import Kind

_LIMIT_INDENT = 1.0  # em, as in static/styles/sheet.css


class _Keyed:
    """Lets a cache find a step or a term by what it says, since each calculation makes new ones."""

    __slots__ = ("key", "term")

    def __init__(self, term: Term, key: object) -> None:
        self.term = term
        self.key = key

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Keyed) and self.key == other.key


def step_html(step: Step, display: Display, room: float) -> str:
    """The step, in lines of at most `room` em."""
    key = (step.name, step.label, step.clause, step.limits, step.kind, step.value, _contents(step.term))
    return _cached_step(_Keyed(step, key), display, room)


def _contents(term: Term | None) -> object:
    if isinstance(term, Operation):
        return (term.operator, *map(_contents, term.operands))
    if isinstance(term, Symbol):
        return term.name, term.value, term.kind.si, isinstance(term, Step) and term.term is not None
    return term and term.value


def _form(term: Term) -> object:
    """What is printed of a term: it stays the same while only the symbols' values change."""
    if isinstance(term, Operation):
        return (term.operator, *map(_form, term.operands))
    return term.name if isinstance(term, Symbol) else term.value


@lru_cache(maxsize=256)
def _cached_step(keyed: _Keyed, display: Display, room: float) -> str:
    step = keyed.term
    assert isinstance(step, Step)
    name = mathml.symbol(step.name)
    if step.limits:
        body = _limits(step, display, room - _LIMIT_INDENT) + _equation(
            name, [_result(step, step.kind, display)]
        )
    else:
        working = _working(step.term, step.kind, display, room - name.width, EQUALS) if step.term else []
        if _is_spelt_out(step):
            del working[0]
        body = _equation(name, [*working, _result(step, step.kind, display)])
    label = f"<span>{prose(step.label)}</span>{clause_html(step.clause)}"
    return f'<div class="step"><p class="step-label">{label}</p>{body}</div>'


def _is_spelt_out(step: Step) -> bool:
    """Whether the symbol is its own formula, as φMn and c/d are."""
    term = step.term
    if not isinstance(term, Operation) or term.operator not in ("*", "/"):
        return isinstance(term, Symbol) and term.name == step.name
    names = [operand.name if isinstance(operand, Symbol) else "?" for operand in term.operands]
    return term.operator.strip("*").join(names) == step.name


def _equation(name: Piece, stages: list[str]) -> str:
    return f'<div class="equation">{mathml.math(name)}<div class="stages">{"".join(stages)}</div></div>'


def _limits(step: Step, display: Display, room: float) -> str:
    assert isinstance(step.term, Operation)
    items = []
    for place, (name, term) in enumerate(zip(step.limits, step.term.operands, strict=True)):
        stages = _working(term, step.kind, display, room, None)
        stages.append(_result(term, step.kind, display.as_worked, EQUALS if stages else None, "stage"))
        governs = place == step.governing
        mark = ' <strong class="tag">governs</strong>' if governs else ""
        opening = '<li class="governs">' if governs else "<li>"
        items.append(f'{opening}<p>{prose(name)}{mark}</p><div class="stages">{"".join(stages)}</div></li>')
    word = "least" if step.term.operator == "min" else "greatest"
    if len(items) == 2:
        word = "lesser" if step.term.operator == "min" else "greater"
    return f'<p class="limits-lead">The {word} of</p><ul class="limits">{"".join(items)}</ul>'


def _working(term: Term, kind: Kind, display: Display, room: float, lead: Piece | None) -> list[str]:
    """The formula and its numbers, without a stage that would only repeat the next."""
    numbers = substitute(term, kind, display.working)
    stages = []
    if _has_symbol(term):
        stages.append(_formula(_Keyed(term, _form(term)), room, lead))
        lead = EQUALS
    if isinstance(numbers, Operation) and (
        numbers.operator != "neg" or isinstance(numbers.operands[0], Operation)
    ):
        stages.append(numbers_mathml(numbers, room, lead))
    return [f'<span class="stage">{stage}</span>' for stage in stages]


def _has_symbol(term: Term) -> bool:
    return any(map(_has_symbol, term.operands)) if isinstance(term, Operation) else isinstance(term, Symbol)


@lru_cache(maxsize=256)
def _formula(keyed: _Keyed, room: float, lead: Piece | None) -> str:
    return mathml.to_mathml(keyed.term, room, lead)


def _result(
    term: Term, kind: Kind, display: Display, lead: Piece | None = EQUALS, style: str = "stage result"
) -> str:
    """The value in the working units, then in the reader's if they differ."""
    worked = display.as_worked
    amounts = [worked] if worked.unit(kind) == display.unit(kind) else [worked, display]
    return "".join(
        [_amount(rounded(each.convert(term.value, kind)), each.unit(kind), lead, style) for each in amounts]
    )


@lru_cache(maxsize=256)
def _amount(value: float, unit: str, lead: Piece | None, style: str) -> str:
    amount = mathml.quantity(value, unit)
    return f'<span class="{style}">{mathml.math(mathml.joined(lead, amount) if lead else amount)}</span>'
