"""CSA A23.3. It is written in SI alone, so it computes in SI whatever the reader's units."""

from typing import TYPE_CHECKING

from tbeam.codes.csa_a23.bar_spacing import BarSpacing
from tbeam.codes.csa_a23.depth_limits import DepthLimits
from tbeam.codes.csa_a23.detailing import Detailing
from tbeam.codes.csa_a23.editions import EDITIONS
from tbeam.codes.csa_a23.effective_flange import EffectiveFlange
from tbeam.codes.csa_a23.flexure import Flexure
from tbeam.codes.csa_a23.shear import Shear
from tbeam.codes.rules.code import Code
from tbeam.codes.rules.member import Combination, LoadRules
from tbeam.units import System

if TYPE_CHECKING:
    from tbeam.codes.rules.beam import BeamRules

SYMBOLS = {"Mu": "Mf", "Vu": "Vf", "wu": "wf", "phiMn": "Mr", "phiVc": "Vc", "phiVs": "Vs", "phiVn": "Vr"}


def code(key: str, units: System) -> Code:
    edition = EDITIONS[key]
    return Code(
        name=f"CSA A23.3-{edition.year}",
        system="SI",
        flexure=Flexure(edition),
        flange=EffectiveFlange(),
        depth_limits=DepthLimits(),
        bar_spacing=BarSpacing(),
        detailing=Detailing(),
        shear=Shear,
        loads=LoadRules(
            (Combination(1.4, 0), Combination(1.25, 1.5)), "NBCC 4.1.3.2", (Combination(0.9, 1.5),)
        ),
        whole_beam=_whole_beam,
    )


def _whole_beam() -> "BeamRules":
    from tbeam.codes.csa_a23.deflection import Deflection
    from tbeam.codes.csa_a23.development_length import Anchorage
    from tbeam.codes.rules.beam import BeamRules, CoefficientRules

    return BeamRules(Deflection(), Anchorage(), CoefficientRules("9.3.3", 2, of_factored_loads=True))
