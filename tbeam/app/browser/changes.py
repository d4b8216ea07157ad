"""The difference between two pieces of the page's own HTML.

Most edits change only numbers. Setting those in place costs a browser far less than laying out new MathML.
"""

from functools import lru_cache
from itertools import compress, count
from operator import ne
from typing import NamedTuple

_MOST_ATTRIBUTES = 16  # beyond this, as in a drawing, parsing it all anew is quicker


class Changes(NamedTuple):
    nodes: int  # how many text nodes there are
    texts: list[tuple[int, str]]  # the place and the new text of each that differs
    attributes: list[tuple[int, str, str]]  # the element's place, the name and the new value


def changes_between(old: str, new: str) -> Changes | None:
    """None if more differs than texts and a few attributes' values."""
    before, after = _runs(old), _runs(new)
    if len(before) != len(after):
        return None
    texts: list[tuple[int, str]] = []
    attributes: list[tuple[int, str, str]] = []
    passed = nodes = elements = 0
    for index in compress(count(), map(ne, before, after)):
        same, passed = after[passed:index], index + 1
        nodes += _text_nodes(same)
        elements += "".join(same).count("<")
        was, now = _pieces(before[index]), _pieces(after[index])
        if len(was) != len(now) or was[0] != now[0]:
            return None
        for place in range(1, len(now)):
            is_text = place % 2
            if was[place] != now[place]:
                if is_text and was[place] and now[place] and "&" not in now[place]:
                    texts.append((nodes, now[place]))
                elif not is_text and (values := _new_values(was[place], now[place])):
                    attributes += [(elements, name, value) for name, value in values]
                else:  # a node comes or goes, or a text needs parsing
                    return None
            if not is_text:
                elements += 1
            elif now[place]:
                nodes += 1
        if len(attributes) > _MOST_ATTRIBUTES:
            return None
    return Changes(nodes + _text_nodes(after[passed:]), texts, attributes)


@lru_cache(maxsize=64)  # what is new in one edit is old in the next
def _runs(html: str) -> list[str]:
    """From within each closing tag up to the next. Only the few that differ are worth splitting further."""
    return f">{html}".split("</")


def _pieces(run: str) -> list[str]:
    """Angle brackets in text and in attributes are always escaped, so tags and texts alternate."""
    return run.replace(">", "<").split("<")


def _text_nodes(runs: list[str]) -> int:
    """One follows each tag, unless another tag does."""
    html = "<".join([*runs, ""])
    return html.count(">") - html.count("><")


def _new_values(old_tag: str, new_tag: str) -> list[tuple[str, str]]:
    before, after = old_tag.split('"'), new_tag.split('"')
    if before[::2] != after[::2] or "&" in new_tag:
        return []
    return [
        (lead.rpartition(" ")[2].removesuffix("="), now)
        for lead, was, now in zip(after[::2], before[1::2], after[1::2], strict=False)
        if was != now
    ]
