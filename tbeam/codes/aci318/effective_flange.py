"""ACI 318: the effective width of a flange."""

from tbeam.codes.aci318.editions import Edition
from tbeam.codes.overhangs import FLANGE_LABEL, width_from_overhangs
from tbeam.codes.rules.member import FlangeWidth, Floor
from tbeam.sheet.checks import Verdict, at_least, at_most
from tbeam.sheet.sentence import Sentence
from tbeam.sheet.terms import Step, Symbol, greatest, least
from tbeam.units import LENGTH


class EffectiveFlange:
    def __init__(self, edition: Edition) -> None:
        self.edition, self.clause = edition, edition.clause

    def flange_width(self, floor: Floor) -> FlangeWidth:
        span = floor.span if self.edition.flange_by_quarter_span else floor.ln
        if len(floor.clear) == 1:
            return width_from_overhangs(floor, 6, span and span / 12, self.clause.l_flange)
        if not self.edition.flange_by_quarter_span:
            return width_from_overhangs(floor, 8, span and span / 8, self.clause.t_flange)
        width = width_from_overhangs(floor, 8, None, self.clause.t_flange)
        return width if span is None else self._within_quarter_span(floor, span, width)

    def _within_quarter_span(self, floor: Floor, span: Symbol, width: FlangeWidth) -> FlangeWidth:
        assert width.bf.term is not None
        quarter = span / 4
        if quarter.value < floor.bw.value:
            quarter = greatest(quarter, floor.bw)
        limits = ("web and overhangs", "a quarter of the span")
        bf = Step("bf", least(width.bf.term, quarter), LENGTH, FLANGE_LABEL, self.clause.t_flange, limits)
        # What is left is shared as evenly as the narrower side allows.
        both = bf.value - floor.bw.value
        left = min(width.overhangs[0], max(both / 2, both - width.overhangs[1]))
        return FlangeWidth(bf, (left, both - left))

    def isolated_flange(self, bw: Symbol, hf: Symbol, bf: Symbol) -> tuple[Symbol, list[Verdict]]:
        clause = self.clause.isolated_t
        thinnest = Step("hf_min", bw / 2, LENGTH, "Thinnest flange of an isolated T", clause)
        widest = Step("bf_max", 4 * bw, LENGTH, "Widest flange of an isolated T", clause)
        thicken = Sentence("Thicken the flange, or treat the beam as a rectangle.")
        narrow = Sentence("Only {0:v} is counted here; enter that as {1:n}.", widest, bf)
        verdicts = [
            at_least("flange_proportions", hf, thinnest, clause, thicken),
            at_most("flange_proportions", bf, widest, clause, narrow),
        ]
        return (bf if verdicts[1].ok else Step("bf", widest, LENGTH, FLANGE_LABEL, clause)), verdicts

    def isolated_webs(self, hf: float, bf: float) -> tuple[float, float]:
        return bf / 4, 2 * hf
