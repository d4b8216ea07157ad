"""The page's style sheets, cut down to what a report needs away from the page."""

import re
from collections.abc import Iterator
from functools import cache

from tbeam.files.assets import joined_styles

SCOPE = "tbeam"  # the class of the element round a report

_SHEETS = "base beam drawing report answer details marks sheet"  # in the page's order
_WHOLE_PAGE = (":root", "html", "body")


@cache
def scoped_css() -> str:
    """Rules that reach only inside `SCOPE`. Without media queries, they are light and laid out as paper."""
    rules = [
        f"{'&' if selector in _WHOLE_PAGE else selector}{block}"
        for selector, block in _rules()
        if not selector.startswith(("@", "#", "dialog"))
    ]
    return f".{SCOPE}{{{''.join(rules)}}}"


def paper_css() -> str:
    """Margins, page numbers and type size, for a report that is a document of its own."""
    return "".join(
        [selector + block for selector, block in _rules() if selector in ("@page", "@media print")]
    )


def _rules() -> Iterator[tuple[str, str]]:
    """Each outermost selector or at-rule, and its block with the braces."""
    css = " ".join(re.sub(r"/\*.*?\*/", "", joined_styles(_SHEETS), flags=re.DOTALL).split())
    depth = start = opened = 0
    for brace in re.finditer("[{}]", css):
        if depth == 0:
            opened = brace.start()
        depth += 1 if brace[0] == "{" else -1
        if depth == 0:
            yield css[start:opened].strip(), css[opened : brace.end()]
            start = brace.end()
