"""Steel ratios and the resistance factor Kr, as CSA courses and the handbook define them."""

from math import isclose

from tbeam.codes.rules.flexure import Proportions, StressBlock, second_couple_factor
from tbeam.sheet.checks import within
from tbeam.sheet.sentence import Sentence
from tbeam.sheet.sheet import Entry
from tbeam.sheet.terms import Step, Symbol, Term
from tbeam.units import MOMENT, NUMBER, STRESS


def balanced_depth(fy: Symbol) -> Term:
    """c/d when the steel yields just as the concrete crushes."""
    return 700 / (700 + fy)


def balanced_ratio(block: StressBlock) -> Step:
    ratio = block.stress * block.beta1 / block.steel(block.fy) * balanced_depth(block.fy)
    return Step("rho_b", ratio, NUMBER, "Balanced ratio of a rectangle")


def resistance_factor(block: StressBlock, rho: Term) -> Term:
    force = rho * block.steel(block.fy)
    return force * (1 - force / (2 * block.stress))


def steel_ratios(block: StressBlock, section: Proportions, balanced_share: float) -> list[Entry]:
    As, d, bw, b = section.As, section.d, section.bw, section.b
    rho_f = rho_prime = None
    if section.web_action:
        bf, hf = section.web_action
        label = "Ratio of the steel that balances the overhangs, on their width"
        rho_f = Step("rho_f", block.stress * hf / (block.steel(block.fy) * d), NUMBER, label)
        rho = Step("rho_w", (As - rho_f * (bf - bw) * d) / (bw * d), NUMBER, "Ratio of the rest, on the web")
    else:
        label = "Steel ratio" if b is bw else "Steel ratio on the width of the block"
        rho = Step("rho", As / (b * d), NUMBER, label)
    rho_b = balanced_ratio(block)
    rho_min = Step("rho_min", section.As_min / (b * d), NUMBER, "Minimum steel, as a ratio")
    entries: list[Entry] = [rho, rho_min, rho_b]
    greatest = rho_b if balanced_share == 1 else balanced_share * rho_b
    if section.compression:
        As_prime, _, fs_prime = section.compression
        rho_prime = Step("rho_prime", As_prime / (b * d), NUMBER, "Compression steel ratio")
        greatest += rho_prime
        if not (section.yielding and within(block.fy.value, fs_prime.value)):
            entries.append(Sentence("`rho_max` takes all the steel at yield, which is not so here."))
    rho_max = Step("rho_max", greatest, NUMBER, "Greatest ratio", "10.5.2")
    side = "does not exceed" if rho.value <= rho_max.value else "is more than"
    entries.append(
        Sentence("{} " + side + " {}. The ratios are a guide: the checks use the strains.", rho, rho_max)
    )
    return entries + _handbook_route(block, section, rho, rho_f, rho_prime)


def _handbook_route(
    block: StressBlock, section: Proportions, rho: Step, rho_f: Step | None, rho_prime: Step | None
) -> list[Entry]:
    """The resistance again, from the factors that the handbook tabulates."""
    if not section.yielding:
        return [Sentence("The handbook's `Kr` takes the tension steel at yield, so it does not apply here.")]
    d, name = section.d, "Kr_w" if rho_f else "Kr"
    factors: Term
    if section.compression and rho_prime:
        _, d_prime, fs_prime = section.compression
        yields = within(block.fy.value, fs_prime.value)
        rest = rho - (rho_prime if yields else rho_prime * fs_prime / block.fy)
        second = second_couple_factor(block, rho_prime, block.fy if yields else fs_prime, d_prime / d)
        label = "Resistance factor of the second couple" + ", at the real stress" * (not yields)
        first = Step("rho1", rest, NUMBER, "Ratio of the steel that balances the concrete")
        factors = Step(name, resistance_factor(block, first), STRESS, "Resistance factor") + Step(
            "Kr_prime", second, STRESS, label
        )
    else:
        factors = Step(name, resistance_factor(block, rho), STRESS, "Resistance factor")
    moment = factors * section.b * d**2
    if section.web_action and rho_f:
        overhangs = Step(
            "Kr_f", resistance_factor(block, rho_f), STRESS, "Resistance factor of the overhangs"
        )
        moment = overhangs * (section.web_action[0] - section.bw) * d**2 + moment
    by_factors = Step("Mr_K", moment, MOMENT, "Resistance by the handbook's route")
    if isclose(by_factors.value, section.resistance.value):
        return [
            Sentence(
                "The handbook's route gives {}, the same as the direct {}.", by_factors, section.resistance
            )
        ]
    template = (
        "The handbook's route gives {}, against the direct {}, which the checks use. "
        "It takes the compression bars at their centroid, and deducts no displaced concrete."
    )
    return [Sentence(template, by_factors, section.resistance)]
