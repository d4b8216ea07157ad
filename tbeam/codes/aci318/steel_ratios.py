"""Steel ratios as ACI courses define them."""

from tbeam.codes.rules.flexure import Proportions, StressBlock
from tbeam.sheet.sentence import Sentence
from tbeam.sheet.sheet import Entry
from tbeam.sheet.terms import Step, Symbol, Term, least, total
from tbeam.units import NUMBER, STRESS


def ratio_at_strain(block: StressBlock, strain: Symbol) -> Term:
    """The ratio at which a singly reinforced rectangle reaches a steel strain."""
    return block.stress * block.beta1 / block.fy * (block.eps_cu / (block.eps_cu + strain))


def steel_ratios(
    block: StressBlock, section: Proportions, controlled: Step, least_strain: Step
) -> list[Entry]:
    As, d, bw, b = section.As, section.d, section.bw, section.b
    on_web = Step(
        "rho" if section.web_action is None and b is bw else "rho_w", As / (bw * d), NUMBER, "Steel ratio"
    )
    rho = on_web if b is bw else Step("rho", As / (b * d), NUMBER, "Steel ratio on the width of the block")
    rho_min = Step("rho_min", section.As_min / (bw * d), NUMBER, "Minimum steel, as a ratio of the web")
    entries: list[Entry] = [on_web, rho, rho_min]

    def at(strain: Step) -> Term:
        ratio = ratio_at_strain(block, strain)
        return ratio if section.dt.value == d.value else ratio * (section.dt / d)

    limits = [
        Step("rho_t", at(controlled), NUMBER, "Ratio of a rectangle at the tension-controlled limit"),
        Step("rho_max", at(least_strain), NUMBER, "Ratio of a rectangle at the least strain allowed"),
        Step("rho_b", ratio_at_strain(block, block.eps_y), NUMBER, "Balanced ratio of a rectangle"),
    ]
    entries += limits
    if section.web_action or section.compression:
        labels = ("Tension-controlled ratio", "Greatest ratio", "Balanced ratio")
        strains = (controlled, least_strain, block.eps_y)
        limits = [
            _with_additions(block, section, *each) for each in zip(limits, labels, strains, strict=True)
        ]
        entries += limits
    side = "does not exceed" if rho.value <= limits[0].value else "is more than"
    entries.append(
        Sentence("{} " + side + " {}. The ratios are a guide: the checks use the strains.", rho, limits[0])
    )
    return entries


def _with_additions(block: StressBlock, section: Proportions, limit: Step, label: str, strain: Step) -> Step:
    additions: dict[str, Term] = {}
    if section.web_action:
        bf, hf = section.web_action
        ratio = block.stress * (bf - section.bw) * hf / (block.fy * section.bw * section.d)
        additions["overhangs"] = Step(
            "rho_f", ratio, NUMBER, "Ratio of the steel that balances the overhangs"
        )
    if section.compression:
        As_prime, d_prime, _ = section.compression
        depth = section.d if strain is block.eps_y else section.dt
        stress = least(block.Es * (block.eps_cu - (block.eps_cu + strain) * d_prime / depth), block.fy)
        fs_prime = Step(
            f"fs_prime{limit.name[3:]}", stress, STRESS, "Stress in the compression steel at that limit"
        )
        rho_prime = Step("rho_prime", As_prime / (section.b * section.d), NUMBER, "Compression steel ratio")
        additions["compression bars"] = rho_prime * fs_prime / block.fy
    ratio = total([limit, *additions.values()])
    return Step(f"{limit.name}_eff", ratio, NUMBER, f"{label}, with the {' and '.join(additions)}")
