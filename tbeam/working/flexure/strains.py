"""Strains, stresses and forces in the steel, written out for a known neutral axis."""

from typing import NamedTuple

from tbeam.codes.rules.flexure import StressBlock
from tbeam.mechanics.flexure import Law, displaces
from tbeam.sheet.checks import within
from tbeam.sheet.sheet import Sheet
from tbeam.sheet.terms import Step, Symbol, Term, greatest, least
from tbeam.units import FORCE, NUMBER, STRESS
from tbeam.working.member.steel import Face, SteelLayer


class Stressed(NamedTuple):
    """A layer at the section's strength. Strain, stress and force are positive in the sense of its face."""

    layer: SteelLayer
    strain: Step
    stress: Symbol
    force: Step


def layer_marks(face: Face) -> list[str]:
    return [""] if len(face.layers) == 1 else [f"_L{place}" for place in range(1, len(face.layers) + 1)]


def in_layer(mark: str) -> str:
    return f" in layer {mark[2:]}" if mark else ""


def stress_at(name: str, block: StressBlock, strain: Symbol, label: str) -> Step:
    elastic = block.Es * strain
    return Step(
        name, least(elastic, block.fy) if strain.value >= 0 else greatest(elastic, -block.fy), STRESS, label
    )


def yields(block: StressBlock, strain: Symbol) -> bool:
    return within(block.eps_y.value, strain.value)


def net_stress(block: StressBlock, stress: Term, displacing: bool) -> Term:
    """What compression steel adds to the concrete that it replaces."""
    return block.steel(stress) - block.stress if displacing else block.steel(stress)


def compression_strain(block: StressBlock, c: Symbol, depth: Symbol, mark: str = "") -> Step:
    label = f"Strain of the compression steel{in_layer(mark)}"
    return Step(f"eps_s_prime{mark}", block.eps_cu * (c - depth) / c, NUMBER, label)


def compression_stress(sheet: Sheet, block: StressBlock, strain: Step, mark: str = "") -> Step:
    steel = f"compression steel{in_layer(mark)}"
    if yields(block, strain):
        sheet.say("{} is at least {}, so the {} yields.", strain, block.eps_y, steel)
    elif strain.value >= 0:
        sheet.say("{} is less than {}, so the {} does not yield.", strain, block.eps_y, steel)
    else:
        sheet.say("{} is negative: the {} lies beyond the neutral axis, and is in tension.", strain, steel)
    return sheet.show(stress_at(f"fs_prime{mark}", block, strain, f"Stress in the {steel}"))


def compression_layers(sheet: Sheet, block: StressBlock, law: Law, c: Symbol, face: Face) -> list[Stressed]:
    layers = []
    for mark, layer in zip(layer_marks(face), face.layers, strict=True):
        strain = compression_strain(block, c, layer.depth, mark)
        stress = compression_stress(sheet, block, strain, mark)
        displacing = displaces(layer.depth.value, c.value, law)
        label = (
            f"Force in the compression steel{in_layer(mark)}"
            + ", less the concrete it displaces" * displacing
        )
        force = Step(f"Cs{mark}", layer.area * net_stress(block, stress, displacing), FORCE, label)
        layers.append(Stressed(layer, strain, stress, force))
    return layers


def tension_layers(block: StressBlock, law: Law, c: Symbol, face: Face) -> list[Stressed]:
    layers = []
    for mark, layer in zip(layer_marks(face), face.layers, strict=True):
        where = in_layer(mark)
        label = f"Strain of the tension steel{where}"
        strain = Step(f"eps_s{mark}", block.eps_cu * (layer.depth - c) / c, NUMBER, label)
        stress = stress_at(f"fs{mark}", block, strain, f"Stress in the tension steel{where}")
        net = block.steel(stress)
        if displaces(layer.depth.value, c.value, law):  # an inner layer of a grossly over-reinforced section
            net += block.stress
        layers.append(
            Stressed(layer, strain, stress, Step(f"T{mark}", layer.area * net, FORCE, f"Tension{where}"))
        )
    return layers
