"""A beam's bar list: as HTML for the page and for paper, and as a file for a spreadsheet."""

from tbeam.bars import BarLine, BarList
from tbeam.page.markup import escape
from tbeam.sheet.numbers import number_text


def amounts(line: BarLine) -> tuple[str, str, str, str]:
    """Size, number, length and mass, as they are printed."""
    return line.size, str(line.number), f"{line.length:.0f}", f"{line.mass:.1f}"


def totals(bars: BarList) -> list[tuple[str, str]]:
    return [
        ("Steel", f"{bars.steel:.1f} {bars.mass_unit}"),
        ("Concrete", f"{number_text(bars.concrete)} {bars.volume_unit}"),
    ]


def bar_table_html(bars: BarList) -> str:
    length, mass = f"Length <small>{bars.length_unit}</small>", f"Mass <small>{bars.mass_unit}</small>"
    head = "Mark", "Size", "No.", length, mass
    rows = [
        f'<tr><th scope="row">{line.mark} <small>{escape(f"{line.use}; {line.shape}. {line.places}")}</small>'
        f"</th><td>{'</td><td>'.join(amounts(line))}</td></tr>"
        for line in bars.lines
    ]
    sums = [f'<tr><th scope="row">{name}</th><td colspan="4">{text}</td></tr>' for name, text in totals(bars)]
    headings = "".join([f'<th scope="col">{each}</th>' for each in head])
    return (
        f'<table class="bar-list"><thead><tr>{headings}</tr></thead>'
        f'<tbody>{"".join(rows)}</tbody><tbody class="totals">{"".join(sums)}</tbody></table>'
    )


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
