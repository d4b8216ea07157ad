"""CSA A23.3: the effective width of a flange."""

from tbeam.codes.overhangs import width_from_overhangs
from tbeam.codes.rules.member import FlangeWidth, Floor
from tbeam.sheet.terms import Symbol


class EffectiveFlange:
    def flange_width(self, floor: Floor) -> FlangeWidth:
        span = floor.span
        if len(floor.clear) == 1:
            return width_from_overhangs(floor, 6, span and span / 12, "10.3.4")
        # The clause names simple and continuous beams only; any other gets the narrower flange.
        return width_from_overhangs(
            floor, 12, span and span / (5 if floor.support == "simple" else 10), "10.3.3"
        )

    def isolated_flange(self, bw: Symbol, hf: Symbol, bf: Symbol) -> None:
        return None

    def isolated_webs(self, hf: float, bf: float) -> tuple[float, float]:
        return 0.0, bf
