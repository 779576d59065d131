"""`[site.flood]`, and the water that follows from it."""

from collections.abc import Iterator
from typing import Annotated, Literal, TypeAlias

from attrs import frozen

from substruct.plugin import Fault, LoadContext, Measure, Sheet, scale
from substruct_ccm.flood import formulas as f

Elevation: TypeAlias = Annotated[float, Measure("ft")]

_WATERS = {"salt": (64.0, 1.99), "fresh": (62.4, 1.94)}  # pcf, and slug per cubic ft


@frozen
class Water:
    """`bed` is the height of the eroded ground above the present one, so it is at most zero."""

    unit_weight: float
    density: float
    bed: float
    depth: float
    velocity: float
    wave: float
    crest: float

    @property
    def surface(self) -> float:
        return self.bed + self.depth

    @property
    def middle(self) -> float:
        return self.bed + self.depth / 2


@frozen(kw_only=True)
class Flood:
    """Elevations share a datum. `grade` is the ground from which foundations are measured."""

    zone: Literal["v", "coastal_a", "a"]
    water: Literal["salt", "fresh"]
    stillwater: Elevation
    grade: Elevation
    eroded_grade: Elevation
    velocity: Literal["upper", "lower"] = "upper"
    floodway: bool = False

    def faults(self) -> Iterator[Fault]:
        yield Fault("eroded_grade", "must not be above grade", self.eroded_grade > self.grade)
        yield Fault(
            "stillwater", "must be above eroded_grade", self.stillwater <= self.eroded_grade
        )

    def work_out(self, context: LoadContext) -> None:
        context.implied["flood_zone"] = self.zone
        self.flow(context.sheet)

    def flow(self, sheet: Sheet) -> Water:
        depth = sheet(f.stillwater_depth, self.stillwater, self.eroded_grade)
        velocity = sheet(f.upper_velocity if self.velocity == "upper" else f.lower_velocity, depth)
        wave = 0 if self.zone == "a" else sheet(f.wave_height, depth)
        bed = self.eroded_grade - self.grade
        crest = bed + (sheet(f.wave_crest, depth, wave) if wave else depth)
        weight, density = _WATERS[self.water]
        fluid = weight * scale("pcf"), density * scale("slug/ft^3")
        return Water(*fluid, bed, depth, velocity, wave, crest)
