"""Keys as people write them: f'c, FY, Mf, As', "clear span"."""

from collections.abc import Sequence

from tbeam.inputs.errors import either
from tbeam.inputs.fields import FIELDS
from tbeam.inputs.text.characters import plain


def _squash(name: str) -> str:
    text = "".join(char for char in plain(name[:60]) if char not in " _-.")
    # The prime wanders (As', A's), so it always goes last.
    return text.replace("'", "") + "prime" * text.count("'")


_KNOWN = {
    **{_squash(key): key for key in FIELDS if key != "v"},  # V is a shear, not a version
    "fcprime": "fc",
    "fprimec": "fc",
    "mf": "Mu",
    "vf": "Vu",
    "wf": "wu",
    "version": "v",
    "unit": "units",
    "stirrups": "stirrup",
}
# Names that may stand for a key, but also for something else: worth a hint, not a guess.
_RELATED = {
    "b": ("bw", "bf"),
    "width": ("bw", "bf"),
    "be": ("bf",),
    "beff": ("bf",),
    "depth": ("h", "d"),
    "height": ("h",),
    "t": ("hf",),
    "l": ("span",),
    "length": ("span",),
    "ln": ("clear_span",),
    "m": ("Mu",),
    "moment": ("Mu",),
    "v": ("Vu",),
    "shear": ("Vu",),
    "w": ("wu", "wD", "wL"),
    "p": ("PD", "PL"),
    "pu": ("PD", "PL"),
    "pointloads": ("PD", "PL"),
    "dl": ("wD", "qD"),
    "ll": ("wL", "qL"),
    "name": ("title",),
}


def find_key(name: str, others: list[str]) -> str | None:
    """The key that `name` surely stands for, given the problem's other names."""
    # Many books write D for the total depth, and taking that for d would overstate the strength.
    if name.strip() == "D" and not any(_squash(other) == "h" for other in others):
        return None
    return _KNOWN.get(_squash(name))


def nearest_keys(name: str, cutoff: float = 0.5) -> Sequence[str]:
    """What a name that `find_key` did not know may have meant."""
    from difflib import get_close_matches

    squashed = _squash(name)
    if name.strip() == "D":
        return "h", "d"
    return _RELATED.get(squashed) or [
        _KNOWN[near] for near in get_close_matches(squashed, _KNOWN.keys() - {"version"}, 1, cutoff)
    ]


def unknown_key(name: str) -> str:
    """The message for a name that `find_key` did not know."""
    if name.strip() == "D":
        return "D could be the total or the effective depth: did you mean h or d?"
    nearest = nearest_keys(name)
    return f"not a known key: did you mean {either(nearest)}?" if nearest else "not a known key: remove it"
