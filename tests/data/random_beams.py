"""Random whole beams, in each edition's own units."""

from functools import cache
from itertools import accumulate
from random import Random

from tbeam import solve

EDITIONS = [
    *[(f"aci318-{year}", units) for year in (11, 14, 19, 25) for units in ("SI", "US")],
    *[(f"csa-a23.3-{year}", "SI") for year in (14, 19)] * 3,
]
SIZES = {
    "US": ["#5", "#6", "#8", "#9", "#11"],
    "SI": ["Ø16", "Ø20", "Ø25", "Ø32"],
    "CSA": ["15M", "25M", "35M"],
}
# The beams that most of the plain tests start from.
ACI = {
    "task": "beam", "code": "aci318-19", "units": "US", "shape": "rect", "bw": 14, "h": 24, "fc": 4000,
    "fy": 60_000, "self_weight": False,
}  # fmt: skip
CSA = {
    "task": "beam", "code": "csa-a23.3-19", "units": "SI", "shape": "rect", "bw": 350, "h": 600, "fc": 30,
    "fy": 400, "self_weight": False,
}  # fmt: skip


def random_beam(seed, count=None):
    rng = Random(seed)
    code, units = rng.choice(EDITIONS)
    us, csa = units == "US", code.startswith("csa")
    mm, m, kN, kN_m = (1 / 25, 3.25, 0.225, 0.07) if us else (1, 1, 1, 1)
    count, usual = count or rng.choice([1, 1, 2, 2, 3, 3, 4]), rng.uniform(3.5, 10)
    spans = [usual * rng.choice([1, 1, rng.uniform(0.4, 1.3)]) for _ in range(count)]
    left, right = (rng.choice(["pinned", "pinned", "fixed", "free"]) for _ in "lr")
    if count + 1 - [left, right].count("free") < 2 and "fixed" not in (left, right):
        left, right = rng.sample(["fixed", "free"], 2)
    for place, held in ((0, left), (-1, right)):
        if held == "free":
            spans[place] = usual * rng.uniform(0.22, 0.45)
    spans = [round(span * m * 4) / 4 for span in spans]

    def loads(most):
        return [round(rng.uniform(0, most) * kN_m, 2) for _ in range(rng.choice([1, 1, count]))]

    def points():
        places = [rng.choice([0, *accumulate(spans)]), *[rng.uniform(0, sum(spans)) for _ in range(3)]]
        chosen = rng.sample(places, rng.randint(1, 2))
        return [[round(rng.uniform(5, 200) * kN), min(round(x, 2), sum(spans))] for x in chosen]

    problem = {
        "task": "beam",
        "code": code,
        "units": units,
        "shape": rng.choice(["rect", "rect", "T", "T", "L"]),
        "bw": rng.choice([250, 300, 350, 400, 500, 700]) * mm,
        "h": 25 * round(usual * 40 / rng.uniform(8, 16)) * mm,
        "fc": rng.choice([3000, 4000, 6000, 11_000] if us else [25, 30, 40, 70]),
        "fy": rng.choice([40_000, 60_000, 60_000, 80_000] if us else [400, 400, 500 if csa else 420]),
        "spans": spans,
        "left_end": left,
        "right_end": right,
        "wD": loads(rng.choice([20, 70])),
        "wL": loads(rng.choice([20, 70])),
    }
    if problem["shape"] != "rect":
        problem |= {"hf": rng.choice([75, 100, 150]) * mm, "spacing": rng.choice([1, 2.5, 4]) * m}
    options = [
        (
            0.75,
            {"support_width": [rng.choice([300, 400, 600]) * mm for _ in range(rng.choice([1, count + 1]))]},
        ),
        (0.3, {"PL": points()}),
        (0.2, {"PD": points()}),
        (0.3, {"shear_method": "detailed"}),
        (0.15, {"s": rng.choice([100, 150, 200]) * mm}),
        (0.2, {"sustained": rng.choice([0.3, 1])}),
        (0.2, {"bar": rng.choice(SIZES["CSA" if csa else units])}),
        (0.1, {"concrete": "sand-lightweight", "unit_weight": 115 if us else 18}),
    ]
    for chance, keys in options:
        if rng.random() < chance:
            problem |= keys
    return problem


@cache
def solved(seed, count=None):
    problem = random_beam(seed, count)
    return problem, solve(problem)
