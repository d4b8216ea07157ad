"""CSA A23.3: the least gaps between bars, and their widest spacing for crack control."""

from tbeam.codes.rules.member import Materials
from tbeam.codes.rules.reinforcement import OuterLayer
from tbeam.sheet.checks import Verdict, at_most
from tbeam.sheet.sentence import Sentence
from tbeam.sheet.terms import Step, Symbol, greatest, least
from tbeam.units import AREA, FORCE_PER_LENGTH, LENGTH, NUMBER, STRESS

_COUNTED_COVER = 50  # mm; clear cover beyond this need not enter z (10.6.1)


class BarSpacing:
    def bar_gap(self, db: Symbol, aggregate: Symbol) -> Step:
        return _gap("sh", "Least clear gap between bars", db, aggregate)

    def layer_gap(self, db: Symbol, aggregate: Symbol) -> Step:
        return _gap("sv", "Clear gap between layers", db, aggregate)

    def crack_control(self, materials: Materials, bars: OuterLayer, exposure: str) -> Verdict:
        fs = Step("fs_service", 0.6 * materials.fy, STRESS, "Steel stress under service load", "10.6.1")
        cover = least(bars.h - bars.depth - bars.db / 2, _COUNTED_COVER)
        label = "Cover to the centre of the bars, counting at most 50 mm clear"
        dc = Step("dc", cover + bars.db / 2, LENGTH, label, "10.6.1")
        to_centroid = dc if bars.d.value == bars.depth.value else dc + bars.depth - bars.d
        number = Step("n", bars.As / bars.Ab, NUMBER, "Number of bars")
        A = Step(
            "A", 2 * to_centroid * bars.width / number, AREA, "Concrete in tension around each bar", "3.2"
        )
        z = Step("z", fs * (dc * A) ** (1 / 3), FORCE_PER_LENGTH, "Crack control parameter", "10.6.1")
        limit = Symbol("z_max", 30_000 if exposure == "interior" else 25_000, FORCE_PER_LENGTH)
        return at_most("crack_control", z, limit, "10.6.1", Sentence("Use more, smaller bars."))


def _gap(name: str, label: str, db: Symbol, aggregate: Symbol) -> Step:
    gap = greatest(1.4 * db, 1.4 * aggregate, 30)
    return Step(name, gap, LENGTH, label, "7.4.1.1", ("bar size", "aggregate", "least"))
