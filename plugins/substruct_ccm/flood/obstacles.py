"""What stands in the flood, and the forces on it. The flow is along x."""

import math
from collections.abc import Iterator
from typing import Annotated

import numpy as np
from attrs import frozen

from substruct.plugin import Footing, Length, Measure, Pile, PointForce, Seat, Sheet, refusal
from substruct_ccm.flood import formulas as f
from substruct_ccm.flood.site import Water

# Table 8-2: Cd up to each ratio of width to depth, and beyond. A ratio in a gap takes the higher.
_RATIOS, _WALL_DRAGS = (12, 20, 32, 40, 80, 120), (1.25, 1.3, 1.4, 1.5, 1.75, 1.8, 2.0)
_SLAM = 2.0


def push(force: float, height: float) -> PointForce:
    return PointForce((force, 0, 0), (0, 0, height))


@frozen
class Post:
    """A pile, or the pedestal of a footing. `skew` is from its width's axis to the flow."""

    sides: tuple[float, float]
    is_round: bool
    is_timber: bool
    skew: float

    @classmethod
    def under(cls, support: str, seat: Seat, direction: float) -> "Post":
        found = seat.foundation
        if isinstance(found, Pile):
            sides = float(found.width), float(found.breadth_at(-found.stickup))
            kind = found.shape == "round", found.material == "timber"
            return cls(sides, *kind, direction - found.angle)
        if isinstance(found, Footing) and found.column.area:
            return cls(found.column.sides, False, False, direction - found.angle)
        raise refusal("", "supports", f"{support!r} needs a pile, or a footing with a column")

    @property
    def across(self) -> float:
        return self.sides[0] if self.is_round else math.hypot(*self.sides)

    @property
    def face(self) -> float:
        sin, cos = (abs(each(math.radians(self.skew))) for each in (math.sin, math.cos))
        return self.sides[0] if self.is_round else self.sides[0] * sin + self.sides[1] * cos

    @property
    def area(self) -> float:
        return math.prod(self.sides) * (math.pi / 4 if self.is_round else 1)

    def in_waves(self, water: Water, sheet: Sheet) -> PointForce:
        drag, width = (1.75, self.face) if self.is_round else (2.25, 1.4 * max(self.sides))
        return push(
            sheet(f.wave_on_pile, drag, water.unit_weight, width, water.wave), water.surface
        )

    def in_flow(self, water: Water, sheet: Sheet) -> PointForce:
        flow = water.density, water.velocity, self.face * water.depth
        force = sheet(f.hydrodynamic, 1.2 if self.is_round else 2.0, *flow, about="on a pile")
        return push(force, water.middle)


@frozen(kw_only=True)
class Wall:
    """A solid wall that faces the flow, from the ground to above the water."""

    width: Length
    dry_behind: bool
    cp: Annotated[float, Measure(at_least=1, at_most=5)] | None = None

    def in_waves(self, water: Water, sheet: Sheet) -> Iterator[PointForce]:
        """Equation 8.6 holds the hydrostatic part."""
        if self.cp is None:
            raise refusal("", "wall.cp", "is needed where waves break; see FEMA P-55 Table 8-1")
        equation = f.wave_on_dry_wall if self.dry_behind else f.wave_on_wet_wall
        load = sheet(equation, self.cp, water.unit_weight, water.depth)
        yield push(sheet(f.wave_on_wall, load, self.width), water.surface)

    def in_flow(self, water: Water, sheet: Sheet) -> Iterator[PointForce]:
        drag = _WALL_DRAGS[np.searchsorted(_RATIOS, round(self.width / water.depth, 9))]
        flow = water.density, water.velocity, self.width * water.depth
        yield push(sheet(f.hydrodynamic, drag, *flow, about="on the wall"), water.middle)
        if self.dry_behind:
            load = sheet(f.hydrostatic_load, water.unit_weight, water.depth)
            yield push(sheet(f.hydrostatic, load, self.width), water.bed + water.depth / 3)


@frozen(kw_only=True)
class Floor:
    """`height` is that of its underside above the present ground, and `width` faces the waves."""

    height: Length
    width: Length

    def in_waves(self, water: Water, sheet: Sheet) -> Iterator[PointForce]:
        if (struck := water.crest - self.height) > 0:
            sheet.warn("Waves reach the floor. Their uplift on it is left out.")
            force = sheet(f.wave_slam, water.unit_weight, _SLAM, water.depth, struck, self.width)
            yield push(force, self.height + struck / 2)
