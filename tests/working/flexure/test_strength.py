"""Flexural strength against concreteproperties, which solves the real polygons."""

import pytest
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from sectionproperties.pre.geometry import CompoundGeometry, Geometry
from shapely import box, union_all
from shapely.affinity import scale

from tbeam import solve
from tests.codes.reference import Beam
from tests.data.random_sections import EDITIONS, sample, with_areas, with_bars

MAGNIFIED = 100  # its tolerance on c is a fixed 0.001, too coarse for inches


def materials(beam):
    rules, fc = beam.rules, beam.fc
    block = profiles.RectangularStressBlock(fc, rules.block_stress(fc) / fc, rules.beta1(fc), rules.eps_cu)
    concrete = Concrete("concrete", 0, profiles.ConcreteLinear(rules.Es / 8), "grey", block, 0)
    law = profiles.SteelElasticPlastic(rules.phi_s * beam.fy, rules.phi_s * rules.Es, fracture_strain=10)
    return concrete, SteelBar("steel", 0, law, "black")


def strength(beam):
    """Mn (CSA: Mr). The compression face is at the top, and each layer is a strip across the web."""
    concrete, steel = materials(beam)
    outline = box(-beam.bw / 2, -beam.h, beam.bw / 2, 0)
    if beam.shape != "rect":
        top = beam.hf - beam.h if beam.negative else 0
        outline = outline.union(box(-beam.bf / 2, top - beam.hf, beam.bf / 2, top))
    half = 0.49 * beam.bw
    strips = [
        box(-half, -depth - area / half / 4, half, -depth + area / half / 4)
        for face in beam.steel()
        for depth, area in face
    ]
    if beam.displaced_concrete == "deduct":
        outline = outline.difference(union_all(strips))
    parts = [
        Geometry(scale(shape, MAGNIFIED, MAGNIFIED, origin=(0, 0)), material)
        for shape, material in ((outline, concrete), *((strip, steel) for strip in strips))
    ]
    return ConcreteSection(CompoundGeometry(parts)).ultimate_bending_capacity().m_x / MAGNIFIED**3 / beam.kNm


@pytest.mark.filterwarnings("ignore:.*overlapping")  # displaced concrete is ignored by leaving it in
@pytest.mark.parametrize("edition", EDITIONS, ids=" ".join)
def test_strength_agrees_within_a_tenth_of_a_percent(edition):
    for problem in sample(with_areas, 22, edition) + sample(with_bars, 8, edition):
        values = solve(problem).values
        assert values.get("Mn", values["phiMn"]) == pytest.approx(strength(Beam(problem)), rel=1e-3), problem
