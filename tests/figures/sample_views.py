"""Views for the figure tests: named awkward ones, and seeded random ones."""

from math import pi
from random import Random

from tbeam.figures.section.view import (
    BarView,
    ForceView,
    SectionView,
    StateView,
    SteelView,
    StirrupView,
    StrainView,
    UnitLabels,
)
from tbeam.figures.span.view import LevelView, SpanView, ZoneView

SI = UnitLabels("mm", "mm²", "MPa", "kN", "kN·m")
US = UnitLabels("in", "in²", "psi", "kip", "kip·ft")
COVER, STIRRUP = 40, 10


def row(count, half_width):
    return [half_width * (2 * i / (count - 1) - 1) for i in range(count)] if count > 1 else [0.0]


def section(
    bw=300, h=600, hf=0, overhangs=(0, 0), *, layers=(4,), bar=25, top=0, c=150, legs=2, us=False, **options
):
    """A view from sizes in mm. The neutral axis is put at `c`, whether or not the forces then balance."""
    negative, by_area = options.pop("negative", False), options.pop("by_area", False)
    extras, spread = options.pop("extras", False), options.pop("spread", None)
    k = 1 / 25 if us else 1
    inner = bw / 2 - COVER - STIRRUP - bar / 2
    edge = COVER + STIRRUP + bar / 2

    def y(from_face):
        return k * (h - from_face if negative else from_face)

    placed = [("tension", count, h - edge - 2 * bar * i) for i, count in enumerate(layers)]
    placed += [("compression", top, edge)] if top else []
    steel, bars, remarks = [], [], []
    for index, (role, count, depth) in enumerate(placed):
        label = "" if by_area else f"{count}#{round(bar / 3.175)}" if us else f"{count}-{bar}M"
        steel.append(SteelView(y(depth), count * pi * (k * bar) ** 2 / 4, role, label))
        xs = row(count, spread / 2 - bar if spread and not index else inner)
        bars += [] if by_area else [BarView(k * x, y(depth), k * bar, role) for x in xs]
    if extras:
        bars += [] if top else [BarView(k * x, y(edge - 6), k * 12, "hanger") for x in row(2, inner + 6)]
        bars += [BarView(k * x, y(f * h), k * 12, "skin") for x in row(2, inner + 6) for f in (0.55, 0.7)]
        remarks += [] if top else [("hanger", "2-10M hangers")]
        remarks += [("skin", "Skin bars: 10M at 200 on each face")]
        for way, overhang in zip((-1, 1), overhangs, strict=True):
            xs = [way * (bw / 2 + f * overhang) for f in (0.6, 0.95) if overhang and negative]
            bars += [BarView(k * x, k * hf / 2, k * 12, "overhang") for x in xs]
        remarks += [("overhang", "Extra bars in the overhangs")] if negative and hf else []
    d = sum(n * depth for role, n, depth in placed if role == "tension") / sum(layers)

    state = None
    if c:
        a, unit = 0.85 * c, 0.225e-3 if us else 1e-3
        pull = 400 * sum(layers) * pi * bar**2 / 4 * unit
        strained = [("eps_t", h - edge)] + [("eps_s", d)] * (len(layers) > 1)
        strained += [("eps_s_prime", edge)] * bool(top)
        forces = [("Cs", edge, 0.3 * pull * (1 - edge / c))] if top else []
        rest = pull - sum(force for _, _, force in forces)
        split = hf and a > hf and not negative
        forces += [("Cf", hf / 2, 0.6 * rest), ("Cw", a / 2, 0.4 * rest)] if split else [("C", a / 2, rest)]
        arm = d - sum(depth * force for _, depth, force in forces) / pull
        state = StateView(
            k * a,
            k * c,
            0.003,
            tuple(StrainView(name, y(depth), 0.003 * (depth - c) / c) for name, depth in strained),
            "0.85f′c" if us or not top else "α1φcf′c",
            3400 if us else 15.7,
            tuple(ForceView(name, y(depth), force) for name, depth, force in [*forces, ("T", d, -pull)]),
            k * arm,
        )
    xs = tuple(k * x for x in row(legs, bw / 2 - COVER - STIRRUP / 2))
    stirrup = StirrupView(k * COVER, k * STIRRUP, xs, "#3" if us else "10M at 250") if legs else None
    view = SectionView(
        *(US if us else SI, k * bw, k * h, k * hf, (k * overhangs[0], k * overhangs[1])),
        *(bool(hf), negative, k * d, k * edge if top else None, tuple(steel), tuple(bars), stirrup, state),
        spread_width=spread and k * spread,
        remarks=tuple(remarks),
    )
    return view._replace(**options)


NAMED = {
    "tee": section(300, 800, 140, (225, 225), layers=(4, 4), c=190),
    "rectangle by area": section(us=True, by_area=True, legs=0),
    "thin block": section(300, 600, 120, (850, 850), layers=(3,), c=23.5),
    "three layers": section(400, 900, 100, (300, 500), layers=(5, 5, 3), top=3, c=300, legs=4, extras=True),
    "negative": section(
        350, 650, 130, (700, 700), layers=(6,), top=2, negative=True, spread=800, extras=True
    ),
    "L, steel at the axis": section(300, 550, 120, (0, 500), top=2, c=66, us=True),
    "over-reinforced": section(250, 450, 90, (100, 100), layers=(3, 3), bar=30, c=290, slab_continues=False),
    "band beam": section(1200, 400, layers=(10,), c=70, legs=6),
    "left L by area": section(250, 500, 150, (600, 0), top=2, c=50, by_area=True, negative=True, legs=0),
    "shear only": section(200, 500, 100, (150, 150), layers=(2,), c=0, legs=1, bf_known=False),
}


def random_view(seed):
    random = Random(seed)
    bw, h = random.choice([random.randint(160, 500), random.randint(160, 2000)]), random.randint(300, 2000)
    left, right = (random.choice([30, 200, 600, 3000]) * random.uniform(0.7, 1.3) for _ in range(2))
    overhangs = random.choice([(0, 0), (left, left), (left, right), (0, right), (left, 0)])
    flanged, negative = any(overhangs), random.random() < 0.35
    spreads = negative and all(overhangs) and random.random() < 0.6
    return section(
        bw,
        h,
        random.uniform(50, 0.45 * h) if flanged else 0,
        overhangs,
        layers=[random.randint(1, 8) for _ in range(random.randint(1, 3))],
        bar=random.choice([10, 20, 25, 35]),
        top=random.choice([0, 0, 2, 4]),
        c=random.choice([0, 24, 62, *(h * random.uniform(0.04, 0.6) for _ in range(5))]),
        legs=random.choice([0, 1, 2, 2, 3, 4, 6]),
        us=random.random() < 0.4,
        negative=negative,
        by_area=random.random() < 0.3,
        extras=random.random() < 0.3,
        spread=bw + 2 * min(overhangs) * random.uniform(0.2, 1) if spreads else None,
        slab_continues=flanged and random.random() < 0.8,
        bf_known=spreads or random.random() < 0.9,
    )


_HALF = [(5 + 11 * place) / 12 for place in range(9)]
TEXTBOOK = SpanView(
    *("ft", "kip", 18, 2, 0.125, False, "`wu` = 6.5 kip/ft", "Vu", 58.5, (22 / 12, 46.58)),
    levels=(LevelView("`phiVc`", ((0, 29.2), (9, 29.2))), LevelView("no stirrups", ((0, 14.6), (9, 14.6)))),
    stirrups=(*_HALF, *[18 - x for x in reversed(_HALF)]),
    stirrup_label="#3, 2 legs",
    zones=(
        ZoneView(_HALF[0], _HALF[-1], "8 at 11 in"),
        ZoneView(_HALF[-1], 18 - _HALF[-1], "no stirrups needed"),
        ZoneView(18 - _HALF[-1], 18 - _HALF[0], "8 at 11 in"),
    ),
)
