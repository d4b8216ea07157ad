"""ACI 318: the least cover of a cast-in-place beam."""

from tbeam.codes.aci318.editions import Edition
from tbeam.sheet.terms import Step
from tbeam.units import LENGTH, System


def least_cover(edition: Edition, units: System, exposure: str, db: float, ds: float) -> Step:
    usual, exposed, no_5 = (1.5, 2.0, 0.63) if units == "US" else (40.0, 50.0, 16.0)
    cover = max(usual, exposed - ds) if exposure == "exterior" and db > no_5 else usual
    return Step("cover_min", cover, LENGTH, "Least cover", edition.clause.cover)
