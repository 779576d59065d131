"""The `canopy` load: an open roof, centred on one pole."""

from attrs import frozen

from substruct.plugin import LoadContext, ReactionTable
from substruct_asce7.seismic.site import Shaking
from substruct_asce7.snow.site import RoofSnow
from substruct_asce7.structures.cases import (
    Angle,
    AreaLoad,
    Cases,
    Pole,
    Weight,
    case,
    downward,
    earthquakes,
    on_poles,
    roof_snow,
)
from substruct_asce7.wind.free_roof import FreeRoof


@frozen(kw_only=True)
class Canopy(FreeRoof):
    supports: tuple[str, ...]
    weight: Weight
    roof_live: AreaLoad = 0.0
    angle: Angle = 0.0
    pole: Pole | None = None
    snow: RoofSnow | None = None
    seismic: Shaking | None = None

    def table(self, context: LoadContext) -> ReactionTable:
        area = self.length * self.width
        cases = [
            *downward("D", "Dead load", self.weight, context),
            *downward("Lr", "Roof live load", self.roof_live * area, context),
            *roof_snow(self.snow, self.slope, self.run, area, context),
            *self._winds(context),
            *earthquakes(self.seismic, self.weight, context),
        ]
        return on_poles(cases, self.supports, self.angle, context)

    def _winds(self, context: LoadContext) -> Cases:
        winds = list(self.wind(context))
        pole = [self.pole.wind(self.height, context)] if self.pole else []
        if not pole:
            context.sheet.warn("No pole is given, so the wind on it is left out.")
        for direction, name, forces in winds:
            yield case("W", f"{direction} {name}"), [*forces, *(p.turned(direction) for p in pole)]
