"""CSA A23.3: load factors and combinations, which it takes from the National Building Code."""

from tbeam.codes.rules.member import Combination, LoadRules

LOAD_RULES = LoadRules(
    (Combination(1.4, 0), Combination(1.25, 1.5)), "NBCC 4.1.3.2", (Combination(0.9, 1.5),)
)
