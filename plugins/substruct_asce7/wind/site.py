"""`[site.wind]`, and the velocity pressure that follows from it."""

from collections.abc import Iterator
from typing import Annotated, Literal, TypeAlias

from attrs import frozen

from substruct.plugin import Fault, Length, LoadContext, Measure, Sheet
from substruct_asce7.wind import formulas as f
from substruct_asce7.year import year_of

Exposure: TypeAlias = Literal["B", "C", "D"]

GUST = 0.85  # 26.11.1, a rigid structure
LEAST_ON_WALLS, LEAST_ON_ROOFS = 0.016, 0.008  # ksf

# The gradient height in ft, and alpha.
_PROFILES = {
    16: {"B": (1200, 7.0), "C": (900, 9.5), "D": (700, 11.5)},
    22: {"B": (3280, 7.5), "C": (2460, 9.8), "D": (1935, 11.5)},
}
# K1 over H/Lh by exposure, gamma, and mu downwind. Upwind, mu is 1.5.
_SHAPES = {
    "ridge": ({"B": 1.30, "C": 1.45, "D": 1.55}, 3, 1.5),
    "escarpment": ({"B": 0.75, "C": 0.85, "D": 0.95}, 2.5, 4),
    "hill": ({"B": 0.95, "C": 1.05, "D": 1.15}, 4, 1.5),
}


@frozen(kw_only=True)
class Topography:
    """`distance` is from the crest, and positive downwind."""

    shape: Literal["ridge", "escarpment", "hill"]
    height: Length
    half_length: Length
    distance: Annotated[float, Measure("ft")]

    def factor(self, exposure: Exposure, z: float, sheet: Sheet) -> float:
        if self.height / self.half_length < 0.2 or self.height < (60 if exposure == "B" else 15):
            title = "Topographic factor of a feature too low or too gentle to count"
            return sheet.quote("K_zt", title, 1, "ASCE 7 26.8.1")
        ratios, gamma, downwind = _SHAPES[self.shape]
        hill, mu = (self.height, self.half_length), downwind if self.distance > 0 else 1.5
        shape = sheet(f.k1, ratios[exposure], *hill)
        return sheet(
            f.kzt, shape, sheet(f.k2, self.distance, mu, *hill), sheet(f.k3, z, gamma, *hill)
        )


@frozen(kw_only=True)
class Wind:
    speed: Annotated[float, Measure("mph", above=0, at_most=300)]
    exposure: Exposure
    elevation: Annotated[float, Measure("ft", at_least=-1500, at_most=15_000)] = 0.0
    kd: Annotated[float, Measure(at_least=0.85, at_most=1)] = 0.85
    kzt: Annotated[float, Measure(at_least=1, at_most=4)] | None = None
    topography: Topography | None = None

    def faults(self) -> Iterator[Fault]:
        yield Fault("kzt", "contradicts topography", bool(self.kzt and self.topography))

    def work_out(self, context: LoadContext) -> None:
        year_of(context)
        context.sheet(f.ke, self.elevation)

    def pressure(self, z: float, context: LoadContext, *, is_low_rise: bool = False) -> float:
        """The velocity pressure at a height, with Kd in it under either edition."""
        sheet, year = context.sheet, year_of(context)
        kz = sheet(f.kz_16 if year == 16 else f.kz_22, z, *_PROFILES[year][self.exposure])
        if is_low_rise and self.exposure == "B" and z < 30:
            title = "Exposure coefficient for chapter 28, below 30 ft in exposure B"
            kz = sheet.quote("K_z", title, 0.70, "ASCE 7 Table 26.10-1")
        kzt = self.topography.factor(self.exposure, z, sheet) if self.topography else self.kzt or 1
        ke = float(f.ke(self.elevation))
        if year == 16:
            return sheet(f.qz_16, kz, kzt, self.kd, ke, self.speed)
        return sheet(f.directional, sheet(f.qz_22, kz, kzt, ke, self.speed), self.kd)
