"""A beam's bar list: its amounts as they are printed, and as a file for a spreadsheet."""

from tbeam.bars import BarLine, BarList
from tbeam.sheet.numbers import number_text


def amounts(line: BarLine) -> tuple[str, str, str, str]:
    """Size, number, length and mass, as they are printed."""
    return line.size, str(line.number), f"{line.length:.0f}", f"{line.mass:.1f}"


def totals(bars: BarList) -> list[tuple[str, str]]:
    return [
        ("Steel", f"{bars.steel:.1f} {bars.mass_unit}"),
        ("Concrete", f"{number_text(bars.concrete)} {bars.volume_unit}"),
    ]


def bar_list_csv(bars: BarList) -> bytes:
    """The totals have columns of their own, so that adding up a column of bars counts nothing twice."""
    from tbeam.files.delimited import write_delimited
    from tbeam.files.table import Cell
    from tbeam.files.work import finish

    length, mass = f"Length [{bars.length_unit}]", f"Mass [{bars.mass_unit}]"
    rows: list[list[Cell]] = [
        ["Mark", "Size", "Number", length, mass, "Shape", "Use", "Where", "Total", "Unit"]
    ]
    rows += [[*line._replace(mass=round(line.mass, 2)), "", ""] for line in bars.lines]
    rows += [
        [name, *[""] * (len(BarLine._fields) - 1), round(total, digits), unit]
        for name, total, digits, unit in (
            ("Steel", bars.steel, 2, bars.mass_unit),
            ("Concrete", bars.concrete, 3, bars.volume_unit),
        )
    ]
    return finish(write_delimited(rows, len(rows), ",", "."))
