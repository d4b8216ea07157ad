"""Bar notation: `4-25M + 4-25M`, `3#10`, `2Ø25 & 1Ø20`. A plus starts a layer; an ampersand mixes sizes."""

from tbeam.bars import SIZES, Bars, BarSize, Group, row_count
from tbeam.inputs.errors import BadValueError, either, quoted
from tbeam.inputs.text.characters import plain

MOST_LAYERS = 10
MOST_IN_A_LAYER = 100
MOST_SIZES_IN_A_LAYER = 4

_MARKED = (
    r"(?:#|no\.?) ?(?P<astm>\d+)"
    r"|(?:ø|phi|dia\.?|db|[dtyh]) ?(?P<metric>\d+)(?: ?mm)?"  # many countries write T, Y or H for Ø
)
_UNMARKED = r"(?P<diameter>\d+) ?(?:mm(?: ?(?:ø|dia\.?))?|ø|dia\.?)|(?P<csa>\d+) ?m"
_SIZE = rf"(?:{_MARKED}|{_UNMARKED})"
# Something must part the count from a size that starts with a digit: 425M is never split by guessing.
_GROUP = rf"\(?(?P<count>\d+)(?!\d)\)? ?(?:[-x*] ?)?{_SIZE}(?: ?bars?)?(?P<then> ?[+&] ?| |$)"

# ASTM A615M names the inch sizes by their diameter in mm.
_SOFT_METRIC = {13: 4, 16: 5, 19: 6, 22: 7, 25: 8, 29: 9, 32: 10, 36: 11, 43: 14, 57: 18}


def read_bars(text: str) -> Bars:
    rows = _as_printed(text) or _as_typed(text)
    if len(rows) > MOST_LAYERS:
        raise BadValueError(f"{len(rows)} layers are too many: give at most {MOST_LAYERS}")
    for row in rows:
        if any(group.number == 0 for group in row):
            raise BadValueError("a count of bars cannot be 0: leave out what is not there")
        if row_count(row) > MOST_IN_A_LAYER:
            raise BadValueError(f"too many bars in one layer: give at most {MOST_IN_A_LAYER}")
        if len(row) > MOST_SIZES_IN_A_LAYER:
            raise BadValueError(f"too many sizes in one layer: give at most {MOST_SIZES_IN_A_LAYER}")
    return Bars(tuple(rows))


def read_size(text: str) -> BarSize:
    if text in SIZES:
        return SIZES[text]
    import re

    typed = plain(text)
    if match := re.fullmatch(rf"{_SIZE}(?: ?bars?)?", typed):
        return _size(match.groupdict())
    if meant := [name for name in (f"#{typed}", f"{typed}M", f"Ø{typed}") if name in SIZES]:
        raise BadValueError(f"{quoted(text)} does not say which kind of bar: did you mean {either(meant)}?")
    raise BadValueError(f"{quoted(text)} is not a bar size: give one size with no count, like #4, 10M or Ø10")


def _as_printed(text: str) -> list[tuple[Group, ...]] | None:
    """The notation that `str(Bars)` writes, read without compiling a pattern."""
    rows = []
    for layer in text.split(" + "):
        row = []
        for group in layer.split(" & "):
            rest = group.lstrip("0123456789")
            size = SIZES.get(rest.removeprefix("-"))
            if size is None or rest == group:
                return None
            row.append(Group(int(group[: -len(rest)]), size))
        rows.append(tuple(row))
    return rows


def _as_typed(text: str) -> list[tuple[Group, ...]]:
    import re

    pattern, typed = re.compile(_GROUP), plain(text)
    rows: list[tuple[Group, ...]] = []
    position, then = 0, "+"
    while then:
        match = pattern.match(typed, position)
        if not match:
            raise BadValueError(_advice(text, typed[position:]))
        group = Group(int(match["count"]), _size(match.groupdict()))
        if "&" in then:
            rows[-1] += (group,)
        else:  # a bare space too, which is what a link makes of a plus
            rows.append((group,))
        position, then = match.end(), match["then"]
    return rows


def _size(parts: dict[str, str]) -> BarSize:
    if parts["astm"]:
        name, family = f"#{int(parts['astm'])}", "#"
    elif parts["csa"]:
        name, family = f"{int(parts['csa'])}M", "M"
    else:
        name, family = f"Ø{int(parts['metric'] or parts['diameter'])}", "Ø"
    if name in SIZES:
        return SIZES[name]
    real = either([size.name for size in SIZES.values() if size.family == family])
    if family == "#" and (inch := _SOFT_METRIC.get(int(parts["astm"]))):
        raise BadValueError(f"{name} is the metric name of #{inch}: use {real}")
    raise BadValueError(f"there is no {quoted(name)} bar: use {real}")


def _advice(text: str, rest: str) -> str:
    """Why reading stopped at `rest`."""
    import re

    if (match := re.match(r"(\d{1,3})(\d\d) ?m\b", rest)) and f"{match[2]}M" in SIZES:
        return f"{quoted(text)} runs the count into the size: did you mean {match[1]}-{match[2]}M?"
    if re.fullmatch(_SIZE, rest):
        return f"{quoted(text)} does not say how many bars: write it like 3#8, 4-25M or 4Ø25"
    if match := re.fullmatch(r"(\d{1,3}) ?[-x* ] ?(\d\d?)", rest):
        count, size = match.groups()
        names = (f"#{size}", f"{size}M", f"Ø{size}")
        if meant := [str(Group(int(count), SIZES[name])) for name in names if name in SIZES]:
            return f"{quoted(text)} does not say which kind of bar: did you mean {either(meant)}?"
    return f"{quoted(text)} is not bar notation: write it like 3#8, 4-25M + 2-25M (layers) or 2Ø25 & 1Ø20"
