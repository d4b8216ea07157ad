"""The least cover. Precast work may have less, so thin cover is noted and not failed."""

from tbeam.codes.rules.member import Outline
from tbeam.sheet.sheet import Sheet
from tbeam.sheet.terms import Symbol
from tbeam.units import LENGTH
from tbeam.working.member.given import Given
from tbeam.working.member.steel import Steel


def note_cover(given: Given, sheet: Sheet, outline: Outline, steel: Steel) -> None:
    exposure = str(given.problem.get("exposure", "interior"))
    if bars := steel.tension.bars:
        db = bars.sizes[-1].diameter(given.code.system)
        least = given.code.least_cover(exposure, db, given.cage.ds.value)
        if given.cage.cover.value < 0.94 * least.value:  # 1.5 in stands for 40 mm
            template = "{} is less than the {:v} that {} cast-in-place beams need ({})."
            sheet.note(template, given.cage.cover, least, exposure, least.clause)
        return
    least = given.code.least_cover(exposure, 0, 0)
    inset = Symbol("e", outline.h.value - steel.dt.value, LENGTH)
    if steel.compression and steel.compression.depth.value < inset.value:
        inset = steel.compression.depth
    if inset.value < least.value:
        template = "Steel lies only {:v} from a face, too near for {:v} of cover ({}): check the depths."
        sheet.note(template, inset, least, least.clause)
