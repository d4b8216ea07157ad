"""A continuous beam by PyNiteFEA, with every pattern of live load tried in turn."""

from itertools import pairwise, product

import numpy as np
from Pynite import FEModel3D


class Frame:
    """EI is 1. `dead` and `live` hold a line load for each span, and the point loads as (x, force).

    Case 0 is the dead load, and case i the live load of span i. Sagging and downward movement are positive.
    """

    def __init__(self, ends, left, right, dead, live):
        self.ends, self.spans = list(ends), list(pairwise(ends))
        self.held = [left, *["interior"] * (len(ends) - 2), right]
        count, model = len(self.spans), FEModel3D()
        model.add_material("material", 1, 1, 0.2, 0)
        model.add_section("section", 1, 1, 1, 1)
        for end, (x, held) in enumerate(zip(ends, self.held, strict=True)):
            model.add_node(f"N{end}", x, 0, 0)
            model.def_support(f"N{end}", True, held != "free", True, True, True, held == "fixed")
        self.members = [
            model.members[model.add_member(f"M{span}", f"N{span}", f"N{span + 1}", "material", "section")]
            for span in range(count)
        ]
        self.points = sorted({x for _, points in (dead, live) for x, _ in points})
        self.on_supports = np.zeros((2, count + 1))
        self.lines = np.zeros((count + 1, count))
        self.forces = [[] for _ in range(count + 1)]
        for is_live, (lines, points) in enumerate((dead, live)):
            for span, w in enumerate(lines):
                case = (span + 1) * is_live
                self.lines[case, span] = w
                model.add_member_dist_load(f"M{span}", "FY", -w, -w, case=str(case))
            for x, force in points:
                self._add_point(model, x, force, is_live)
        self.cases = [str(case) for case in range(count + 1)]
        for case in self.cases:
            model.add_load_combo(case, {case: 1})
        model.analyze_linear(check_stability=False, sparse=False)
        nodes = list(model.nodes.values())
        self.reactions = np.array([[node.RxnFY[case] for node in nodes] for case in self.cases])
        self.first_moment = np.array([-nodes[0].RxnMZ[case] for case in self.cases])

    def _add_point(self, model, x, force, is_live):
        end = min(range(len(self.ends)), key=lambda end: abs(self.ends[end] - x))
        if abs(self.ends[end] - x) > 1e-6:
            span = int(np.searchsorted(self.ends, x)) - 1
            model.add_member_pt_load(f"M{span}", "FY", -force, x - self.ends[span], str((span + 1) * is_live))
        elif self.held[end] == "free":
            span = max(end - 1, 0)
            model.add_node_load(f"N{end}", "FY", -force, str((span + 1) * is_live))
        else:
            self.on_supports[is_live, end] += force
            return
        self.forces[(span + 1) * is_live].append((x, force))

    def _left_of(self, xs, power):
        """The shear (power 0) or the moment (power 1) of all that lies to the left, for each case."""
        xs = np.asarray(xs, float)

        def step(at, exponent):
            return np.where(xs > at, np.abs(xs - at) ** exponent, 0.0)

        spread = [(step(start, power + 1) - step(end, power + 1)) / (power + 1) for start, end in self.spans]
        effects = self.reactions @ [step(x, power) for x in self.ends] - self.lines @ spread
        for case, forces in enumerate(self.forces):
            effects[case] -= sum(force * step(x, power) for x, force in forces)
        return effects + power * self.first_moment[:, None]

    def moments(self, xs):
        return self._left_of(xs, 1)

    def shears(self, xs):
        return self._left_of(xs, 0)

    def deflections(self, span, xs):
        member, start = self.members[span], self.ends[span]
        local = np.clip(np.asarray(xs, float) - start, 0, member.L())
        return -np.array([member.deflection_array("dy", len(xs), case, local)[1] for case in self.cases])

    def factors(self, dead, live, loaded):
        """On each case. Spans count from 0."""
        return np.array([dead, *[live * (span in loaded) for span in range(len(self.spans))]])

    def envelope(self, effects, combinations):
        """The least and the greatest of each column."""
        patterns = np.array(list(product((0.0, 1.0), repeat=len(self.spans)))) @ effects[1:]
        extremes = (patterns.min(axis=0), patterns.max(axis=0))
        totals = [dead * effects[0] + live * each for dead, live in combinations for each in extremes]
        return np.min(totals, axis=0), np.max(totals, axis=0)

    def stations(self, low, high, count, breaks=()):
        """From just inside `low` to just inside `high`, and on both sides of each point load."""
        nudge = 1e-8 * self.ends[-1]
        beside = [
            x + side for x in (*self.points, *breaks) for side in (-nudge, nudge) if low < x + side < high
        ]
        return np.array(sorted([*np.linspace(low + nudge, high - nudge, count), *beside]))
