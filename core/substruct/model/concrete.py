"""Concrete and its reinforcement, as a project file describes them."""

import math
from typing import Annotated, Self

from attrs import frozen

from substruct.errors import suggestion
from substruct.units.measure import Length, Measure

CONCRETE_WEIGHT = 0.150  # kcf

# Nominal diameter (in) and area (in^2) of ASTM A615 bars.
_US_BARS = {
    "#3": (0.375, 0.11),
    "#4": (0.500, 0.20),
    "#5": (0.625, 0.31),
    "#6": (0.750, 0.44),
    "#7": (0.875, 0.60),
    "#8": (1.000, 0.79),
    "#9": (1.128, 1.00),
    "#10": (1.270, 1.27),
    "#11": (1.410, 1.56),
    "#14": (1.693, 2.25),
    "#18": (2.257, 4.00),
}


@frozen
class Bar:
    """A reinforcing bar, given as a US size or as a diameter."""

    name: str
    diameter: float
    area: float

    @classmethod
    def from_value(cls, given: object) -> Self:
        name = str(given).strip()
        if not name.startswith("#"):
            diameter = Measure("mm", above=0, at_most=100).read(given)
            return cls(name, diameter, math.pi * diameter**2 / 4)
        if name not in _US_BARS:
            raise ValueError(f"there is no bar {name}{suggestion(name, _US_BARS)}")
        inches, square_inches = _US_BARS[name]
        return cls(name, inches / 12, square_inches / 144)


@frozen
class Concrete:
    """`cover` is clear cover to the outermost steel."""

    strength: Annotated[float, Measure("ksi", above=0)]
    steel: Annotated[float, Measure("ksi", above=0)] | None = None
    bar: Bar | None = None
    bars: tuple[int, ...] | None = None
    top_bars: tuple[int, ...] | None = None
    spiral: bool = False
    tie: Bar | None = None
    tie_spacing: Length | None = None
    cover: Length | None = None
