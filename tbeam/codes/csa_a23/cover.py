"""CSA A23.3: the least cover of a cast-in-place beam."""

from tbeam.sheet.terms import Step
from tbeam.units import LENGTH


def least_cover(exposure: str, db: float, ds: float) -> Step:
    return Step("cover_min", 30 if exposure == "interior" else 40, LENGTH, "Least cover", "7.9")
