"""The forces in a pier's section, and the limit states that need no reinforcement."""

import numpy as np

from substruct.plugin import Batch, Outcome, Pile, Value, Working, pole
from substruct_aci318.pier import formulas as f

_SWAY_LIMIT, _CANTILEVER = 22, 2  # k lu / r, and k (6.2.5.1)
_NOISE = 1e-6  # kip*ft


def shaft_forces(batch: Batch[Pile], method: str, work: Working) -> tuple[pole.ShaftForces, ...]:
    """One resultant in a round pier, or the planes along the width and the breadth."""
    pile = batch.foundation
    if pile.stickup:
        radius = least_side(pile) * (0.25 if pile.shape == "round" else 0.3)  # 6.2.5.2
        is_slender = _CANTILEVER * (pile.stickup + pile.ignored_depth) / radius > _SWAY_LIMIT + 1e-9
        work.exclude("the stickup is slender (ACI 318-19 6.2.5), and is not magnified", is_slender)
    lateral: pole.LateralMethod = batch.method(method)
    return lateral(batch, work)


def least_side(pile: Pile) -> Value:
    return np.asarray(np.minimum(pile.width_at(0), pile.breadth_at(0)))


def torsion(batch: Batch[Pile], fc: float, work: Working) -> Outcome:
    pile, demand = batch.foundation, batch.forces.torsion
    threshold = work(
        f.torsion_threshold, batch.forces.axial, fc, pile.area_at(0), pile.perimeter_at(0)
    )
    demand = np.where(demand > _NOISE, demand, 0)
    reason = "torsion is above the threshold of ACI 318-19 22.7.4, and is not designed for"
    work.exclude(reason, demand > threshold)
    return work.compare("torsion", demand, threshold, "kip*ft")
