"""The sets of rules. The appendix works its hand examples by one, and its tables by another."""

from attrs import evolve, frozen


@frozen(kw_only=True)
class Rules:
    alpha_from_chart: bool  # else it is 1
    caps_all_soil: bool  # from the ground; else silt and sand alone, from the top of their run
    adds_tip_terms: bool  # c Nc + stress Nq; else one or the other
    is_exact: bool = False  # on a taper; else mid-depth perimeter times mean stress
    counts_weight: bool = False  # in tension


_HAND = Rules(alpha_from_chart=True, caps_all_soil=False, adds_tip_terms=False)

RULES = {
    "exact": evolve(_HAND, is_exact=True, counts_weight=True),
    "hand": _HAND,
    "tables": Rules(alpha_from_chart=False, caps_all_soil=True, adds_tip_terms=True),
}
