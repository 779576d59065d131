"""A change of the ground that comes with a case."""

import math

from attrs import frozen


@frozen
class Ground:
    """The surface drops by `lowering`, and water stands at most `water_depth` below the new one."""

    lowering: float
    water_depth: float = math.inf

    def worse(self, other: "Ground") -> "Ground":
        return Ground(max(self.lowering, other.lowering), min(self.water_depth, other.water_depth))
