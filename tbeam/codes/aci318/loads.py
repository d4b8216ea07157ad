"""ACI 318: load factors and combinations."""

from tbeam.codes.aci318.editions import Edition
from tbeam.codes.rules.member import Combination, LoadRules


def load_rules(edition: Edition) -> LoadRules:
    return LoadRules((Combination(1.4, 0), Combination(1.2, 1.6)), edition.clause.combinations)
