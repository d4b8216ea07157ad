"""A recorded result as a reader gets it. A list has an entry for each span, or each span end."""

from tbeam.sheet.numbers import DIGITS, Display, number_text
from tbeam.sheet.terms import Symbol

Recorded = Symbol | str | int | list[Symbol | str | int | None]


def result_value(result: Recorded | None, display: Display) -> object:
    if isinstance(result, list):
        return [result_value(each, display) for each in result]
    return display.value(result) if isinstance(result, Symbol) else result


def result_unit(result: Recorded, display: Display) -> str:
    entries = result if isinstance(result, list) else [result]
    return next((display.unit(each.kind) for each in entries if isinstance(each, Symbol)), "")


def result_text(result: Recorded, display: Display, digits: int = DIGITS) -> str:
    """With its unit, but without its symbol."""
    if not isinstance(result, list):
        return display.text(result, digits) if isinstance(result, Symbol) else str(result)
    texts = [
        number_text(display.value(each), digits)
        if isinstance(each, Symbol)
        else "–"
        if each in (None, "0")
        else str(each)
        for each in result
    ]
    return f"{'; '.join(texts)}\u00a0{result_unit(result, display)}".rstrip()
