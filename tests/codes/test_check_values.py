"""Single rules at known values and at their edges. Each expected value is published or a closed form."""

from math import sqrt

import pytest

from tbeam import solve
from tests.data.solutions import ACI, CSA, failures, step, verdicts

ACI_SI = ACI | {"units": "SI", "fc": 30, "fy": 420}


def test_an_aci_beam_from_an_open_checkers_validation_notes():
    values = solve(ACI, task="analyse", bw=12, h=24, bars="3#8", s=8).values
    assert (values["d"], values["phiMn"], values["phiVn"]) == pytest.approx((21.625, 212.0, 51.38), rel=1e-3)


def test_csa_beams_from_the_same_notes():
    assert solve(CSA, task="analyse", fc=25, bw=300, d=400, As=200).values["phiMn"] == pytest.approx(
        26.62, rel=1e-3
    )
    values = solve(CSA, task="shear", bw=500, h=800, d=662 / 0.9, Av=200, s=250).values
    assert (values["phiVc"], values["phiVs"]) == pytest.approx((212.1, 257.2), rel=1e-3)


def test_crack_parameter_z_from_an_open_retaining_wall_program():
    solution = solve(CSA, task="analyse", bw=480, h=500, bars="4Ø20", cover=38, stirrup="Ø10")
    assert [step(solution, name) for name in ("dc", "A", "z")] == pytest.approx(
        [58, 13_920, 22_350], rel=1e-3
    )


@pytest.mark.parametrize(
    ("keys", "Vc"),
    [
        ({"s": 8}, 32.63),  # row (a)
        ({"s": 8, "shear_method": "detailed"}, 32.63),  # row (b) is 27.34
        ({"s": 8, "shear_method": "detailed", "As": 8 * 2.37}, 2 * 27.34),
        ({"s": 8, "shear_method": "detailed", "As": 80}, 2.5 * 32.63),  # the ceiling
        ({"legs": 0}, 21.78),  # row (c)
        ({"legs": 0, "d": 40, "As": 1.92}, 24.38),
        ({"legs": 0, "d": 40, "As": 1.92, "code": "aci318-25"}, 30.36),  # the floor
    ],
)
def test_rows_of_the_shear_table(keys, Vc):
    solution = solve(ACI | {"task": "shear", "bw": 12, "d": 21.5, "As": 2.37} | keys)
    assert solution.values["phiVc"] / 0.75 == pytest.approx(Vc, rel=1e-3)


def at_strain(code, eps_t):
    c = 20 * 0.003 / (0.003 + eps_t)
    return solve(ACI, task="analyse", code=code, bw=12, d=20, As=0.85 * 4000 * 12 * 0.85 * c / 60_000)


@pytest.mark.parametrize(
    ("code", "eps_t", "phi", "ductile"),
    [
        ("aci318-11", 0.004, 0.815, True),
        ("aci318-14", 0.004, 0.815, True),
        ("aci318-14", 0.00399, 0.814, False),
        ("aci318-14", 0.005, 0.9, True),
        ("aci318-19", 0.005, 0.894, False),
        ("aci318-25", 0.00506, 0.899, False),
        ("aci318-25", 0.00507, 0.9, True),
    ],
)
def test_phi_and_least_strain(code, eps_t, phi, ductile):
    solution = at_strain(code, eps_t)
    assert solution.values["phi"] == pytest.approx(phi, abs=5e-4)
    assert verdicts(solution)["ductility"] == ductile


@pytest.mark.parametrize(
    ("code", "fc", "beta1"),
    [("aci318-11", 55, 0.657), ("aci318-11", 56, 0.65), ("aci318-14", 54.9, 0.658), ("aci318-14", 55, 0.65)],
)
def test_beta1_steps_down_at_55_mpa_from_2014(code, fc, beta1):
    values = solve(ACI_SI, task="analyse", code=code, fc=fc, bw=300, d=500, As=1500).values
    assert values["a"] / values["c"] == pytest.approx(beta1, abs=5e-4)


@pytest.mark.parametrize(
    ("base", "keys", "allowed"),
    [
        (ACI, {"fc": 2500}, True),
        (ACI, {"fc": 2499}, False),
        (ACI, {"fy": 100_000}, True),
        (ACI, {"fy": 100_001}, False),
        (ACI, {"fy": 80_001, "code": "aci318-14"}, False),
        (ACI_SI, {"fc": 16.9}, False),
        (ACI_SI, {"fy": 551, "code": "aci318-11"}, False),
        (ACI_SI, {"fy": 691}, False),
        (CSA, {"fc": 19.9}, False),
        (CSA, {"fc": 80.1}, False),
        (CSA, {"fy": 501}, False),
    ],
)
@pytest.mark.parametrize("task", ["analyse", "shear"])
def test_material_limits(task, base, keys, allowed):
    solution = solve(base | keys, task=task, bw="12 in", d="20 in", As="2 in2")
    assert verdicts(solution)["material_limits"] == allowed


@pytest.mark.parametrize(
    ("base", "ln", "deep"), [(ACI_SI, 4, True), (ACI_SI, 4.01, False), (CSA, 1.99, True), (CSA, 2, False)]
)
@pytest.mark.parametrize("task", ["analyse", "design", "shear"])
def test_a_deep_beam_fails_scope(task, base, ln, deep):
    solution = solve(base, task=task, bw=300, h=1000, d=930, As=1500, Mu=200, span=5, clear_span=ln)
    assert failures(solution) == ({"scope"} if deep else set())


@pytest.mark.parametrize(("span", "deep"), [(2, True), (2.01, False)])
def test_an_aci_cantilever_counts_as_half_a_span(span, deep):
    solution = solve(ACI_SI, task="analyse", bw=300, h=1000, d=930, As=1500, span=span, support="cantilever")
    assert verdicts(solution)["scope"] != deep


@pytest.mark.parametrize(("hf", "bf", "ok"), [(5, 40, True), (4.9, 40, False), (5, 41, False)])
def test_proportions_of_an_isolated_t(hf, bf, ok):
    solution = solve(ACI, task="analyse", shape="isolated-T", bw=10, d=20, hf=hf, bf=bf, As=3)
    assert verdicts(solution)["flange_proportions"] == ok
    assert solution.values["bf"] == 40


@pytest.mark.parametrize(("share", "waived"), [(0.99, True), (1.01, False), (0, False)])
def test_a_third_more_than_is_needed_waives_minimum_steel(share, waived):
    aci = 0.9 * 0.45 * 60 * (24 - 0.45 * 60 / (1.7 * 4 * 14)) / 12  # the strength of 3/4 of 0.6 in²
    csa = 0.75 * 340 * 400 * (540 - 340 * 400 / (2 * 0.805 * 0.65 * 30 * 400)) / 1e6
    assert solve(ACI, task="analyse", bw=14, d=24, As=0.6, Mu=share * aci).ok == waived
    assert solve(CSA, task="analyse", bw=400, h=600, d=540, As=400, Mu=share * csa).ok == waived


@pytest.mark.parametrize(
    ("keys", "exempt"),
    [
        ({"h": 10}, True),
        ({"h": 10.5}, False),
        ({"h": 20, "shape": "T", "hf": 8}, True),
        ({"h": 20, "shape": "T", "hf": 7.9}, False),
        ({"h": 25, "shape": "T", "hf": 12}, False),
        ({"h": 20, "shape": "isolated-T", "hf": 8}, False),
    ],
)
def test_shallow_beams_need_no_minimum_stirrups(keys, exempt):
    d = keys["h"] - 2.5
    Vu = 0.9 * 0.75 * 2 * sqrt(4000) * 12 * d / 1000
    solution = solve(ACI | keys, task="shear", code="aci318-14", bw=12, d=d, Vu=Vu, legs=0)
    assert failures(solution) == (set() if exempt else {"min_stirrups"})


@pytest.mark.parametrize(
    ("base", "keys", "ratio"),
    [
        (CSA, {"bw": 480, "cover": 38}, 22_350 / 30_000),
        (CSA, {"bw": 480, "cover": 38, "exposure": "exterior"}, 22_350 / 25_000),
        (ACI_SI, {"bw": 680, "cover": 40}, 560 / 3 / (380 - 2.5 * 50)),
        (ACI_SI, {"bw": 680, "cover": 20}, 200 / 300),
        (ACI, {"bw": 27, "h": 20, "cover": 0.625, "bars": "4#8", "stirrup": "#3"}, 8 / 12),
    ],
)
def test_limits_for_crack_control(base, keys, ratio):
    solution = solve(base | {"task": "analyse", "h": 500, "bars": "4Ø20", "stirrup": "Ø10"} | keys)
    (check,) = (check for check in solution.checks if check.id == "crack_control")
    assert check.ratio == pytest.approx(ratio, rel=1e-3)


@pytest.mark.parametrize(("exposure", "ratio"), [("interior", 0.008), ("exterior", 0.010)])
def test_csa_skin_steel(exposure, ratio):
    solution = solve(CSA, task="analyse", bw=400, h=1600, bars="4-30M", exposure=exposure)
    inset = 40 + 11.3 + 29.9 / 2
    area = ratio * (800 - 2 * inset) * 2 * (40 + 11.3 + 16 / 2)
    assert step(solution, "As_skin") == pytest.approx(area)
    count = int(solution.values["skin_bars"].removesuffix("-15M"))
    assert count * 200 >= area
    assert (800 - inset) / count <= 200


def test_aci_skin_bars_keep_to_the_crack_spacing():
    count = int(solve(ACI, task="analyse", bw=16, h=72, bars="5#9").values["skin_bars"].split("#")[0])
    height, widest = 36 - (1.875 + 1.128 / 2), 15 - 2.5 * 1.875
    assert height / count <= widest < height / (count - 1)


# Flexural strength, least strain, minimum steel, bar fit, cracks, web, minimum stirrups, their spacing.
@pytest.mark.parametrize(
    ("code", "clauses"),
    [
        ("aci318-11", "9.1.1 10.3.5 10.5.1 7.6.1 10.6.4 11.4.7.9 11.4.6.3 11.4.5"),
        ("aci318-14", "9.5.1.1 9.3.3.1 9.6.1.2 25.2.1 24.3.2 22.5.1.2 9.6.3.3 9.7.6.2.2"),
        ("aci318-19", "9.5.1.1 9.3.3.1 9.6.1.2 25.2.1 24.3.2 22.5.1.2 9.6.3.4 9.7.6.2.2"),
        ("aci318-25", "9.5.1.1 9.3.3.1 9.6.1.2 25.2.1 24.3.2 22.5.1.2 9.6.3.4 9.7.6.2.2"),
        ("csa-a23.3-14", "8.1.3 10.5.2 10.5.1.2 7.4.1.1 10.6.1 11.3.3 11.2.8.2 11.3.8.1"),
        ("csa-a23.3-19", "8.1.3 10.5.2 10.5.1.2 7.4.1.1 10.6.1 11.3.3 11.2.8.2 11.3.8.1"),
    ],
)
def test_each_edition_cites_its_own_clauses(code, clauses):
    solution = solve(CSA, task="design", code=code, bw=300, h=600, Mu=200, Vu=150)
    cited = {check.id: check.clause for check in solution.checks}
    names = "strength ductility min_steel bar_fit crack_control shear_section min_stirrups stirrup_spacing"
    assert [cited[name] for name in names.split()] == clauses.split()
