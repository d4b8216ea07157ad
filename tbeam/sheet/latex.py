r"""Terms as LaTeX that KaTeX and MathJax both know.

It has to survive a Markdown parser too. So no backslash comes before punctuation (`\,` would lose it), there
is no `*`, `|` or `<`, and an underscore always follows a letter, where it cannot open emphasis.
"""

from math import isclose

from tbeam.sheet.glyphs import GREEK, Glyph, glyphs
from tbeam.sheet.linear import needs_brackets
from tbeam.sheet.numbers import literal
from tbeam.sheet.terms import Number, Operation, Symbol, Term

_NAMES = {letter: name for name, letter in GREEK.items()} | {"ε": "varepsilon", "Δ": "Delta", "ℓ": "ell"}
_COMMANDS = str.maketrans({letter: f"\\{name} " for letter, name in _NAMES.items()})
_UNIT_SIGNS = str.maketrans({"·": r"{\cdot}", "²": "^{2}", "³": "^{3}", "⁴": "^{4}"})
_FENCES = {"abs": (r"\lvert", r"\rvert"), "floor": (r"\lfloor", r"\rfloor"), "ceil": (r"\lceil", r"\rceil")}


def to_latex(term: Term) -> str:
    if not isinstance(term, Operation):
        return symbol(term.name, built_up=True) if isinstance(term, Symbol) else number(term.value)
    operator = term.operator
    if operator == "/":
        return rf"\frac{{{to_latex(term.operands[0])}}}{{{to_latex(term.operands[1])}}}"
    if operator == "**":
        return _power(term)
    operands = [
        _bracketed(to_latex(operand)) if needs_brackets(term, place) else to_latex(operand)
        for place, operand in enumerate(term.operands)
    ]
    first = operands[0]
    match operator:
        case "+" | "-":
            return f" {operator} ".join(operands)
        case "*":
            # Side by side, two numbers would run together, or read as a mixed number.
            needs_sign = operands[1].lstrip("{")[0].isdigit() or operands[1].startswith(r"\frac")
            return (r" \times " if needs_sign else " ").join(operands)
        case "neg":
            return f"-{first}"
        case "sqrt":
            return rf"\sqrt{{{first}}}"
        case "tan" if isinstance(term.operands[0], Number):
            return r"\tan" + _bracketed(rf"{{{first}}}^{{\circ}}")
    if operator in _FENCES:
        return rf"\left{_FENCES[operator][0]} {first} \right{_FENCES[operator][1]}"
    return f"\\{operator}" + _bracketed(r",\ ".join(operands))


def symbol(name: str, *, built_up: bool = False) -> str:
    """A ratio such as `c/d` has a slash, unless it is `built_up`."""
    parts = list(map(_glyph, glyphs(name)))
    return rf"\frac{{{parts[0]}}}{{{parts[1]}}}" if built_up and len(parts) == 2 else "/".join(parts)


def number(value: float) -> str:
    """An already rounded number. A very large or small one gets a power of ten."""
    mantissa, _, exponent = literal(value).partition("e")
    if not exponent:
        return mantissa
    return f"10^{{{exponent}}}" if mantissa == "1" else rf"{mantissa} \times 10^{{{exponent}}}"


def quantity(value: float, unit: str) -> str:
    if unit == "°":
        return rf"{{{number(value)}}}^{{\circ}}"
    return rf"{number(value)}\ \mathrm{{{unit.translate(_UNIT_SIGNS)}}}" if unit else number(value)


def _glyph(glyph: Glyph) -> str:
    subscript = f"_{{{glyph.subscript.translate(_COMMANDS).rstrip()}}}" if glyph.subscript else ""
    return glyph.letters.translate(_COMMANDS).rstrip() + subscript + r"^{\prime}" * glyph.prime


def _bracketed(inside: str) -> str:
    return rf"\left({inside}\right)"


def _power(term: Operation) -> str:
    base, exponent = map(to_latex, term.operands)
    if isinstance(term.operands[1], Number) and isclose(term.operands[1].value, 1 / 3):
        exponent = "1/3"
    is_scientific = isinstance(term.operands[0], Number) and "^" in base
    if needs_brackets(term, 0) or is_scientific or base.startswith(r"\frac"):
        return f"{_bracketed(base)}^{{{exponent}}}"
    return f"{{{base}}}^{{{exponent}}}"
