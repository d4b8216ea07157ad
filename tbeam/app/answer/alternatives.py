"""The bars that a design chose, and others that would do."""

from tbeam.inputs.link import to_link
from tbeam.report.html.markup import escape, symbol_html
from tbeam.sheet.numbers import number_text
from tbeam.studies.alternatives import BarLayout, bar_layouts
from tbeam.tasks.outcome import Outcome
from tbeam.units import AREA


def alternatives_html(outcome: Outcome) -> str:
    """Slow beside the rest of a result, since each layout is analysed in full."""
    unit = outcome.display.unit(AREA)
    items = [_item(layout, unit, is_chosen=not place) for place, layout in enumerate(bar_layouts(outcome))]
    if not items:
        return ""
    return f'<h2>Bars <small>choose one to analyse it</small></h2><ul class="layouts">{"".join(items)}</ul>'


def _item(layout: BarLayout, unit: str, *, is_chosen: bool) -> str:
    mark = ' <span class="tag">chosen</span>' * is_chosen
    layers = f"{layout.layers} layer{'s' * (layout.layers > 1)}"
    compression = layout.bars_prime and f"<small>with {_unbroken(layout.bars_prime)} in compression</small>"
    return (
        f'<li><a href="#{escape(to_link(layout.inputs))}" data-action="form.follow" '
        f'data-layout="{escape(layout.bars)}">'
        f'<span class="bars"><b>{_unbroken(layout.bars)}</b>{mark} {compression}</span> '
        f'<span class="facts"><span>{symbol_html("As")} {number_text(layout.As)} {unit}</span> '
        f"<span>{layers}, ratio {layout.ratio:.2f}</span></span></a></li>"
    )


def _unbroken(bars: str) -> str:
    """A line may end between layers, but not at the hyphen of 4-25M."""
    return " + ".join([f'<span class="layer">{escape(layer)}</span>' for layer in bars.split(" + ")])
