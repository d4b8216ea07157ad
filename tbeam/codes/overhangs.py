"""The form that every code's flange rule takes: each overhang is the least of a few limits."""

from tbeam.codes.rules.member import FlangeWidth, Floor
from tbeam.sheet.terms import Step, Term, least
from tbeam.units import LENGTH

FLANGE_LABEL = "Effective flange width"


def width_from_overhangs(floor: Floor, slab_multiple: int, by_span: Term | None, clause: str) -> FlangeWidth:
    if len(floor.clear) == 1 or floor.clear[0] is floor.clear[1]:
        label = "Overhang" if len(floor.clear) == 1 else "Overhang on each side"
        each = _overhang("bo", label, floor, 0, slab_multiple, by_span, clause)
        width = floor.bw + (each if len(floor.clear) == 1 else 2 * each)
        return FlangeWidth(Step("bf", width, LENGTH, FLANGE_LABEL, clause), (each.value,) * len(floor.clear))
    left = _overhang("bo_left", "Left overhang", floor, 0, slab_multiple, by_span, clause)
    right = _overhang("bo_right", "Right overhang", floor, 1, slab_multiple, by_span, clause)
    return FlangeWidth(
        Step("bf", floor.bw + left + right, LENGTH, FLANGE_LABEL, clause), (left.value, right.value)
    )


def _overhang(
    name: str, label: str, floor: Floor, side: int, slab_multiple: int, by_span: Term | None, clause: str
) -> Step:
    limits = {"slab thickness": slab_multiple * floor.hf}
    if clear := floor.clear[side]:
        limits["half the clear distance"] = clear / 2
    if by_span:
        limits["span"] = by_span
    if len(limits) == 1:
        return Step(name, limits["slab thickness"], LENGTH, label, clause)
    return Step(name, least(*limits.values()), LENGTH, label, clause, tuple(limits))
